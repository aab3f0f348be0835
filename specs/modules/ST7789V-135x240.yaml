format: 1
module: ST7789V-135x240
extends: ST7789V-240x320
description: Generic IPS module, 135 x 240.
datasheet: { title: community drivers for ST7789V modules }

panel: { width: 135, height: 240, offset: [52, 40] }
