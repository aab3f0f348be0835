LCD_RST = 1;
delay_ms(120);
Write_Command(0x29);
Backlight(100);
