format: 1
controller: MIPI-DCS
protocol: dcs
description: The commands that DCS controllers share. A chip's own spec extends this one.
datasheet: { title: MIPI DCS as community drivers use it }

notes:
  - The values come from community drivers (Linux, Adafruit, TFT_eSPI, LovyanGFX), not from a module datasheet.
  - The waits are assumed to be the ILI9341's, which those drivers keep on every chip.

memory: { width: 240, height: 320 }     # the commonest size; the standard fixes none
pixel-formats: { rgb565: 0x55, rgb666: 0x66 }

interfaces:
  spi-4wire: [rgb565, rgb666]

waits:
  reset-to-command:   { after: reset, min: 5 ms }
  reset-to-SLPOUT:    { after: reset, before: SLPOUT, min: 120 ms }
  SWRESET-to-command: { after: SWRESET, min: 5 ms }
  SWRESET-to-SLPOUT:  { after: SWRESET, before: SLPOUT, min: 120 ms }
  SLPOUT-to-command:  { after: SLPOUT, min: 5 ms }
  SLPOUT-to-SLPIN:    { after: SLPOUT, before: SLPIN, min: 120 ms }
  SLPIN-to-command:   { after: SLPIN, min: 5 ms }
  SLPIN-to-SLPOUT:    { after: SLPIN, before: SLPOUT, min: 120 ms }

commands:
  NOP:     { code: 0x00, title: No operation, is: nop }
  SWRESET: { code: 0x01, title: Software reset, is: software-reset }
  SLPIN:   { code: 0x10, title: Enter sleep, is: sleep-in }
  SLPOUT:  { code: 0x11, title: Leave sleep, is: sleep-out }
  PTLON:   { code: 0x12, title: Partial mode on, is: partial-mode }
  NORON:   { code: 0x13, title: Normal mode on, is: normal-mode }
  INVOFF:  { code: 0x20, title: Inversion off, is: inversion-off }
  INVON:   { code: 0x21, title: Inversion on, is: inversion-on }
  DISPOFF: { code: 0x28, title: Display off, is: display-off }
  DISPON:  { code: 0x29, title: Display on, is: display-on }
  CASET:
    code: 0x2A
    title: Set the window's columns
    is: column-address
    parameters:
      - SC: { bits: "15:0", title: First column }
      - EC: { bits: "15:0", title: Last column }
  RASET:
    code: 0x2B
    title: Set the window's rows
    is: page-address
    parameters:
      - SP: { bits: "15:0", title: First row }
      - EP: { bits: "15:0", title: Last row }
  RAMWR: { code: 0x2C, title: Write pixels from the window's start, is: memory-write, parameters: any }
  PTLAR:
    code: 0x30
    title: Set the partial area
    is: partial-area
    parameters:
      - SR: { bits: "15:0", title: First row }
      - ER: { bits: "15:0", title: Last row }
    assumed: The chip has this standard command.
  VSCRDEF:
    code: 0x33
    title: Set the scrolling area
    is: scroll-area
    parameters:
      - TFA: { bits: "15:0", title: Fixed rows at the top }
      - VSA: { bits: "15:0", title: Scrolling rows }
      - BFA: { bits: "15:0", title: Fixed rows at the bottom }
    assumed: The chip has this standard command.
  TEOFF: { code: 0x34, title: Tearing signal off, is: tearing-off, assumed: The chip has this standard command. }
  TEON:
    code: 0x35
    title: Tearing signal on
    is: tearing-on
    parameters:
      - M: { bits: 0, title: When it pulses, values: { FRAME: 0, FRAME_AND_LINES: 1 } }
    assumed: The chip has this standard command.
  MADCTL:
    code: 0x36
    title: Memory access control
    is: address-mode
    reset: 0x00
    parameters:
      - MY:  { bits: 7, is: mirror-y, title: Row order, values: { NORMAL: 0, MIRRORED: 1 } }
        MX:  { bits: 6, is: mirror-x, title: Column order, values: { NORMAL: 0, MIRRORED: 1 } }
        MV:  { bits: 5, is: exchange, title: Rows and columns, values: { NORMAL: 0, EXCHANGED: 1 } }
        ML:  { bits: 4, is: refresh-upwards, title: Vertical refresh, values: { TOP_TO_BOTTOM: 0, BOTTOM_TO_TOP: 1 } }
        BGR: { bits: 3, is: bgr, title: Colour filter, values: { RGB: 0, BGR: 1 } }
        MH:  { bits: 2, title: Horizontal refresh, values: { LEFT_TO_RIGHT: 0, RIGHT_TO_LEFT: 1 } }
    assumed: ML, MH and the reset value are as on the ILI9341.
  VSCRSADD:
    code: 0x37
    title: Set the scrolling start
    is: scroll-start
    parameters:
      - VSP: { bits: "15:0", title: The memory row at the top of the scrolling area }
    assumed: The chip has this standard command.
  IDMOFF: { code: 0x38, title: Idle mode off, is: idle-off, assumed: The chip has this standard command. }
  IDMON:  { code: 0x39, title: Idle mode on, is: idle-on, assumed: The chip has this standard command. }
  COLMOD:
    code: 0x3A
    title: Set the pixel format
    is: pixel-format
    parameters:
      - DPI: { bits: "6:4", title: Format on the RGB interface }
        DBI: { bits: "2:0", is: pixel-format, title: Format on SPI and 8080, values: { BITS_16: 5, BITS_18: 6 } }
