#define DELAY 0x80
static const uint8_t PROGMEM
  second[] = { 2,            // two commands
    0x2A, 4, 0x00, 0x00,     //   from 0
             0x00, 0xEF,     //   to 239
    0x29, 0 },
  unused[] = { 1, 0x21, 0 },
  first[] = { 4,
    0x11, DELAY, 120,
    0xC0, 1, 0x23,
  //0xC1, 1, 0x10,
    0xC5, 2, 0x3E, 0x28,
    0x36, 1, 0x48 };
void Panel::init(void) { commandList(first); displayInit(second); }
