format: 1
module: ST7789V-240x240
extends: ST7789V-240x320
description: Generic IPS module, 240 x 240.
datasheet: { title: community drivers for ST7789V modules }

panel: { width: 240, height: 240, offset: [0, 0] }
