format: 1
controller: ILI9488
extends: MIPI-DCS
vendor: Ilitek
description: TFT controller with 320 x 480 pixels of display memory, and no RGB565 on SPI.
datasheet: { title: community drivers for the ILI9488 }

notes:
  - The values come from community drivers (TFT_eSPI, LovyanGFX, fbcp-ili9341), not from a datasheet.
  - The waits are assumed to be the ILI9341's, and so are the widths of the 8080 bus and its pixel layouts.
  - Its serial output is reported not to let go of the line while chip select is high.

memory: { width: 320, height: 480 }

interfaces:
  spi-4wire:   [rgb666]
  parallel-8:  [rgb565, rgb666]
  parallel-16: [rgb565, rgb666]

timing:
  serial:
    interfaces: spi-4wire
    limits:
      Write clock: { is: spi.clock, max: 20, unit: MHz, assumed: The figure is often quoted but not confirmed. }

commands:
  IFMODE:   { code: 0xB0, title: Interface mode, parameters: 1 }
  FRMCTR1:  { code: 0xB1, title: Frame rate, parameters: 2, least-parameters: 1, assumed: A second byte may follow. }
  INVTR:    { code: 0xB4, title: Drive inversion control, parameters: 1 }
  DISCTRL:
    { code: 0xB6, title: Display function control, parameters: 3, least-parameters: 2, assumed: The last may be left out. }
  ETMOD:    { code: 0xB7, title: Entry mode, parameters: 1 }
  PWCTRL1:  { code: 0xC0, title: Power control 1, parameters: 2 }
  PWCTRL2:  { code: 0xC1, title: Power control 2, parameters: 1 }
  VMCTRL:   { code: 0xC5, title: VCOM control, parameters: 3 }
  PGAMCTRL: { code: 0xE0, title: Positive gamma correction, parameters: 15 }
  NGAMCTRL: { code: 0xE1, title: Negative gamma correction, parameters: 15 }
  ADJCTRL3: { code: 0xF7, title: Adjust control, parameters: 4 }
