lcd_write(0x11, 1); HAL_Delay(120);
lcd_write(0xC0, 1); lcd_write(0x23, 0);
lcd_write(0xC5, 1); lcd_write(0x3E, 0); lcd_write(0x28, 0);
lcd_write(0x36, 1); lcd_write(0x48, 0);
lcd_write(0x2A, 1); lcd_write(0, 0); lcd_write(0, 0); lcd_write(0, 0); lcd_write(0xEF, 0);
lcd_write(0x29, 1);
