const uint8_t script[] PROGMEM = {
  6, 0x11, 0 | TFT_INIT_DELAY, 120, 0xC0, 1, 0x23, 0xC5, 2, 0x3E, 0x28, 0x36, 1, 0x48, 0x2A, 4, 0, 0, 0, 0xEF, 0x29, 0
};
void Panel::displayInit(const uint8_t *addr) {
  uint8_t left, opcode, count;
  left = pgm_read_byte(addr++);
  while (left--) {
    opcode = pgm_read_byte(addr++);
    count = pgm_read_byte(addr++);
    sendCommand(opcode, addr, count & 0x7F);
  }
}
