static const uint8_t PROGMEM initcmd[] = {
  0x11, 0x80, 0xC0, 1, 0x23, 0xC5, 2, 0x3e, 0x28, 0x36, 1, 0x48, 0x2A, 4, 0, 0, 0, 0xEF, 0x29, 0,
  0x00 // End of list
};
void Panel::begin() {
  uint8_t cmd, x;
  const uint8_t *addr = initcmd;
  while ((cmd = pgm_read_byte(addr++)) > 0) {
    x = pgm_read_byte(addr++);
    sendCommand(cmd, addr, x & 0x7F);
    addr += x & 0x7F;
    if (x & 0x80) delay(150);
  }
}
