namespace lcd {
enum class Cmd : uint8_t { SleepOut = 0x11, Power1 = 0xC0, Vcom = Power1 + 5, Off = 0x28, On };
static constexpr uint8_t MX = 1 << 6, BGR = 010;
void Panel::begin(uint32_t hz) {
  tft.writeCommand(static_cast<uint8_t>(Cmd::SleepOut));
  delayMicroseconds(120000UL);
  this->writeCommand(Cmd::Power1); this->writeData('#');
  _bus->writeCommand(Cmd::Vcom); _bus->writeData16(0x3E28);
  uint8_t madctl = MX;
  madctl |= BGR;
  sendCommand(0x36, &madctl, 1);
  sendCommand(0x2A, "\x00\x00\x00\xEF", 4);
  Panel::command(Cmd::On);
}
}
