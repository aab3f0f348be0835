void Lcd_Off(void) { Lcd_WriteReg(0, 0x28); }
Lcd_WriteReg(0, 0x11); delay_ms(120);
Lcd_WriteReg(0, 0xC0); Lcd_WriteReg(1, 0x23);
Lcd_WriteReg(0, 0xC5); Lcd_WriteReg(1, 0x3E); Lcd_WriteReg(1, 0x28);
Lcd_WriteReg(0, 0x36); Lcd_WriteReg(1, 0x48);
Lcd_WriteReg(0, 0x2A); Lcd_WriteReg(1, 0); Lcd_WriteReg(1, 0); Lcd_WriteReg(1, 0); Lcd_WriteReg(1, 0xEF);
Lcd_WriteReg(0, 0x29);
