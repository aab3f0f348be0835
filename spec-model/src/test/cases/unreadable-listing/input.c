Write_Command(0x36);
Write_Data(read_jumpers() | 0x08);
