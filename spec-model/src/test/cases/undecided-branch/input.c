#ifdef IPS
Write_Command(0x21);
#endif
Write_Command(0x29);
