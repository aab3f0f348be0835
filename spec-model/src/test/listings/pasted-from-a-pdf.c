8. Initial code (for reference
```c
WriteComm (0x11)
Delayms (120); //Delay 120ms
WriteComm(0xC0); //Power control (sets the
grey-scale level), see
WriteData(0x23);
```
Page 21 / 30
WriteComm(0xC5);WriteData(0x3E);WriteData(0x28);
SPI_WriteCmd(0x36); SPI_WriteData(0x48); // it's BGR
Lcd_WriteIndex(0x2A); Lcd_WriteData_16Bit(0); Lcd_WriteData_16Bit(239);
writecommand(0x29);
}
