format: 1
module: ST7735S-128x160
description: Generic module, 128 x 160, of the kind sold with a green tab.
datasheet: { title: community drivers for ST7735 modules }
controller: ST7735S

notes:
  - The values come from community drivers, not from a module datasheet. Prefer your module's own, if it has one.
  - One library alone gives the offset and the colour order. Modules with a red or a black tab have no offset.

panel: { width: 128, height: 160, offset: [2, 1], upright: [mirror-x, mirror-y], color-order: bgr, inverted: false }

init:
  steps:
    - SWRESET
    - wait: 150 ms
    - SLPOUT
    - wait: 500 ms
    - FRMCTR1: [0x01, 0x2C, 0x2D]
    - FRMCTR2: [0x01, 0x2C, 0x2D]
    - FRMCTR3: [0x01, 0x2C, 0x2D, 0x01, 0x2C, 0x2D]
    - INVCTR: [0x07]
    - PWCTR1: [0xA2, 0x02, 0x84]
    - PWCTR2: [0xC5]
    - PWCTR3: [0x0A, 0x00]
    - PWCTR4: [0x8A, 0x2A]
    - PWCTR5: [0x8A, 0xEE]
    - VMCTR1: [0x0E]
    - INVOFF
    - MADCTL: [0xC8]
    - COLMOD: [0x05]
    - GMCTRP1: [0x02, 0x1C, 0x07, 0x12, 0x37, 0x32, 0x29, 0x2D, 0x29, 0x25, 0x2B, 0x39, 0x00, 0x01, 0x03, 0x10]
    - GMCTRN1: [0x03, 0x1D, 0x07, 0x06, 0x2E, 0x2C, 0x29, 0x2D, 0x2E, 0x2E, 0x37, 0x3F, 0x00, 0x00, 0x02, 0x10]
    - NORON
    - wait: 10 ms
    - DISPON
    - wait: 100 ms
