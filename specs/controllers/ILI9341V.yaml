format: 1
controller: ILI9341V
protocol: dcs
vendor: Ilitek
description: TFT controller with 240 x 320 x 18 bits of display memory.
datasheet: { title: ILI9341 specification, revision: V1.11 }

notes:
  - Transcribed from the specification of the ILI9341. The V edition is assumed to be the same.
  - The commands from IFMODE (0xB0) on, except RDID1 to RDID3, need the chip's EXTC pin high.
  - The supplies may rise in either order, and a hardware reset must follow. Neither reset clears display memory.
  - A reset of a chip that is awake takes up to 120 ms. Keep the power on for that long.

memory: { width: 240, height: 320 }
pixel-formats: { rgb565: 0x55, rgb666: 0x66 }

interfaces:
  spi-4wire:   [rgb565, rgb666]
  spi-3wire:   [rgb565, rgb666]
  parallel-8:  [rgb565, rgb666]
  parallel-9:  [rgb565, rgb666]
  parallel-16: [rgb565, rgb666]
  parallel-18: [rgb565, rgb666]

waits:
  reset-to-command:   { section: Reset timing, after: reset, min: 5 ms }
  reset-to-SLPOUT:    { section: Reset timing, after: reset, before: SLPOUT, min: 120 ms }
  SWRESET-to-command: { section: SWRESET, after: SWRESET, min: 5 ms }
  SWRESET-to-SLPOUT:  { section: SWRESET, after: SWRESET, before: SLPOUT, min: 120 ms, only-if-awake: true }
  SLPOUT-to-command:  { section: SLPOUT, after: SLPOUT, min: 5 ms }
  SLPOUT-to-SLPIN:    { section: SLPOUT, after: SLPOUT, before: SLPIN, min: 120 ms }
  # SWRESET is barred while SLPOUT is in progress. The figure is the time until the chip is fully awake.
  SLPOUT-to-SWRESET:  { section: SWRESET, after: SLPOUT, before: SWRESET, min: 120 ms }
  SLPIN-to-command:   { section: SLPIN, after: SLPIN, min: 5 ms }
  SLPIN-to-SLPOUT:    { section: SLPIN, after: SLPIN, before: SLPOUT, min: 120 ms }

timing:
  serial-4wire:
    section: 4-line serial timing
    interfaces: spi-4wire
    limits:
      twc:  { is: spi.period,         min: 100, unit: ns, item: Write clock period }
      twrh: { is: spi.high,           min: 40,  unit: ns, item: Write clock high }
      twrl: { is: spi.low,            min: 40,  unit: ns, item: Write clock low }
      trc:  { is: spi.read-period,    min: 150, unit: ns, item: Read clock period }
      trdh: { is: spi.read-high,      min: 60,  unit: ns, item: Read clock high }
      trdl: { is: spi.read-low,       min: 60,  unit: ns, item: Read clock low }
      tds:  { is: spi.data-setup,     min: 30,  unit: ns, item: Data set-up }
      tdh:  { is: spi.data-hold,      min: 30,  unit: ns, item: Data hold }
      tas:  { is: spi.dc-setup,       min: 10,  unit: ns, item: D/C set-up }
      tah:  { is: spi.dc-hold,        min: 10,  unit: ns, item: D/C hold }
      tcss: { is: spi.cs-setup,       min: 40,  unit: ns, item: Chip select set-up }
      tcsh: { is: spi.cs-hold,        min: 40,  unit: ns, item: Chip select hold }
      tacc: { is: spi.output-delay,   min: 10,  unit: ns, item: Read access, note: No maximum is given }
      tod:  { is: spi.output-disable, min: 10, max: 50, unit: ns, item: Output disable }
      tr:   { is: rise-time,          max: 15,  unit: ns, item: Rise time }
      tf:   { is: fall-time,          max: 15,  unit: ns, item: Fall time }
  serial-3wire:
    section: 3-line serial timing
    interfaces: spi-3wire
    limits:
      tscycw: { is: spi.period,         min: 100, unit: ns, item: Write clock period }
      tshw:   { is: spi.high,           min: 40,  unit: ns, item: Write clock high }
      tslw:   { is: spi.low,            min: 40,  unit: ns, item: Write clock low }
      tscycr: { is: spi.read-period,    min: 150, unit: ns, item: Read clock period }
      tshr:   { is: spi.read-high,      min: 60,  unit: ns, item: Read clock high }
      tslr:   { is: spi.read-low,       min: 60,  unit: ns, item: Read clock low }
      tsds:   { is: spi.data-setup,     min: 30,  unit: ns, item: Data set-up }
      tsdh:   { is: spi.data-hold,      min: 30,  unit: ns, item: Data hold }
      tcss:   { is: spi.cs-setup,       min: 60,  unit: ns, item: Chip select set-up }
      tcsh:   { is: spi.cs-hold,        min: 65,  unit: ns, item: Chip select hold }
      tchw:   { is: spi.cs-high,        min: 40,  unit: ns, item: Chip select high }
      tscc:   { is: spi.clock-to-cs,    min: 20,  unit: ns, item: Clock to chip select }
      tacc:   { is: spi.output-delay,   min: 10,  unit: ns, item: Read access, note: No maximum is given }
      toh:    { is: spi.output-disable, min: 10, max: 50, unit: ns, item: Output disable }
      tr:     { is: rise-time,          max: 15,  unit: ns, item: Rise time }
      tf:     { is: fall-time,          max: 15,  unit: ns, item: Fall time }
  reset:
    section: Reset timing
    limits:
      tRW: { is: reset.pulse, min: 10, unit: us, item: Reset pulse, note: A pulse under 5 us is rejected }

commands:
  NOP: { code: 0x00, title: No operation, is: nop, note: It ends a memory write or read. }
  SWRESET:
    code: 0x01
    title: Software reset
    is: software-reset
    note: It keeps MADCTL and display memory, and sets the full window for the kept MV.
    assumed: COLMOD is kept too, although one summary table resets it.
  RDDID:
    code: 0x04
    title: Read display identification
    dummy-clocks: 1
    reply:
      - ID1: "7:0"
      - ID2: "7:0"
      - ID3: "7:0"
    note: These are the module maker's bytes, and do not identify the chip.
  RDDST:
    code: 0x09
    title: Read display status
    is: read-status
    dummy-clocks: 1
    reset: [0x00, 0x61, 0x00, 0x00]
    reply:
      - booster-on:   31
        MY:           { bits: 30, title: Rows are mirrored }
        MX:           { bits: 29, title: Columns are mirrored }
        MV:           { bits: 28, title: Rows and columns are exchanged }
        ML:           { bits: 27, title: Lines are refreshed from the bottom }
        BGR:          { bits: 26, title: The colour filter is BGR }
        MH:           { bits: 25, title: Lines are refreshed from the right }
        DBI:          { bits: "22:20", title: Pixel format, values: { BITS_16: 0b101, BITS_18: 0b110 } }
        idle:         19
        partial:      18
        awake:        17
        normal:       16
        display-on:   10
        tearing-on:   9
        gamma:        { bits: "8:6", title: Gamma curve }
        tearing-mode: { bits: 5, values: { FRAME: 0, FRAME_AND_LINES: 1 } }
    note: The bits for scrolling (15) and inversion (13) are specified only as 0.
  RDDPM:
    code: 0x0A
    title: Read power mode
    is: read-power-mode
    dummy-clocks: 0
    reset: 0x08
    reply:
      - { booster-on: 7, idle: 6, partial: 5, awake: 4, normal: 3, display-on: 2 }
  RDDMADCTL:
    code: 0x0B
    title: Read memory access control
    dummy-clocks: 0
    reset: 0x00
    reply:
      - MY:  { bits: 7, title: Rows are mirrored }
        MX:  { bits: 6, title: Columns are mirrored }
        MV:  { bits: 5, title: Rows and columns are exchanged }
        ML:  { bits: 4, title: Lines are refreshed from the bottom }
        BGR: { bits: 3, title: The colour filter is BGR }
        MH:  { bits: 2, title: Lines are refreshed from the right }
  RDDCOLMOD:
    code: 0x0C
    title: Read pixel format
    dummy-clocks: 0
    reset: 0x06
    reply:
      - RIM: { bits: 7, title: RGB interface mode }
        DPI: { bits: "6:4", title: Format on the RGB interface, values: { BITS_16: 0b101, BITS_18: 0b110 } }
        DBI: { bits: "2:0", title: Format on SPI and 8080, values: { BITS_16: 0b101, BITS_18: 0b110 } }
    assumed: The reset value is 0x06 here and 0x66 under COLMOD.
  RDDIM:
    code: 0x0D
    title: Read image mode
    dummy-clocks: 0
    reset: 0x00
    reply:
      - gamma: { bits: "2:0", title: Gamma curve }
  RDDSM:
    code: 0x0E
    title: Read signal mode
    dummy-clocks: 0
    reset: 0x00
    reply:
      - tearing-on:   7
        tearing-mode: { bits: 6, values: { FRAME: 0, FRAME_AND_LINES: 1 } }
        HSYNC:        5
        VSYNC:        4
        DOTCLK:       3
        DE:           2
  RDDSDR:
    code: 0x0F
    title: Read self-diagnostic result
    dummy-clocks: 0
    reset: 0x00
    reply:
      - { register-load: 7, function-test: 6 }
    note: Each bit toggles when its test succeeds.
  SLPIN: { code: 0x10, title: Enter sleep, is: sleep-in, note: Display memory and the interface stay usable. }
  SLPOUT: { code: 0x11, title: Leave sleep, is: sleep-out }
  PTLON: { code: 0x12, title: Partial mode on, is: partial-mode, note: It ends scrolling. }
  NORON: { code: 0x13, title: Normal mode on, is: normal-mode, note: It ends partial mode and scrolling. }
  INVOFF: { code: 0x20, title: Inversion off, is: inversion-off }
  INVON: { code: 0x21, title: Inversion on, is: inversion-on, note: Display memory is not changed. }
  GAMSET:
    code: 0x26
    title: Choose the gamma curve
    reset: 0x01
    parameters:
      - GC: { bits: "7:0", title: The curve, values: { GAMMA_2_2: 0x01 } }
  DISPOFF: { code: 0x28, title: Display off, is: display-off }
  DISPON: { code: 0x29, title: Display on, is: display-on }
  CASET:
    code: 0x2A
    title: Set the window's columns
    is: column-address
    reset: [0x00, 0x00, 0x00, 0xEF]
    parameters:
      - SC: { bits: "15:0", title: First column }
      - EC: { bits: "15:0", title: Last column }
    note: Both ends are inside the window, and the first must not be past the last.
  PASET:
    code: 0x2B
    title: Set the window's pages
    is: page-address
    reset: [0x00, 0x00, 0x01, 0x3F]
    parameters:
      - SP: { bits: "15:0", title: First page }
      - EP: { bits: "15:0", title: Last page }
    note: Both ends are inside the window, and the first must not be past the last.
  RAMWR:
    code: 0x2C
    title: Write pixels from the window's start
    is: memory-write
    parameters: any
  RGBSET:
    code: 0x2D
    title: Set the table from RGB565 to RGB666
    parameters:
      masks: [
        0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F,
        0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F,
        0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F,
        0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F,
        0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F,
        0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F,
        0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F,
        0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F]
    note: 32 entries for red, 64 for green and 32 for blue. Drivers leave it alone.
  RAMRD:
    code: 0x2E
    title: Read pixels from the window's start
    is: memory-read
    dummy-clocks: { spi-4wire: 8, spi-3wire: 9 }
    reply: any
    note: In serial mode a pixel is three bytes of six bits each, left-aligned, in either pixel format.
    assumed: Columns advance first also when MV is set, as in the counter table. The prose says pages.
  PTLAR:
    code: 0x30
    title: Set the partial area
    is: partial-area
    reset: [0x00, 0x00, 0x01, 0x3F]
    parameters:
      - SR: { bits: "15:0", title: First row }
      - ER: { bits: "15:0", title: Last row }
    note: The area wraps around if it ends before it starts.
    assumed: With ML set the rows count from the bottom, as they do for scrolling.
  VSCRDEF:
    code: 0x33
    title: Set the scrolling area
    is: scroll-area
    reset: [0x00, 0x00, 0x01, 0x40, 0x00, 0x00]
    parameters:
      - TFA: { bits: "15:0", title: Fixed rows at the top }
      - VSA: { bits: "15:0", title: Scrolling rows }
      - BFA: { bits: "15:0", title: Fixed rows at the bottom }
    note: The three must add up to 320.
  TEOFF: { code: 0x34, title: Tearing signal off, is: tearing-off }
  TEON:
    code: 0x35
    title: Tearing signal on
    is: tearing-on
    reset: 0x00
    parameters:
      - M: { bits: 0, title: When it pulses, values: { FRAME: 0, FRAME_AND_LINES: 1 } }
    note: It is ignored while the signal is on, so send TEOFF to change the mode.
  MADCTL:
    code: 0x36
    title: Memory access control
    is: address-mode
    reset: 0x00
    parameters:
      - MY:  { bits: 7, title: Row order, is: mirror-y, values: { NORMAL: 0, MIRRORED: 1 } }
        MX:  { bits: 6, title: Column order, is: mirror-x, values: { NORMAL: 0, MIRRORED: 1 } }
        MV:  { bits: 5, title: Rows and columns, is: exchange, values: { NORMAL: 0, EXCHANGED: 1 } }
        ML:  { bits: 4, title: Vertical refresh, is: refresh-upwards, values: { TOP_TO_BOTTOM: 0, BOTTOM_TO_TOP: 1 } }
        BGR: { bits: 3, title: Colour filter, is: bgr, values: { RGB: 0, BGR: 1 } }
        MH:  { bits: 2, title: Horizontal refresh, values: { LEFT_TO_RIGHT: 0, RIGHT_TO_LEFT: 1 } }
    note: MY, MX and MV act on later accesses only. The host sends red first with either filter.
  VSCRSADD:
    code: 0x37
    title: Set the scrolling start
    is: scroll-start
    reset: [0x00, 0x00]
    parameters:
      - VSP: { bits: "15:0", title: The memory row at the top of the scrolling area }
    note: Keep it within the scrolling area. It applies from the next frame, and is ignored in partial mode.
  IDMOFF: { code: 0x38, title: Idle mode off, is: idle-off }
  IDMON: { code: 0x39, title: Idle mode on, is: idle-on, note: Only the top bit of each colour shows. }
  COLMOD:
    code: 0x3A
    title: Set the pixel format
    is: pixel-format
    reset: 0x66
    parameters:
      - DPI: { bits: "6:4", title: Format on the RGB interface, values: { BITS_16: 0b101, BITS_18: 0b110 } }
        DBI: { bits: "2:0", title: Format on SPI and 8080, is: pixel-format, values: { BITS_16: 0b101, BITS_18: 0b110 } }
  RAMWRC:
    code: 0x3C
    title: Write pixels from where the last write ended
    is: memory-write-continue
    parameters: any
    note: After CASET, PASET or MADCTL its address is undefined until a RAMWR. It is not available in sleep.
  RAMRDC:
    code: 0x3E
    title: Read pixels from where the last read ended
    is: memory-read-continue
    reply: any
  SET_TEAR_SCANLINE:
    code: 0x44
    title: Move the tearing pulse to a line
    reset: [0x00, 0x00]
    parameters:
      - STS: { bits: "8:0", title: The line }
  GET_SCANLINE:
    code: 0x45
    title: Read the line that is being refreshed
    reply:
      - GTS: { bits: "9:0", title: The line }
    note: It is undefined in sleep.
  WRDISBV:
    code: 0x51
    title: Set the brightness
    reset: 0x00
    parameters:
      - DBV: { bits: "7:0", title: Brightness }
  RDDISBV:
    code: 0x52
    title: Read the brightness
    reset: 0x00
    reply:
      - DBV: { bits: "7:0", title: Brightness }
  WRCTRLD:
    code: 0x53
    title: Set the brightness control
    reset: 0x00
    parameters:
      - BCTRL: { bits: 5, title: Brightness control, values: { OFF: 0, ON: 1 } }
        DD:    { bits: 3, title: Dimming, values: { OFF: 0, ON: 1 } }
        BL:    { bits: 2, title: Backlight, values: { OFF: 0, ON: 1 } }
  RDCTRLD:
    code: 0x54
    title: Read the brightness control
    reset: 0x00
    reply:
      - BCTRL: { bits: 5, title: Brightness control, values: { OFF: 0, ON: 1 } }
        DD:    { bits: 3, title: Dimming, values: { OFF: 0, ON: 1 } }
        BL:    { bits: 2, title: Backlight, values: { OFF: 0, ON: 1 } }
  WRCABC:
    code: 0x55
    title: Set content-adaptive brightness
    reset: 0x00
    parameters:
      - C: { bits: "1:0", title: The kind of content, values: { OFF: 0, USER_INTERFACE: 1, STILL: 2, MOVING: 3 } }
  RDCABC:
    code: 0x56
    title: Read content-adaptive brightness
    reset: 0x00
    reply:
      - C: { bits: "1:0", title: The kind of content, values: { OFF: 0, USER_INTERFACE: 1, STILL: 2, MOVING: 3 } }
  WRCABCMB:
    code: 0x5E
    title: Set the least content-adaptive brightness
    reset: 0x00
    parameters:
      - CMB: { bits: "7:0", title: Least brightness }
  RDCABCMB:
    code: 0x5F
    title: Read the least content-adaptive brightness
    reset: 0x00
    reply:
      - CMB: { bits: "7:0", title: Least brightness }

  IFMODE:
    code: 0xB0
    title: RGB interface signal control
    parameters:
      - bypass: 7
        RCM:    { bits: "6:5", title: RGB interface mode, values: { DE: 0b10, SYNC: 0b11 } }
        VSPL:   { bits: 3, title: VSYNC polarity }
        HSPL:   { bits: 2, title: HSYNC polarity }
        DPL:    { bits: 1, title: DOTCLK polarity }
        EPL:    { bits: 0, title: DE polarity }
    note: It has no effect on SPI or 8080.
    assumed: The reset value is printed as both 0x40 and 0x41.
  FRMCTR1:
    code: 0xB1
    title: Frame rate in normal mode
    reset: [0x00, 0x1B]
    parameters:
      - DIV: { bits: "1:0", title: Oscillator divider, values: { BY_1: 0, BY_2: 1, BY_4: 2, BY_8: 3 } }
      - RTN: { bits: "4:0", title: Clocks per line, min: 0x10 }
    note: The frame rate is 615 kHz / (RTN x divider x (lines + VFP + VBP)), which is 70.3 Hz after a reset.
  FRMCTR2:
    code: 0xB2
    title: Frame rate in idle mode
    reset: [0x00, 0x1B]
    parameters:
      - DIV: { bits: "1:0", title: Oscillator divider, values: { BY_1: 0, BY_2: 1, BY_4: 2, BY_8: 3 } }
      - RTN: { bits: "4:0", title: Clocks per line, min: 0x10 }
  FRMCTR3:
    code: 0xB3
    title: Frame rate in partial mode
    reset: [0x00, 0x1B]
    parameters:
      - DIV: { bits: "1:0", title: Oscillator divider, values: { BY_1: 0, BY_2: 1, BY_4: 2, BY_8: 3 } }
      - RTN: { bits: "4:0", title: Clocks per line, min: 0x10 }
  INVTR:
    code: 0xB4
    title: Drive inversion control
    reset: 0x02
    parameters:
      - NLA: { bits: 2, title: In normal mode, values: { LINE: 0, FRAME: 1 } }
        NLB: { bits: 1, title: In idle mode, values: { LINE: 0, FRAME: 1 } }
        NLC: { bits: 0, title: In partial mode, values: { LINE: 0, FRAME: 1 } }
    note: This is the polarity of the drive, and does not change colours.
  PRCTR:
    code: 0xB5
    title: Porch control
    reset: [0x02, 0x02, 0x0A, 0x14]
    parameters:
      - VFP: { bits: "6:0", title: Vertical front porch, min: 2 }
      - VBP: { bits: "6:0", title: Vertical back porch, min: 2 }
      - HFP: { bits: "4:0", title: Horizontal front porch, min: 2 }
      - HBP: { bits: "4:0", title: Horizontal back porch, min: 2 }
  DISCTRL:
    code: 0xB6
    title: Display function control
    reset: [0x0A, 0x82, 0x27]
    least-parameters: 3
    parameters:
      - PTG: { bits: "3:2", title: Gate scan in the area that is not shown }
        PT:  { bits: "1:0", title: Source output in the area that is not shown }
      - REV: { bits: 7, title: Kind of glass, is: polarity, values: { NORMALLY_BLACK: 0, NORMALLY_WHITE: 1 } }
        GS:  { bits: 6, title: Gate order, values: { NORMAL: 0, REVERSED: 1 } }
        SS:  { bits: 5, title: Source order, values: { NORMAL: 0, REVERSED: 1 } }
        SM:  4
        ISC: { bits: "3:0", title: Scan interval of 2 x ISC + 1 frames }
      - NL: { bits: "5:0", title: Drives 8 x (NL + 1) lines }
      - PCDIV: "5:0"
  ETMOD:
    code: 0xB7
    title: Entry mode
    parameters:
      - GON: { bits: 2, title: "Gate output, normal when set with DTE" }
        DTE: { bits: 1, title: "Gate output, normal when set with GON" }
        GAS: { bits: 0, title: Low-voltage detection, values: { ON: 0, OFF: 1 } }
    assumed: The reset value is printed as both 0x06 and 0x07.
  BACKLIGHT1:
    code: 0xB8
    title: Backlight control 1
    parameters:
      - TH_UI: "3:0"
    assumed: >-
      One parameter, as on the command's own page; the summary table has two. The reset value is printed as
      both 0x0C and 0x04.
  BACKLIGHT2:
    code: 0xB9
    title: Backlight control 2
    parameters:
      - { TH_MV: "7:4", TH_ST: "3:0" }
    assumed: >-
      One parameter, as on the command's own page; the summary table has two. The reset value is printed as
      both 0xCC and 0xB8.
  BACKLIGHT3:
    code: 0xBA
    title: Backlight control 3
    reset: 0x04
    parameters:
      - DTH_UI: "3:0"
    assumed: One parameter, as on the command's own page; the summary table has two.
  BACKLIGHT4:
    code: 0xBB
    title: Backlight control 4
    parameters:
      - { DTH_MV: "7:4", DTH_ST: "3:0" }
    assumed: >-
      One parameter, as on the command's own page; the summary table has two. The reset value is printed as
      both 0x65 and 0xC9.
  BACKLIGHT5:
    code: 0xBC
    title: Backlight control 5
    reset: 0x44
    parameters:
      - { DIM2: "7:4", DIM1: "2:0" }
    assumed: One parameter, as on the command's own page; the summary table has two.
  BACKLIGHT7:
    code: 0xBE
    title: Backlight control 7
    reset: 0x0F
    parameters:
      - PWM_DIV: { bits: "7:0", title: Divider of the PWM output }
  BACKLIGHT8:
    code: 0xBF
    title: Backlight control 8
    reset: 0x00
    parameters:
      - { LEDONR: 2, LEDONPOL: 1, LEDPWMPOL: 0 }
  PWCTRL1:
    code: 0xC0
    title: Power control 1
    parameters:
      - VRH: { bits: "5:0", title: GVDD = 3.00 V + 0.05 V x (VRH - 3), min: 3 }
    note: GVDD must stay at least 0.2 V under DDVDH.
    assumed: The reset value is printed as both 0x21 and 0x26.
  PWCTRL2:
    code: 0xC1
    title: Power control 2
    parameters:
      - BT:
          bits: "2:0"
          title: VGH and -VGL as multiples of VCI
          values: { VGH_7_VGL_4: 0, VGH_7_VGL_3: 1, VGH_6_VGL_4: 2, VGH_6_VGL_3: 3 }
    note: The multiples hold when the power-control field of POWER_B is 3. DDVDH is 2 x VCI.
    assumed: The reset value is printed as both 0x10 and 0x00.
  VMCTRL1:
    code: 0xC5
    title: VCOM control 1
    reset: [0x31, 0x3C]
    parameters:
      - VMH: { bits: "6:0", title: VCOMH = 2.7 V + 0.025 V x VMH }
      - VML: { bits: "6:0", title: VCOML = -2.5 V + 0.025 V x VML, max: 0x64 }
  VMCTRL2:
    code: 0xC7
    title: VCOM control 2
    reset: 0xC0
    parameters:
      - nVM: { bits: 7, title: Which offset counts, values: { STORED: 0, THIS: 1 } }
        VMF: { bits: "6:0", title: "An offset of VMF - 64 steps, or none for 0" }
    assumed: The reset value of nVM is printed as both 1 and 0.
  POWER_A:
    code: 0xCB
    title: Power control A
    reset: [0x39, 0x2C, 0x00, 0x34, 0x02]
    parameters:
      - fixed: 0x39
      - fixed: 0x2C
      - fixed: 0x00
      - { fixed: 0x30, REG_VD: "2:0" }
      - VBC: { bits: "2:0", title: DDVDH = 5.8 V - 0.1 V x VBC }
  POWER_B:
    code: 0xCF
    title: Power control B
    parameters:
      - fixed: 0x00
      - { fixed: 0x81, PCEQ: 6, DRV_ena: 5, power-control: "4:3" }
      - fixed:        0x20
        DRV_vml_high: { bits: "7:6", title: Bits 2 and 1 of DRV_vml }
        DC_ena:       4
        DRV_vml_low:  { bits: 3, title: Bit 0 of DRV_vml }
        DRV_vmh:      "2:0"
    assumed: The reset value is printed as both 00 81 30 and 00 A2 F0.
  NVMWR:
    code: 0xD0
    title: Write non-volatile memory
    permanent: true
    parameters:
      - address: "2:0"
      - data: "7:0"
    note: Each item can be written three times in the chip's life.
  NVMPKEY:
    code: 0xD1
    title: Unlock non-volatile memory
    permanent: true
    parameters:
      - fixed: 0x55
      - fixed: 0xAA
      - fixed: 0x66
  RDNVM:
    code: 0xD2
    title: Read how often non-volatile memory was written
    reply:
      - { ID2_CNT: "6:4", ID1_CNT: "2:0" }
      - { BUSY: 7, VMF_CNT: "6:4", ID3_CNT: "2:0" }
  RDID4:
    code: 0xD3
    title: Read the chip's identity
    reset: [0x00, 0x93, 0x41]
    reply:
      - version: "7:0"
      - model: { bits: "15:0", title: "The chip's model, 0x9341" }
  RDID1:
    code: 0xDA
    title: Read the module maker's first identity byte
    dummy-clocks: 0
    reply:
      - ID1: { bits: "7:0", title: "The byte, 0x00 if blank" }
  RDID2:
    code: 0xDB
    title: Read the module maker's second identity byte
    dummy-clocks: 0
    reply:
      - ID2: { bits: "7:0", title: "The byte, 0x80 if blank" }
  RDID3:
    code: 0xDC
    title: Read the module maker's third identity byte
    dummy-clocks: 0
    reply:
      - ID3: { bits: "7:0", title: "The byte, 0x00 if blank" }
  PGAMCTRL:
    code: 0xE0
    title: Positive gamma correction
    parameters:
      masks: [0x0F, 0x3F, 0x3F, 0x0F, 0x1F, 0x0F, 0x7F, 0xFF, 0x7F, 0x0F, 0x1F, 0x0F, 0x3F, 0x3F, 0x0F]
    note: The eighth byte holds two values of four bits.
  NGAMCTRL:
    code: 0xE1
    title: Negative gamma correction
    parameters:
      masks: [0x0F, 0x3F, 0x3F, 0x0F, 0x1F, 0x0F, 0x7F, 0xFF, 0x7F, 0x0F, 0x1F, 0x0F, 0x3F, 0x3F, 0x0F]
    note: The eighth byte holds two values of four bits.
  DGAMCTRL1:
    code: 0xE2
    title: Digital gamma control 1
    parameters: 16
    note: Each byte has red in its high half and blue in its low half.
  DGAMCTRL2:
    code: 0xE3
    title: Digital gamma control 2
    parameters: 64
    note: Each byte has red in its high half and blue in its low half.
  DRIVER_TIMING_A:
    code: 0xE8
    title: Driver timing A with the internal clock
    reset: [0x84, 0x11, 0x7A]
    parameters:
      - { fixed: 0x84, NOW: 0 }
      - { EQ: 4, CR: 0 }
      - { fixed: 0x78, PC: "1:0" }
  DRIVER_TIMING_A_EXTERNAL:
    code: 0xE9
    title: Driver timing A with an external clock
    reset: [0x84, 0x11, 0x7A]
    parameters:
      - { fixed: 0x84, NOW: 0 }
      - { EQ: 4, CR: 0 }
      - { fixed: 0x78, PC: "1:0" }
  DRIVER_TIMING_B:
    code: 0xEA
    title: Driver timing B
    reset: [0x66, 0x00]
    parameters:
      - { T4: "7:6", T3: "5:4", T2: "3:2", T1: "1:0" }
      - fixed: 0x00
  POWER_ON_SEQUENCE:
    code: 0xED
    title: Power-on sequence control
    reset: [0x55, 0x01, 0x23, 0x01]
    parameters:
      - fixed: 0x44
        CP1:   { bits: "5:4", title: Soft start of CP1 }
        CP23:  { bits: "1:0", title: Soft start of CP23 }
      - { VCL: "5:4", DDVDH: "1:0" }
      - { VGH: "5:4", VGL: "1:0" }
      - { fixed: 0x01, DDVDH_ENH: 7 }
    assumed: The bits outside the fields keep their reset values.
  ENABLE_3G:
    code: 0xF2
    title: Three-gamma control
    reset: 0x02
    parameters:
      - fixed:       0x02
        three-gamma: { bits: 0, values: { OFF: 0, ON: 1 } }
  IFCTL:
    code: 0xF6
    title: Interface control
    reset: [0x01, 0x00, 0x00]
    parameters:
      - MY_EOR:  { bits: 7, title: Inverts MY of MADCTL, is: keep-reset }
        MX_EOR:  { bits: 6, title: Inverts MX of MADCTL, is: keep-reset }
        MV_EOR:  { bits: 5, title: Inverts MV of MADCTL, is: keep-reset }
        BGR_EOR: { bits: 3, title: Inverts BGR of MADCTL, is: keep-reset }
        WEMODE:  { bits: 0, title: Pixels past the window's end, values: { DROP: 0, WRAP: 1 } }
      - EPF: { bits: "5:4", title: How five bits of red and blue become six }
        MDT: { bits: "1:0", title: How RGB666 is spread over a 9-bit or 16-bit bus, is: keep-reset }
      - ENDIAN: { bits: 5, title: Byte order of RGB565 on 8 and 9 lines, is: keep-reset, values: { BIG: 0, LITTLE: 1 } }
        DM:     "3:2"
        RM:     1
        RIM:    0
    note: Drawing expects the reset values of the EOR bits, MDT and ENDIAN.
    assumed: WEMODE decides what becomes of surplus pixels, although a paragraph under RAMWRC always drops them.
  PUMP_RATIO:
    code: 0xF7
    title: Pump ratio control
    parameters:
      - ratio: { bits: "5:4", title: The multiple of VCI, values: { TIMES_2: 0b10, TIMES_3: 0b11 } }
    assumed: The reset value is printed as 0x10, which is a reserved code.
