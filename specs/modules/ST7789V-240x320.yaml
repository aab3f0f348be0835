format: 1
module: ST7789V-240x320
description: Generic IPS module, 240 x 320.
datasheet: { title: community drivers for ST7789V modules }
controller: ST7789V

notes: The values come from community drivers, not from a module datasheet. Prefer your module's own, if it has one.

panel: { width: 240, height: 320, upright: [], color-order: rgb, inverted: true }

init:
  steps:
    - SWRESET
    - wait: 150 ms
    - SLPOUT
    - wait: 120 ms
    - COLMOD: [0x55]
    - MADCTL: [0x00]
    - INVON
    - NORON
    - DISPON
