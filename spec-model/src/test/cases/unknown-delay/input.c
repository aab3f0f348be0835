Write_Command(0x11);
delay(150); // 120 ms
Write_Command(0x29);
