format: 1
controller: BT815
protocol: eve
vendor: Bridgetek
description: Third-generation EVE graphics controller, which draws each line from a display list as it scans.
datasheet: { title: BT815/6 documentation }

notes:
  - >-
    Compiled from Bridgetek's libraries EveApps and Eve-MCU-Dev, excerpts of the BT815/6 datasheet and of the FT800
    and FT81x manuals, and independent drivers, chiefly Rudolph Riedel's FT800-FT813 and James Bowman's py-bteve.
    Nothing was measured on a chip.
  - >-
    Register addresses agree between sources. Widths, access and reset values come from one transcription of the
    datasheet.
  - >-
    The chip reuses option bits. Which options each command takes is assumed from their names and from common use.
  - Libraries differ on whether sizes, radii and fonts are signed. Up to 32767 the bytes are the same.

memory:
  RAM_G:          { start: 0x000000, bytes: 1048576, is: graphics, title: "Bitmaps, fonts, list fragments and audio" }
  ROM:
    start: 0x200000
    bytes: 1048576
    title: Fonts. The last word, ROM_FONTROOT, points at their metrics
    assumed: Headers inherited from the FT81x start it at 0x1E0000.
  RAM_DL:         { start: 0x300000, bytes: 8192, is: display-list, title: The display list that is being written }
  RAM_REG:        { start: 0x302000, bytes: 4096, title: Registers }
  RAM_CMD:        { start: 0x308000, bytes: 4096, title: The ring of the command FIFO }
  RAM_ERR_REPORT: { start: 0x309800, bytes: 128, title: The text of the last coprocessor fault }
  RAM_FLASH:      { start: 0x800000, bytes: 0x10000000, title: "Optional flash, which SPI addresses do not reach" }

host-commands:
  ACTIVE:       { code: 0x00, title: Runs the chip }
  STANDBY:      { code: 0x41, title: Gates the core's clock }
  SLEEP:        { code: 0x42, title: Stops the oscillator and the PLL, note: The state after power-on and PD_N. }
  CLKEXT:       { code: 0x44, is: external-clock, title: Takes the clock from a 12 MHz crystal or input }
  CLKINT:       { code: 0x48, is: internal-clock, title: Takes the clock from the internal oscillator }
  PD_ROMS:      { code: 0x49, title: Powers ROMs down by a mask, assumed: One source gives it. }
  PWRDOWN:      { code: 0x50, title: Cuts the core's power, note: 0x43 does the same. }
  CLKSEL:       { code: 0x61, is: select-clock, title: Chooses the system clock while the chip sleeps,
                  note: One source says that 0x62 does the same. }
  RST_PULSE:    { code: 0x68, title: Resets the core and keeps the choice of clock }
  PINDRIVE:     { code: 0x70, title: "Gives the pin group in bits 7:2 a strength", assumed: One source gives it.,
                  note: "The groups, shifted: GPIO0 to GPIO3 0x00, 0x04, 0x08 and 0x0C, DISP 0x20, DE 0x24, syncs 0x28,
                    PCLK 0x2C, BACKLIGHT 0x30, RGB 0x34, AUDIO 0x38, INT_N 0x3C and SPI 0x4C." }
  PIN_PD_STATE: { code: 0x71, title: Sets pin states for power-down, assumed: Its parameter is not confirmed. }

system-clocks:    # the parameter of CLKSEL: a multiple of 12 MHz in bits 5:0, and the PLL's range in bits 7:6
  24 MHz: 0x02
  36 MHz: 0x03
  48 MHz: 0x44
  60 MHz: 0x45
  72 MHz: { value: 0x46, assumed: "Bridgetek's libraries send 0x46, and two others send 0x86 and 0x06" }

timing:
  spi:
    limits:
      boot clock: { is: spi.boot-clock, max: 11, unit: MHz, item: SPI clock until the chip has booted }
      clock:      { is: spi.clock,      max: 30, unit: MHz, item: SPI clock afterwards }
    notes: Mode 0 only. Chip select must rise between transactions.
  reset:
    limits:
      PD_N low:  { is: reset.pulse,    min: 5,  unit: ms, item: Reset pulse }
      PD_N high: { is: reset.duration, max: 20, unit: ms, item: From PD_N rising to the first host command }

boot:             # follows the reset by PD_N, on one lane at the boot clock
  steps:
    - do: clock-source
    - wait: 10 ms
    - do: system-clock
    - host: RST_PULSE
    - host: ACTIVE
    - wait: 300 ms
      assumed: Bridgetek leaves the bus idle this long, and others for 40 ms
    - poll: { register: REG_ID, within: 1 s }
    - poll: { register: REG_CPURESET, value: 0, within: 50 ms }
      assumed: one source gives this limit
    - expect: { register: ROM_CHIPID, mask: 0xFFFF }
      assumed: a reset restores it if overwritten
    - do: frequency
    - do: backlight-off
    - REG_PCLK: 0
    - REG_DITHER: 0
      note: as Bridgetek does for 8-bit output
    - REG_PWM_HZ: 250
    - do: module-init
    - list: [CLEAR_COLOR_RGB: [0x000000], CLEAR: [1, 1, 1], DISPLAY]
      note: a black screen
    - REG_DLSWAP: FRAME
    - REG_GPIOX: { DISP: 1 }
    - do: pixel-clock

recovery:         # follows a coprocessor fault, once its text has been read
  steps:
    - save: REG_COPRO_PATCH_PTR
    - REG_CPURESET: 1
      note: holds the coprocessor
    - REG_CMD_READ: 0
    - REG_CMD_WRITE: 0
    - REG_CMD_DL: 0
    - REG_CPURESET: 0
    - wait: 100 ms
      note: libraries wait 10 to 100 ms
    - restore: REG_COPRO_PATCH_PTR
      assumed: Bridgetek restores it here, and Riedel before the release
    - do: pixel-clock
      note: one kind of fault stops it

driver:           # the numbers that a driver works with, and where this spec states them
  host-active: ACTIVE
  host-standby: STANDBY
  host-sleep: SLEEP
  host-pwrdown: PWRDOWN
  wake-micros: { value: 20 ms, assumed: "no source gives the time to wake, so it is that after PD_N" }
  id: REG_ID.reset
  ram-g: RAM_G
  ram-cmd: RAM_CMD
  ram-cmd-bytes: RAM_CMD.bytes
  ram-err-report: RAM_ERR_REPORT
  ram-err-report-bytes: RAM_ERR_REPORT.bytes
  png-scratch-bytes: { value: 43008, assumed: one source says that a PNG is decoded in the top 42 KiB }
  spi-width-single: 0x00
  spi-width-dual: { value: 0x05, assumed: Bridgetek adds the second dummy byte }
  spi-width-quad: { value: 0x06, assumed: Bridgetek adds the second dummy byte }
  spi-width-extra-dummy: REG_SPI_WIDTH.extra-dummy
  disp: REG_GPIOX.DISP
  pwm-duty-max: REG_PWM_DUTY.max
  pwm-hz-min: REG_PWM_HZ.min
  pwm-hz-max: REG_PWM_HZ.max
  rotate-0: 0
  rotate-90: { value: 3, assumed: no source confirms which way portrait turns }
  rotate-180: { value: 1, assumed: the inverted bit alone is taken to be half a turn }
  rotate-270: { value: 2, assumed: no source confirms which way portrait turns }
  bitmaps: primitive.BITMAPS
  rgb565: format.RGB565
  argb4: format.ARGB4
  opt-nodl: OPT_NODL
  image-handle: 14      # the last that neither widgets nor fonts use
  bitmap-side-max: 2047
  vertex-format-default: 4
  label-separator: 0xFF

registers:
  ROM_CHIPID:
    address: 0x0C0000
    bits: 32
    access: r
    reset: 0x00011508
    title: The kind of chip
    note: It lies in RAM_G, and holds only until it is overwritten.
  REG_ID:                 { address: 0x302000, bits: 8, access: r, reset: 0x7C, is: id,
                            title: Identity; the same on every EVE chip }
  REG_FRAMES:             { address: 0x302004, bits: 32, access: r, reset: 0, is: frames, title: Frames since reset }
  REG_CLOCK:              { address: 0x302008, bits: 32, access: r, reset: 0, title: System clocks since reset }
  REG_FREQUENCY:          { address: 0x30200C, bits: 28, reset: 60000000, is: frequency,
                            title: The system clock in Hz. It informs the chip and sets no clock }
  REG_RENDERMODE:         { address: 0x302010, bits: 1, reset: 0, title: Whether single lines are rendered on request }
  REG_SNAPY:              { address: 0x302014, bits: 11, reset: 0, title: The line to render on request }
  REG_SNAPSHOT:           { address: 0x302018, bits: 1, title: Requests that line }
  REG_SNAPFORMAT:         { address: 0x30201C, bits: 6, reset: 0x20, title: The pixel format of that line }
  REG_CPURESET:
    address: 0x302020
    bits: 3
    reset: 2
    title: Holds engines in reset; 0 once the chip has booted
    fields: { coprocessor: 0, touch: 1, audio: 2 }
  REG_TAP_CRC:            { address: 0x302024, bits: 32, access: r, title: CRC of the video output }
  REG_TAP_MASK:           { address: 0x302028, bits: 32, reset: 0xFFFFFFFF, title: Mask for that CRC }
  REG_HCYCLE:             { address: 0x30202C, bits: 12, reset: 548, is: h.cycle, title: Pixel clocks in a line }
  REG_HOFFSET:            { address: 0x302030, bits: 12, reset: 43, is: h.offset,
                            title: The clock of the first visible pixel }
  REG_HSIZE:              { address: 0x302034, bits: 12, reset: 480, is: h.size, title: Visible pixels in a line }
  REG_HSYNC0:             { address: 0x302038, bits: 12, reset: 0, is: h.sync-start,
                            title: The clock at which HSYNC falls }
  REG_HSYNC1:             { address: 0x30203C, bits: 12, reset: 41, is: h.sync-end,
                            title: The clock at which HSYNC rises }
  REG_VCYCLE:             { address: 0x302040, bits: 12, reset: 292, is: v.cycle, title: Lines in a frame }
  REG_VOFFSET:            { address: 0x302044, bits: 12, reset: 12, is: v.offset, title: The first visible line }
  REG_VSIZE:              { address: 0x302048, bits: 12, reset: 272, is: v.size, title: Visible lines }
  REG_VSYNC0:             { address: 0x30204C, bits: 10, reset: 0, is: v.sync-start,
                            title: The line at which VSYNC falls }
  REG_VSYNC1:             { address: 0x302050, bits: 10, reset: 10, is: v.sync-end,
                            title: The line at which VSYNC rises }
  REG_DLSWAP:
    address: 0x302054
    bits: 2
    reset: 0
    title: When to swap the display lists
    is: dlswap
    values: { DONE: 0, LINE: 1, FRAME: 2 }
  REG_ROTATE:
    address: 0x302058
    bits: 3
    reset: 0
    title: Orientation
    is: rotate
    fields: { inverted: 0, portrait: 1, mirrored: 2 }
  REG_OUTBITS:
    address: 0x30205C
    bits: 9
    reset: 0
    title: Output bits of each colour; 0 means 8
    fields: { red: "8:6", green: "5:3", blue: "2:0" }
  REG_DITHER:             { address: 0x302060, bits: 1, reset: 1, title: Whether the output is dithered }
  REG_SWIZZLE:
    address: 0x302064
    bits: 4
    reset: 0
    title: The order of the colours on the output pins
    values: { RGB: 0, RGB_REVERSED: 1, BGR: 2, BGR_REVERSED: 3, BRG: 8, BRG_REVERSED: 9,
              GRB: 10, GRB_REVERSED: 11, GBR: 12, GBR_REVERSED: 13, RBG: 14, RBG_REVERSED: 15 }
    note: REVERSED turns the order of the bits round.
    assumed: One source gives the values.
  REG_CSPREAD:            { address: 0x302068, bits: 1, reset: 1,
                            title: "Whether the edges of red, green and blue are staggered" }
  REG_PCLK_POL:
    address: 0x30206C
    bits: 1
    reset: 0
    title: The pixel clock edge on which outputs change
    values: { RISING: 0, FALLING: 1 }
  REG_PCLK:               { address: 0x302070, bits: 8, reset: 0, is: pclk,
                            title: Divides the system clock into the pixel clock; 0 stops it }
  REG_TAG_X:              { address: 0x302074, bits: 11, reset: 0, is: tag-x, title: The column of a tag query }
  REG_TAG_Y:              { address: 0x302078, bits: 11, reset: 0, is: tag-y, title: The row of a tag query }
  REG_TAG:
    address: 0x30207C
    bits: 8
    access: r
    reset: 0
    title: The tag at the queried point
    is: tag
    assumed: It is valid after the next frame.
  REG_VOL_PB:             { address: 0x302080, bits: 8, reset: 0xFF, title: Playback volume }
  REG_VOL_SOUND:          { address: 0x302084, bits: 8, reset: 0xFF, title: Synthesizer volume }
  REG_SOUND:              { address: 0x302088, bits: 16, reset: 0,
                            title: "The sound effect, in the low byte; 0x60 mutes" }
  REG_PLAY:               { address: 0x30208C, bits: 1, reset: 0, title: Starts the sound effect }
  REG_GPIO_DIR:           { address: 0x302090, bits: 8, reset: 0x80, title: Pin directions; 1 is an output }
  REG_GPIO:
    address: 0x302094
    bits: 8
    reset: 0
    title: Pin levels
    fields: { DISP: { bits: 7, title: Enables the panel } }
  REG_GPIOX_DIR:          { address: 0x302098, bits: 16, reset: 0x8000, title: Extended pin directions; 1 is an output }
  REG_GPIOX:
    address: 0x30209C
    bits: 16
    title: Extended pin levels and drive strengths
    is: gpiox
    fields:
      DISP:          { bits: 15, title: Enables the panel }
      gpio-drive:    { bits: "14:13", title: GPIO drive in mA, values: { MA_5: 0, MA_10: 1, MA_15: 2, MA_20: 3 } }
      lcd-strong:    { bits: 12, title: Drives the panel's pins harder }
      spi-drive:     { bits: "11:10", title: SPI drive in mA, values: { MA_5: 0, MA_10: 1, MA_15: 2, MA_20: 3 } }
      int-push-pull: { bits: 9, title: Makes INT_N push-pull instead of open drain }
      GPIO3:         3
      GPIO2:         2
      GPIO1:         { bits: 1, title: The pin that is IO3 in quad mode }
      GPIO0:         { bits: 0, title: The pin that is IO2 in quad mode }
    assumed: One source gives the fields other than DISP. Sources give 0x0080 or 0x8000 as the reset value.
  REG_INT_FLAGS:          { address: 0x3020A8, bits: 8, access: r, reset: 0, is: int-flags,
                            title: "The events since the last read, which clears them" }
  REG_INT_EN:             { address: 0x3020AC, bits: 1, reset: 0, is: int-en, title: Whether events pull INT_N low }
  REG_INT_MASK:           { address: 0x3020B0, bits: 8, reset: 0xFF, is: int-mask, title: The events that may do so }
  REG_PLAYBACK_START:     { address: 0x3020B4, bits: 20, reset: 0, title: The address of the audio }
  REG_PLAYBACK_LENGTH:    { address: 0x3020B8, bits: 20, reset: 0, title: The length of the audio in bytes }
  REG_PLAYBACK_READPTR:   { address: 0x3020BC, bits: 20, access: r, title: The address being played }
  REG_PLAYBACK_FREQ:      { address: 0x3020C0, bits: 16, reset: 8000, title: The sample rate in Hz }
  REG_PLAYBACK_FORMAT:
    address: 0x3020C4
    bits: 2
    reset: 0
    title: The encoding of the audio
    values: { LINEAR: 0, ULAW: 1, ADPCM: 2 }
  REG_PLAYBACK_LOOP:      { address: 0x3020C8, bits: 1, reset: 0, title: Whether the audio repeats }
  REG_PLAYBACK_PLAY:      { address: 0x3020CC, bits: 1, reset: 0, title: Starts the audio }
  REG_PWM_HZ:             { address: 0x3020D0, bits: 14, reset: 250, is: pwm-hz, min: 250, max: 10000,
                            title: The backlight frequency in Hz }
  REG_PWM_DUTY:           { address: 0x3020D4, bits: 8, reset: 128, is: pwm-duty, max: 128,
                            title: The 128ths of a period for which BACKLIGHT is high }
  REG_MACRO_0:            { address: 0x3020D8, bits: 32, reset: 0, title: The word that MACRO 0 runs }
  REG_MACRO_1:            { address: 0x3020DC, bits: 32, reset: 0, title: The word that MACRO 1 runs }
  REG_CMD_READ:           { address: 0x3020F8, bits: 12, reset: 0,
                            title: Where the coprocessor reads the FIFO; 0xFFF after a fault }
  REG_CMD_WRITE:
    address: 0x3020FC
    bits: 12
    reset: 0
    title: Where the next word of the FIFO goes
    is: cmd-write
    assumed: A transcription of the datasheet has it read-only, but drivers write it.
  REG_CMD_DL:             { address: 0x302100, bits: 13, reset: 0,
                            title: Where in RAM_DL the coprocessor puts its next word }
  REG_TOUCH_MODE:
    address: 0x302104
    bits: 2
    reset: 3
    title: When touch is sampled
    values: { OFF: 0, ONE_SHOT: 1, FRAME: 2, CONTINUOUS: 3 }
  REG_CTOUCH_EXTENDED:    { address: 0x302108, bits: 1, reset: 1,
                            title: Cleared for multi-touch; also REG_TOUCH_ADC_MODE }
  REG_TOUCH_CHARGE:       { address: 0x30210C, bits: 16, reset: 9000, title: Touch charge time; also REG_EHOST_TOUCH_X }
  REG_TOUCH_SETTLE:       { address: 0x302110, bits: 4, reset: 3, title: Touch settling time }
  REG_TOUCH_OVERSAMPLE:   { address: 0x302114, bits: 4, reset: 7, title: Touch oversampling; also REG_EHOST_TOUCH_ID }
  REG_TOUCH_RZTHRESH:     { address: 0x302118, bits: 16, reset: 0xFFFF,
                            title: Touch resistance threshold; also REG_EHOST_TOUCH_Y }
  REG_TOUCH_RAW_XY:       { address: 0x30211C, bits: 32, access: r,
                            title: Raw touch position; also REG_CTOUCH_TOUCH1_XY }
  REG_TOUCH_RZ:           { address: 0x302120, bits: 16, access: r, title: Touch resistance; also REG_CTOUCH_TOUCH4_Y }
  REG_TOUCH_SCREEN_XY:
    address: 0x302124
    bits: 32
    access: r
    title: Touch position, 0x8000 for none; also REG_CTOUCH_TOUCH0_XY
    fields: { x: "31:16", y: "15:0" }
  REG_TOUCH_TAG_XY:       { address: 0x302128, bits: 32, access: r, title: Where the tag of touch 0 was looked up }
  REG_TOUCH_TAG:          { address: 0x30212C, bits: 8, access: r, title: The tag under touch 0 }
  REG_TOUCH_TAG1_XY:      { address: 0x302130, bits: 32, access: r, title: Where the tag of touch 1 was looked up }
  REG_TOUCH_TAG1:         { address: 0x302134, bits: 8, access: r, title: The tag under touch 1 }
  REG_TOUCH_TAG2_XY:      { address: 0x302138, bits: 32, access: r, title: Where the tag of touch 2 was looked up }
  REG_TOUCH_TAG2:         { address: 0x30213C, bits: 8, access: r, title: The tag under touch 2 }
  REG_TOUCH_TAG3_XY:      { address: 0x302140, bits: 32, access: r, title: Where the tag of touch 3 was looked up }
  REG_TOUCH_TAG3:         { address: 0x302144, bits: 8, access: r, title: The tag under touch 3 }
  REG_TOUCH_TAG4_XY:      { address: 0x302148, bits: 32, access: r, title: Where the tag of touch 4 was looked up }
  REG_TOUCH_TAG4:         { address: 0x30214C, bits: 8, access: r, title: The tag under touch 4 }
  REG_TOUCH_TRANSFORM_A:  { address: 0x302150, bits: 32, reset: 0x10000, title: "Touch matrix, in signed 15.16" }
  REG_TOUCH_TRANSFORM_B:  { address: 0x302154, bits: 32, reset: 0, title: "Touch matrix, in signed 15.16" }
  REG_TOUCH_TRANSFORM_C:  { address: 0x302158, bits: 32, reset: 0, title: "Touch matrix, in signed 15.16" }
  REG_TOUCH_TRANSFORM_D:  { address: 0x30215C, bits: 32, reset: 0, title: "Touch matrix, in signed 15.16" }
  REG_TOUCH_TRANSFORM_E:  { address: 0x302160, bits: 32, reset: 0x10000, title: "Touch matrix, in signed 15.16" }
  REG_TOUCH_TRANSFORM_F:  { address: 0x302164, bits: 32, reset: 0, title: "Touch matrix, in signed 15.16" }
  REG_TOUCH_CONFIG:       { address: 0x302168, bits: 16, reset: 0x0381, title: Touch engine settings }
  REG_CTOUCH_TOUCH4_X:    { address: 0x30216C, bits: 16, access: r, title: The column of touch 4 }
  REG_EHOST_TOUCH_ACK:    { address: 0x302170, bits: 4, reset: 0, title: Acknowledges a touch from the host }
  REG_BIST_EN:            { address: 0x302174, bits: 1, reset: 0, title: Enables the self-test }
  REG_TRIM:               { address: 0x302180, bits: 5, reset: 0,
                            title: Tunes the internal oscillator; higher is faster }
  REG_ANA_COMP:           { address: 0x302184, bits: 8, reset: 0, title: Analogue control }
  REG_SPI_WIDTH:
    address: 0x302188
    bits: 3
    reset: 0
    title: The SPI lanes, from the next transaction on
    is: spi-width
    fields:
      extra-dummy: { bits: 2, title: Gives reads a second dummy byte }
      lanes:       { bits: "1:0", values: { SINGLE: 0, DUAL: 1, QUAD: 2 } }
    assumed: Bridgetek and three more libraries have this address. Two have that of REG_TRIM.
  REG_TOUCH_DIRECT_XY:    { address: 0x30218C, bits: 32, access: r,
                            title: Direct touch reading; also REG_CTOUCH_TOUCH2_XY }
  REG_TOUCH_DIRECT_Z1Z2:  { address: 0x302190, bits: 32, access: r,
                            title: Direct pressure reading; also REG_CTOUCH_TOUCH3_XY }
  REG_DATESTAMP_0:        { address: 0x302564, bits: 32, access: r, title: Word 0 of the 128-bit REG_DATESTAMP }
  REG_DATESTAMP_1:        { address: 0x302568, bits: 32, access: r, title: Word 1 of the 128-bit REG_DATESTAMP }
  REG_DATESTAMP_2:        { address: 0x30256C, bits: 32, access: r, title: Word 2 of the 128-bit REG_DATESTAMP }
  REG_DATESTAMP_3:        { address: 0x302570, bits: 32, access: r, title: Word 3 of the 128-bit REG_DATESTAMP }
  REG_CMDB_SPACE:
    address: 0x302574
    bits: 12
    access: r
    reset: 0xFFC
    title: Free bytes in the FIFO; no multiple of 4 after a fault
    is: cmdb-space
    assumed: A transcription of the datasheet has it writable, but no driver writes it.
  REG_CMDB_WRITE:         { address: 0x302578, bits: 32, access: w, reset: 0, is: cmdb-write,
                            title: Appends to the FIFO }
  REG_ADAPTIVE_FRAMERATE: { address: 0x30257C, bits: 1, reset: 1, title: Whether the frame rate drops under load }
  REG_PLAYBACK_PAUSE:     { address: 0x3025EC, bits: 1, reset: 0, title: Pauses the audio }
  REG_FLASH_STATUS:
    address: 0x3025F0
    bits: 2
    reset: 0
    title: The state of the flash
    values: { INIT: 0, DETACHED: 1, BASIC: 2, FULL: 3 }
  REG_TRACKER:
    address: 0x309000
    bits: 32
    access: r
    title: What CMD_TRACK found for touch 0
    fields: { value: "31:16", tag: "7:0" }
    assumed: Width and access are inferred from drivers.
  REG_TRACKER_1:
    address: 0x309004
    bits: 32
    access: r
    title: What CMD_TRACK found for touch 1
    fields: { value: "31:16", tag: "7:0" }
    assumed: Width and access are inferred from drivers.
  REG_TRACKER_2:
    address: 0x309008
    bits: 32
    access: r
    title: What CMD_TRACK found for touch 2
    fields: { value: "31:16", tag: "7:0" }
    assumed: Width and access are inferred from drivers.
  REG_TRACKER_3:
    address: 0x30900C
    bits: 32
    access: r
    title: What CMD_TRACK found for touch 3
    fields: { value: "31:16", tag: "7:0" }
    assumed: Width and access are inferred from drivers.
  REG_TRACKER_4:
    address: 0x309010
    bits: 32
    access: r
    title: What CMD_TRACK found for touch 4
    fields: { value: "31:16", tag: "7:0" }
    assumed: Width and access are inferred from drivers.
  REG_MEDIAFIFO_READ:
    address: 0x309014
    bits: 32
    access: r
    title: Where the chip reads the media FIFO
    assumed: Width and access are inferred from drivers.
  REG_MEDIAFIFO_WRITE:
    address: 0x309018
    bits: 32
    title: Where the host writes the media FIFO
    assumed: Width and access are inferred from drivers.
  REG_FLASH_SIZE:
    address: 0x309024
    bits: 32
    access: r
    title: The size of the flash
    assumed: Width and access are inferred from drivers.
  REG_PLAY_CONTROL:
    address: 0x30914E
    bits: 8
    title: Pauses or ends a video
    assumed: Width and access are inferred from drivers.
  REG_COPRO_PATCH_PTR:
    address: 0x309162
    bits: 16
    title: Points at the patches of the coprocessor
    assumed: Width and access are inferred from drivers.

constants:
  primitive:
    title: What vertices draw
    values:
      BITMAPS:      { value: 1, title: A bitmap with its top left at each vertex }
      POINTS:       { value: 2, title: A disc around each vertex }
      LINES:        { value: 3, title: A line between each pair of vertices }
      LINE_STRIP:   { value: 4, title: A line through all vertices }
      EDGE_STRIP_R: { value: 5, title: All that is right of a line through the vertices }
      EDGE_STRIP_L: { value: 6, title: All that is left of it }
      EDGE_STRIP_A: { value: 7, title: All that is above it }
      EDGE_STRIP_B: { value: 8, title: All that is below it }
      RECTS:        { value: 9, title: "A rectangle for each pair of corners, grown by half the line width" }
  comparison:
    title: The test that a pixel must pass
    values: { NEVER: 0, LESS: 1, LEQUAL: 2, GREATER: 3, GEQUAL: 4, EQUAL: 5, NOTEQUAL: 6, ALWAYS: 7 }
  blend:
    title: The weight of a colour in a blend
    values: { ZERO: 0, ONE: 1, SRC_ALPHA: 2, DST_ALPHA: 3, ONE_MINUS_SRC_ALPHA: 4, ONE_MINUS_DST_ALPHA: 5 }
  stencil-op:
    title: What happens to a pixel's stencil value
    values: { ZERO: 0, KEEP: 1, REPLACE: 2, INCR: 3, DECR: 4, INVERT: 5 }
  filter:
    title: How a bitmap is sampled
    values: { NEAREST: 0, BILINEAR: 1 }
  wrap:
    title: What lies beyond a bitmap's edge
    values: { BORDER: 0, REPEAT: 1 }
    assumed: As on the FT81x, REPEAT needs a layout whose sides are powers of two.
  channel:
    title: Where a swizzled channel comes from
    values: { ZERO: 0, ONE: 1, RED: 2, GREEN: 3, BLUE: 4, ALPHA: 5 }
  format:
    title: The pixel format of a bitmap
    values:
      ARGB1555:     { value: 0,  title: 16 bits a pixel }
      L1:           { value: 1,  title: 1 bit a pixel }
      L4:           { value: 2,  title: 4 bits a pixel }
      L8:           { value: 3,  title: 8 bits a pixel }
      RGB332:       { value: 4,  title: 8 bits a pixel }
      ARGB2:        { value: 5,  title: 8 bits a pixel }
      ARGB4:        { value: 6,  title: 16 bits a pixel }
      RGB565:       { value: 7,  title: 16 bits a pixel }
      TEXT8X8:      9
      TEXTVGA:      10
      BARGRAPH:     11
      PALETTED565:  { value: 14, title: 8 bits a pixel }
      PALETTED4444: { value: 15, title: 8 bits a pixel }
      PALETTED8:    { value: 16, title: 8 bits a pixel }
      L2:           { value: 17, title: 2 bits a pixel }
      GLFORMAT:     { value: 31, title: The format that BITMAP_EXT_FORMAT gives }
    assumed: >-
      Rows start on a byte. Pixels of 16 bits are little-endian, with the channels in the name's order from the top
      bit. L1, L2 and L4 have the leftmost pixel in the top bits, and act as alpha.
  astc-format:
    title: The block size of an ASTC bitmap
    values: { ASTC_4X4: 0x93B0, ASTC_5X4: 0x93B1, ASTC_5X5: 0x93B2, ASTC_6X5: 0x93B3, ASTC_6X6: 0x93B4,
              ASTC_8X5: 0x93B5, ASTC_8X6: 0x93B6, ASTC_8X8: 0x93B7, ASTC_10X5: 0x93B8, ASTC_10X6: 0x93B9,
              ASTC_10X8: 0x93BA, ASTC_10X10: 0x93BB, ASTC_12X10: 0x93BC, ASTC_12X12: 0x93BD }
  sketch-format:
    title: The pixel format of a sketch
    values: { L1: 1, L8: 3 }
  snapshot-format:
    title: The pixel format of a snapshot
    values: { ARGB4: 6, RGB565: 7, ARGB8: 0x20 }
    assumed: One source gives the values.
  animation-loop:
    title: What an animation does at its end
    values: { ONCE: 0, LOOP: 1, HOLD: 2 }
  interrupt:
    title: An event that can interrupt the host
    is: interrupts
    values:
      SWAP:         { value: 0x01, title: The display lists were swapped }
      TOUCH:        { value: 0x02, title: The chip's own touch engine saw a touch }
      TAG:          { value: 0x04, title: The touched tag changed }
      SOUND:        { value: 0x08, title: A sound effect ended }
      PLAYBACK:     { value: 0x10, title: Audio playback ended }
      CMDEMPTY:     { value: 0x20, title: The FIFO ran empty }
      CMDFLAG:      { value: 0x40, title: CMD_INTERRUPT ran }
      CONVCOMPLETE: { value: 0x80, title: A touch sample is ready }
    assumed: As on the FT81x, a coprocessor fault raises CMDEMPTY too.

options:
  OPT_MONO:       { value: 1,     title: Decodes to grey }
  OPT_NODL:       { value: 2,     title: Adds nothing to the display list }
  OPT_NOTEAR:     { value: 4,     title: Waits for the scan so that video does not tear }
  OPT_FULLSCREEN: { value: 8,     title: Scales to the screen }
  OPT_MEDIAFIFO:  { value: 16,    title: Takes the data from the media FIFO, is: data-source, java-name: media-fifo }
  OPT_SOUND:      { value: 32,    title: Plays the sound too }
  OPT_FLASH:      { value: 64,    title: Takes the data from the flash, is: data-source }
  OPT_OVERLAY:    { value: 128,   title: Adds the video to the current display list }
  OPT_SIGNED:     { value: 256,   title: Reads the number as signed, is: sign }
  OPT_CENTERX:    { value: 512,   title: Centres on x }
  OPT_CENTERY:    { value: 1024,  title: Centres on y }
  OPT_CENTER:     { value: 1536,  title: Centres both ways }
  OPT_RIGHTX:     { value: 2048,  title: Ends at x }
  OPT_FORMAT:     { value: 4096,  title: Reads the text as a format with arguments after it, is: format }
  OPT_FILL:       { value: 8192,  title: Wraps lines at the fill width }
  OPT_FLAT:       { value: 256,   title: Leaves out the 3D effect }
  OPT_NOBACK:     { value: 4096,  title: Leaves out the background }
  OPT_NOTICKS:    { value: 8192,  title: Leaves out the ticks }
  OPT_NOHM:       { value: 16384, title: Leaves out the hour and minute hands }
  OPT_NOPOINTER:  { value: 16384, title: Leaves out the pointer }
  OPT_NOSECS:     { value: 32768, title: Leaves out the second hand }
  OPT_NOHANDS:    { value: 49152, title: Leaves out all hands }

display-list:
  DISPLAY: { code: 0x00, is: display, title: Ends the list }
  BITMAP_SOURCE:
    code: 0x01
    title: Says where the current handle's bitmap is
    fields: { address: { bits: "23:0", title: "a byte address or, with bit 23 set, a 32-byte block of flash" } }
    assumed: Bridgetek and py-bteve have 24 bits, and Riedel has 22.
  CLEAR_COLOR_RGB:
    code: 0x02
    title: Sets the colour that CLEAR fills with; at first black
    fields: { rgb: { bits: "23:0", as: rgb, title: the colour as 0xRRGGBB } }
  TAG:
    code: 0x03
    title: Sets the tag of what is drawn next; at first 255
    fields: { tag: { bits: "7:0", title: what a look-up finds there } }
  COLOR_RGB:
    code: 0x04
    title: Sets the drawing colour, which also tints bitmaps; at first white
    fields: { rgb: { bits: "23:0", as: rgb, title: the colour as 0xRRGGBB } }
  BITMAP_HANDLE:
    code: 0x05
    is: bitmap-handle
    title: Chooses the current bitmap handle; at first 0
    fields: { handle: { bits: "4:0", title: the handle } }
    note: Widgets use handle 15, and 16 to 31 are the ROM fonts.
    assumed: As on the FT81x, a handle keeps its settings from list to list.
  CELL:
    code: 0x06
    is: cell
    title: Chooses the bitmap cell that VERTEX2F draws; at first 0
    fields: { cell: { bits: "6:0", title: the cell } }
    assumed: Cell n starts n times stride times height after the source.
  BITMAP_LAYOUT:
    code: 0x07
    title: Says how the current handle's bitmap lies in memory
    continued-in: BITMAP_LAYOUT_H
    fields:
      format: { bits: "23:19", of: format }
      stride: { bits: "18:9", title: the bytes in a row }
      height: { bits: "8:0", title: the rows }
  BITMAP_SIZE:
    code: 0x08
    title: Says how the current handle's bitmap is drawn
    continued-in: BITMAP_SIZE_H
    fields:
      filter: { bits: 20, of: filter }
      wrap-x: { bits: 19, of: wrap }
      wrap-y: { bits: 18, of: wrap }
      width:  { bits: "17:9", title: the drawn width in pixels }
      height: { bits: "8:0", title: the drawn height in pixels }
    assumed: A size of 0 means 2048.
  ALPHA_FUNC:
    code: 0x09
    title: Sets the alpha test; at first ALWAYS
    fields: { test: { bits: "10:8", of: comparison }, reference: { bits: "7:0", title: the alpha to compare with } }
  STENCIL_FUNC:
    code: 0x0A
    title: Sets the stencil test; at first ALWAYS
    fields:
      test:      { bits: "18:16", of: comparison }
      reference: { bits: "15:8", title: the value to compare with }
      mask:      { bits: "7:0", title: the bits that count }
  BLEND_FUNC:
    code: 0x0B
    title: Sets how new and old colours mix; at first SRC_ALPHA and ONE_MINUS_SRC_ALPHA
    fields:
      source:      { bits: "5:3", of: blend, title: the weight of the new colour }
      destination: { bits: "2:0", of: blend, title: the weight of the old colour }
  STENCIL_OP:
    code: 0x0C
    title: Sets how drawing changes the stencil; at first KEEP
    fields:
      fail: { bits: "5:3", of: stencil-op, title: where the stencil test fails }
      pass: { bits: "2:0", of: stencil-op, title: where it passes }
  POINT_SIZE:
    code: 0x0D
    title: Sets the radius of points; at first 1 pixel
    fields: { radius: { bits: "12:0", fraction-bits: 4, title: the radius in pixels } }
  LINE_WIDTH:
    code: 0x0E
    title: Sets the width of lines; at first 2 pixels
    fields: { width: { bits: "11:0", fraction-bits: 3, title: the whole width in pixels } }
    note: The chip counts half the width in sixteenths of a pixel. Rectangles grow and are rounded by that half.
  CLEAR_COLOR_A:
    code: 0x0F
    title: Sets the alpha that CLEAR fills with; at first 0
    fields: { alpha: { bits: "7:0", title: the opacity } }
  COLOR_A:
    code: 0x10
    title: Sets the drawing alpha; at first 255
    fields: { alpha: { bits: "7:0", title: the opacity } }
    assumed: py-bteve starts it at 255, and a table of the FT800 guide at 0.
  CLEAR_STENCIL:
    code: 0x11
    title: Sets the stencil value that CLEAR fills with; at first 0
    fields: { value: { bits: "7:0", title: the stencil value } }
  CLEAR_TAG:
    code: 0x12
    title: Sets the tag that CLEAR fills with; at first 0
    fields: { tag: { bits: "7:0", title: the tag } }
  STENCIL_MASK:
    code: 0x13
    title: Chooses the stencil bits that drawing may change; at first all
    fields: { mask: { bits: "7:0", title: the bits } }
  TAG_MASK:
    code: 0x14
    title: Says whether drawing changes tags; at first it does
    fields: { enabled: { bits: 0, title: whether tags are written } }
  BITMAP_TRANSFORM_A:
    code: 0x15
    title: Sets the bitmap columns for each screen column; at first 1
    fields:
      precise: { bits: 17, as: precision, fraction-bits: 15 }
      factor:  { bits: "16:0", signed: true, fraction-bits: 8 }
  BITMAP_TRANSFORM_B:
    code: 0x16
    title: Sets the bitmap columns for each screen row; at first 0
    fields:
      precise: { bits: 17, as: precision, fraction-bits: 15 }
      factor:  { bits: "16:0", signed: true, fraction-bits: 8 }
  BITMAP_TRANSFORM_C:
    code: 0x17
    title: Sets the first bitmap column; at first 0
    fields: { offset: { bits: "23:0", signed: true, fraction-bits: 8, title: the offset in pixels } }
    assumed: Bridgetek and py-bteve have 24 bits, and Riedel has 17.
  BITMAP_TRANSFORM_D:
    code: 0x18
    title: Sets the bitmap rows for each screen column; at first 0
    fields:
      precise: { bits: 17, as: precision, fraction-bits: 15 }
      factor:  { bits: "16:0", signed: true, fraction-bits: 8 }
  BITMAP_TRANSFORM_E:
    code: 0x19
    title: Sets the bitmap rows for each screen row; at first 1
    fields:
      precise: { bits: 17, as: precision, fraction-bits: 15 }
      factor:  { bits: "16:0", signed: true, fraction-bits: 8 }
  BITMAP_TRANSFORM_F:
    code: 0x1A
    title: Sets the first bitmap row; at first 0
    fields: { offset: { bits: "23:0", signed: true, fraction-bits: 8, title: the offset in pixels } }
    assumed: Bridgetek and py-bteve have 24 bits, and Riedel has 17.
  SCISSOR_XY:
    code: 0x1B
    title: Sets the top left of the area that drawing may change; at first that of the screen
    fields: { x: { bits: "21:11", title: its first column }, y: { bits: "10:0", title: its first row } }
  SCISSOR_SIZE:
    code: 0x1C
    title: Sets the size of the area that drawing may change; at first all of the screen
    fields:
      width:  { bits: "23:12", title: its width in pixels }
      height: { bits: "11:0", title: its height in pixels }
  CALL:
    code: 0x1D
    title: Runs another part of the list until its RETURN
    fields: { destination: { bits: "15:0", max: 2047, title: the index of a word } }
    assumed: Calls nest four deep.
  JUMP:
    code: 0x1E
    title: Goes on at another part of the list
    fields: { destination: { bits: "15:0", max: 2047, title: the index of a word } }
  BEGIN:
    code: 0x1F
    is: begin
    title: Chooses what the next vertices draw
    fields: { primitive: { bits: "3:0", of: primitive } }
    assumed: One source says that widgets leave another primitive chosen, so begin again after one.
  COLOR_MASK:
    code: 0x20
    title: Chooses the channels that drawing may change; at first all
    fields:
      red:   { bits: 3, title: whether red is written }
      green: { bits: 2, title: whether green is written }
      blue:  { bits: 1, title: whether blue is written }
      alpha: { bits: 0, title: whether alpha is written }
  END: { code: 0x21, is: end, title: Ends the primitive }
  SAVE_CONTEXT:
    code: 0x22
    is: save-context
    title: Pushes the graphics state, on a stack of four
    assumed: As on the FT81x, a fifth drops the oldest, and widgets use one.
  RESTORE_CONTEXT:
    code: 0x23
    is: restore-context
    title: Pops the graphics state
    assumed: As on the FT81x, an empty stack gives the first state.
  RETURN: { code: 0x24, java-name: return-from-call, title: Goes back to the last CALL }
  MACRO:
    code: 0x25
    title: Runs the word in REG_MACRO_0 or REG_MACRO_1
    fields: { macro: { bits: 0, as: number, title: which of the two } }
  CLEAR:
    code: 0x26
    is: clear
    title: Clears the scissor area
    fields:
      color:   { bits: 2, title: whether to clear the colours }
      stencil: { bits: 1, title: whether to clear the stencil }
      tag:     { bits: 0, title: whether to clear the tags }
  VERTEX_FORMAT:
    code: 0x27
    is: vertex-format
    title: Sets how finely VERTEX2F places vertices; at first in sixteenths of a pixel
    fields: { fraction-bits: { bits: "2:0", max: 4, title: each bit fewer doubles the range } }
    assumed: Values above 4 are not used.
  BITMAP_LAYOUT_H:
    code: 0x28
    title: Sets the high bits of the current handle's layout
    fields:
      stride: { bits: "3:2", title: the stride divided by 1024 }
      height: { bits: "1:0", title: the height divided by 512 }
  BITMAP_SIZE_H:
    code: 0x29
    title: Sets the high bits of the current handle's size
    fields:
      width:  { bits: "3:2", title: the width divided by 512 }
      height: { bits: "1:0", title: the height divided by 512 }
  PALETTE_SOURCE:
    code: 0x2A
    title: Says where the palette is; at first 0
    fields: { address: { bits: "21:0", multiple-of: 2, title: its address } }
    assumed: One source gives the alignment.
  VERTEX_TRANSLATE_X:
    code: 0x2B
    title: Shifts all later vertices to the right; at first by 0
    fields: { x: { bits: "16:0", signed: true, fraction-bits: 4, title: the shift in pixels } }
  VERTEX_TRANSLATE_Y:
    code: 0x2C
    title: Shifts all later vertices down; at first by 0
    fields: { y: { bits: "16:0", signed: true, fraction-bits: 4, title: the shift in pixels } }
  NOP: { code: 0x2D, title: Does nothing }
  BITMAP_EXT_FORMAT:
    code: 0x2E
    title: Sets the current handle's format, where its layout says GLFORMAT
    fields: { format: { bits: "15:0", of: [astc-format, format] } }
  BITMAP_SWIZZLE:
    code: 0x2F
    title: Rearranges the channels of the current handle's bitmap
    fields:
      red:   { bits: "11:9", of: channel }
      green: { bits: "8:6", of: channel }
      blue:  { bits: "5:3", of: channel }
      alpha: { bits: "2:0", of: channel }
    assumed: It acts only on GLFORMAT.
  VERTEX2F:
    code: 1
    code-bits: "31:30"
    is: vertex2f
    title: Adds a vertex
    fields:
      x: { bits: "29:15", signed: true, title: its column }
      y: { bits: "14:0", signed: true, title: its row }
  VERTEX2II:
    code: 2
    code-bits: "31:30"
    title: Adds a vertex at a whole pixel, with a bitmap handle and cell
    fields:
      x:      { bits: "29:21", title: its column }
      y:      { bits: "20:12", title: its row }
      handle: { bits: "11:7", title: the bitmap handle }
      cell:   { bits: "6:0", title: the bitmap's cell }
    note: To reach further than 511, use VERTEX2F.

types:            # kinds of argument that several commands take
  column:  { type: s16, title: a column in pixels }
  row:     { type: s16, title: a row in pixels }
  left:    { type: s16, title: the left edge in pixels }
  top:     { type: s16, title: the top edge in pixels }
  width:   { type: s16, min: 0, title: the width in pixels }
  height:  { type: s16, min: 0, title: the height in pixels }
  radius:  { type: s16, min: 0, title: the radius in pixels }
  font:    { type: s16, min: 0, max: 31, title: a font's handle; the ROM fonts start at 16 }
  handle:  { type: u32, max: 31, title: a bitmap handle }
  value:   { type: u16, title: the value to show }
  range:   { type: u16, title: the value at the far end }
  rgb:     { type: u32, as: rgb, title: a colour as 0xRRGGBB }
  argb:    { type: u32, title: a colour as 0xAARRGGBB }
  address: { type: u32, max: 0x3FFFFF, title: an address in the chip's memory }
  flash:   { type: u32, max: 0xFFFFFFF, title: "an address in flash, counted from 0" }
  bytes:   { type: u32, max: 0x10000000, title: a number of bytes }
  length:  { type: u32, as: length }
  factor:  { type: s32, fraction-bits: 16, title: a factor }
  angle:   { type: s32, as: angle, title: a clockwise angle }
  channel: { type: s32, title: the animation's channel }
  point:   { type: s32, title: a coordinate on the screen }
  texel:   { type: s32, title: a coordinate in the bitmap }
  element: { type: s32, title: an element of the matrix in 16.16 fixed point }
  success: { type: u32, as: flag, title: whether it succeeded }

commands:
  CMD_DLSTART:
    code: 0x00
    size: 4
    is: dlstart
    java-name: dl-start
    title: Starts a display list
    assumed: It waits for a pending swap.
  CMD_SWAP: { code: 0x01, size: 4, is: swap, title: "Shows the display list, which must end with DISPLAY" }
  CMD_INTERRUPT:
    code: 0x02
    size: 8
    title: Raises the CMDFLAG interrupt after a delay
    arguments: { milliseconds: { type: u32, max: 0x7FFFFFFF, title: the delay } }
  CMD_BGCOLOR:
    code: 0x09
    size: 8
    java-name: bg-color
    title: Sets the background colour of widgets; at first 0x002040
    arguments: { rgb: rgb }
    assumed: As on the FT81x, it holds from frame to frame.
  CMD_FGCOLOR:
    code: 0x0A
    size: 8
    java-name: fg-color
    title: Sets the foreground colour of widgets; at first 0x003870
    arguments: { rgb: rgb }
    assumed: As on the FT81x, it holds from frame to frame.
  CMD_GRADIENT:
    code: 0x0B
    size: 20
    title: Fills the scissor area with a blend between the colours of two points
    arguments: { x0: column, y0: row, rgb0: rgb, x1: column, y1: row, rgb1: rgb }
  CMD_TEXT:
    code: 0x0C
    size: 12
    title: Draws text
    arguments:
      x: column
      y: row
      font: font
      options: { type: u16, options: [OPT_CENTERX, OPT_CENTERY, OPT_CENTER, OPT_RIGHTX, OPT_FILL, OPT_FORMAT] }
    tail: text
    assumed: One source says that a newline breaks the line.
  CMD_BUTTON:
    code: 0x0D
    size: 16
    title: Draws a button
    arguments:
      x: left
      y: top
      width: width
      height: height
      font: font
      options: { type: u16, options: [OPT_FLAT, OPT_FILL, OPT_FORMAT] }
    tail: text
  CMD_KEYS:
    code: 0x0E
    size: 16
    title: Draws a row of keys, each tagged with its character
    arguments:
      x: left
      y: top
      width: width
      height: height
      font: font
      options: { type: u16, options: [OPT_FLAT, OPT_CENTER],
                 fields: { pressed: { bits: "7:0", title: "the key to draw pressed, or 0" } } }
    tail: ascii
  CMD_PROGRESS:
    code: 0x0F
    size: 20
    title: Draws a progress bar
    arguments:
      x: left
      y: top
      width: width
      height: height
      options: { type: u16, options: [OPT_FLAT] }
      value: value
      range: range
  CMD_SLIDER:
    code: 0x10
    size: 20
    title: Draws a slider
    arguments:
      x: left
      y: top
      width: width
      height: height
      options: { type: u16, options: [OPT_FLAT] }
      value: value
      range: range
  CMD_SCROLLBAR:
    code: 0x11
    size: 20
    title: Draws a scroll bar
    arguments:
      x: left
      y: top
      width: width
      height: height
      options: { type: u16, options: [OPT_FLAT] }
      value: value
      size: { type: u16, title: "the length of the knob, in the units of the range" }
      range: range
  CMD_TOGGLE:
    code: 0x12
    size: 16
    title: Draws a switch with two labels
    arguments:
      x: left
      y: top
      width: width
      font: font
      options: { type: u16, options: [OPT_FLAT, OPT_FORMAT] }
      state: { type: u16, title: the place of the knob; the ends show the first and the second label }
    tail: labels
  CMD_GAUGE:
    code: 0x13
    size: 20
    title: Draws a gauge around a point
    arguments:
      x: column
      y: row
      radius: radius
      options: { type: u16, options: [OPT_FLAT, OPT_NOBACK, OPT_NOTICKS, OPT_NOPOINTER] }
      major: { type: u16, title: the large divisions }
      minor: { type: u16, title: the small divisions in each }
      value: value
      range: range
  CMD_CLOCK:
    code: 0x14
    size: 20
    title: Draws a clock around a point
    arguments:
      x: column
      y: row
      radius: radius
      options: { type: u16, options: [OPT_FLAT, OPT_NOBACK, OPT_NOTICKS, OPT_NOHM, OPT_NOSECS, OPT_NOHANDS] }
      hours: u16
      minutes: u16
      seconds: u16
      milliseconds: u16
  CMD_CALIBRATE:
    code: 0x15
    size: 8
    swaps: true
    title: Calibrates the chip's own touch engine
    results: { ok: success }
    note: It blocks until that engine sees taps, which it never does where touch is wired to the host.
    assumed: It is taken to put its own lists on the screen.
  CMD_SPINNER:
    code: 0x16
    size: 12
    swaps: true
    title: Shows a spinner around a point until CMD_STOP
    arguments:
      x: column
      y: row
      style: { type: u16, max: 3, title: its shape }
      scale: { type: u16, max: 2, title: its size }
    assumed: One source gives the ranges. It is taken to put its own lists on the screen.
  CMD_STOP: { code: 0x17, size: 4, title: "Ends a spinner, screen saver or sketch" }
  CMD_MEMCRC:
    code: 0x18
    size: 16
    java-name: mem-crc
    title: Computes the CRC-32 of memory
    arguments: { address: address, count: bytes }
    results: { crc: { type: u32, title: the CRC } }
    assumed: It is the CRC of zlib.
  CMD_REGREAD:
    code: 0x19
    size: 12
    java-name: reg-read
    title: Reads a register in turn with other commands
    arguments: { address: address }
    results: { value: { type: u32, title: its value } }
  CMD_MEMWRITE:
    code: 0x1A
    size: 12
    writes-memory: true
    java-name: mem-write
    title: Writes to memory or registers
    arguments: { address: address, count: length }
    tail: data
  CMD_MEMSET:
    code: 0x1B
    size: 16
    writes-memory: true
    is: memset
    java-name: mem-set
    title: Fills memory with a byte
    arguments: { address: address, value: { type: u32, max: 255, title: the byte }, count: bytes }
  CMD_MEMZERO:
    code: 0x1C
    size: 12
    writes-memory: true
    java-name: mem-zero
    title: Fills memory with zeros
    arguments: { address: address, count: bytes }
  CMD_MEMCPY:
    code: 0x1D
    size: 16
    writes-memory: true
    is: memcpy
    java-name: mem-copy
    title: Copies memory
    arguments: { destination: address, source: address, count: bytes }
  CMD_APPEND:
    code: 0x1E
    size: 12
    title: Adds words from graphics memory to the display list
    arguments: { address: address, count: { type: bytes, multiple-of: 4 } }
  CMD_SNAPSHOT:
    code: 0x1F
    size: 8
    writes-memory: true
    title: Copies the screen to graphics memory
    arguments: { address: address }
  CMD_BITMAP_TRANSFORM:
    code: 0x21
    size: 56
    title: Sets the matrix that maps three points of a bitmap to three of the screen
    arguments:
      x0: point
      y0: point
      x1: point
      y1: point
      x2: point
      y2: point
      tx0: texel
      ty0: texel
      tx1: texel
      ty1: texel
      tx2: texel
      ty2: texel
    results: { ok: success }
  CMD_INFLATE:
    code: 0x22
    size: 8
    writes-memory: true
    is: inflate
    title: Unpacks a zlib stream into memory
    arguments: { address: address }
    tail: data
    assumed: The chip waits for the rest of a stream that is cut short.
  CMD_GETPTR:
    code: 0x23
    size: 8
    java-name: get-ptr
    title: Finds the end of what was last unpacked
    results: { end: { type: u32, title: the first address after it } }
  CMD_LOADIMAGE:
    code: 0x24
    size: 12
    writes-memory: true
    is: loadimage
    java-name: load-image
    title: Decodes a JPEG or PNG file into memory
    arguments:
      address: address
      options: { type: u32, options: [OPT_MONO, OPT_NODL, OPT_FULLSCREEN, OPT_MEDIAFIFO, OPT_FLASH] }
    tail: data
    assumed: A progressive JPEG and an interlaced or 16-bit PNG are faults.
  CMD_GETPROPS:
    code: 0x25
    size: 16
    java-name: get-props
    title: Describes the image that was last decoded
    results:
      address: address
      width: { type: u32, title: the width in pixels }
      height: { type: u32, title: the height in pixels }
  CMD_LOADIDENTITY: { code: 0x26, size: 4, java-name: load-identity, title: Resets the matrix }
  CMD_TRANSLATE:
    code: 0x27
    size: 12
    title: Adds a shift to the matrix
    arguments: { x: { type: factor, title: pixels to the right }, y: { type: factor, title: pixels down } }
  CMD_SCALE:
    code: 0x28
    size: 12
    title: Adds a scaling to the matrix
    arguments: { x: factor, y: factor }
  CMD_ROTATE:
    code: 0x29
    size: 8
    title: Adds a turn to the matrix
    arguments: { degrees: angle }
  CMD_SETMATRIX: { code: 0x2A, size: 4, java-name: set-matrix, title: Makes the matrix the bitmap transform }
  CMD_SETFONT:
    code: 0x2B
    size: 12
    java-name: set-font
    title: Registers a font whose handle is already set up
    arguments: { font: handle, address: address }
  CMD_TRACK:
    code: 0x2C
    size: 16
    title: Tracks the chip's own touches in an area
    arguments:
      x: left
      y: top
      width: width
      height: height
      tag: { type: s16, min: 0, max: 255, title: the tag of what is there }
  CMD_DIAL:
    code: 0x2D
    size: 16
    title: Draws a dial around a point
    arguments:
      x: column
      y: row
      radius: radius
      options: { type: u16, options: [OPT_FLAT] }
      value: { type: u16, title: "the place of its mark, with 65536 to a turn" }
  CMD_NUMBER:
    code: 0x2E
    size: 16
    title: Draws a number
    arguments:
      x: column
      y: row
      font: font
      options: { type: u16, options: [OPT_CENTERX, OPT_CENTERY, OPT_CENTER, OPT_RIGHTX, OPT_SIGNED],
                 fields: { digits: { bits: "7:0", title: "the digits to pad to with zeros, or 0" } } }
      number: { type: s32, title: "the number, with a minus sign if it is negative" }
    assumed: The count of digits may fill the low byte of the options.
  CMD_SCREENSAVER:
    code: 0x2F
    size: 4
    swaps: true
    java-name: screen-saver
    title: Moves the vertex in REG_MACRO_0 about until CMD_STOP
    assumed: What it moves, and that it puts its own lists on the screen, is common knowledge that no source confirmed.
  CMD_SKETCH:
    code: 0x30
    size: 20
    writes-memory: true
    title: Paints the chip's own touches into a bitmap until CMD_STOP
    arguments:
      x: left
      y: top
      width: width
      height: height
      address: address
      format: { type: u16, of: sketch-format }
  CMD_LOGO:
    code: 0x31
    size: 4
    writes-memory: true
    swaps: true
    title: Plays the maker's logo
    assumed: >-
      One source says that it has ended when both FIFO pointers read 0. It is taken to overwrite graphics memory, and
      to put its own lists on the screen.
  CMD_COLDSTART: { code: 0x32, size: 4, java-name: cold-start, title: Resets the coprocessor's state }
  CMD_GETMATRIX:
    code: 0x33
    size: 28
    java-name: get-matrix
    title: Reads the matrix
    results: { a: element, b: element, c: element, d: element, e: element, f: element }
  CMD_GRADCOLOR:
    code: 0x34
    size: 8
    java-name: grad-color
    title: Sets the highlight colour of widgets
    arguments: { rgb: rgb }
    assumed: As on the FT81x, it is white at first.
  CMD_SETROTATE:
    code: 0x36
    size: 8
    is: setrotate
    java-name: set-rotate
    title: Turns the screen
    arguments: { code: { type: u32, max: 7, title: a value of REG_ROTATE } }
    note: The driver does not learn of it. Prefer the display's own rotation.
  CMD_SNAPSHOT2:
    code: 0x37
    size: 20
    writes-memory: true
    title: Copies part of the screen to graphics memory
    arguments:
      format: { type: u32, of: snapshot-format }
      address: address
      x: left
      y: top
      width: width
      height: height
  CMD_SETBASE:
    code: 0x38
    size: 8
    java-name: set-base
    title: Sets the base of numbers; at first 10
    arguments: { base: { type: u32, min: 2, max: 36, title: the base } }
  CMD_MEDIAFIFO:
    code: 0x39
    size: 12
    java-name: media-fifo
    title: Sets up the media FIFO
    arguments: { address: { type: address, multiple-of: 4 }, size: { type: bytes, multiple-of: 4 } }
  CMD_PLAYVIDEO:
    code: 0x3A
    size: 8
    writes-memory: true
    swaps: true
    java-name: play-video
    title: Plays a motion-JPEG AVI file
    arguments:
      options:
        type: u32
        options: [OPT_NODL, OPT_NOTEAR, OPT_FULLSCREEN, OPT_SOUND, OPT_OVERLAY, OPT_MEDIAFIFO, OPT_FLASH]
    tail: data
    assumed: It is taken to overwrite graphics memory, and to put its own lists on the screen.
  CMD_SETFONT2:
    code: 0x3B
    size: 16
    java-name: set-font2
    title: Registers a font and sets up its handle, which becomes the current one
    arguments: { font: handle, address: address, first-character: { type: u32, title: the code of its first glyph } }
  CMD_SETSCRATCH:
    code: 0x3C
    size: 8
    java-name: set-scratch
    title: Chooses the handle that widgets use; at first 15
    arguments: { handle: handle }
  CMD_ROMFONT:
    code: 0x3F
    size: 12
    java-name: rom-font
    title: Gives a ROM font a handle, which becomes the current one
    arguments: { font: handle, slot: { type: u32, min: 16, max: 34, title: the ROM font } }
    note: Fonts 32 to 34 have no handle until then.
  CMD_VIDEOSTART: { code: 0x40, size: 4, java-name: video-start, title: Starts decoding a video from the media FIFO }
  CMD_VIDEOFRAME:
    code: 0x41
    size: 12
    writes-memory: true
    java-name: video-frame
    title: Decodes a video's next frame
    arguments: { destination: address, flag: { type: address, title: where the chip notes whether more follow } }
    assumed: One source first writes the byte 2 to 0x309156 with CMD_MEMWRITE.
  CMD_SYNC: { code: 0x42, size: 4, title: Waits for the vertical blanking }
  CMD_SETBITMAP:
    code: 0x43
    size: 16
    is: setbitmap
    java-name: set-bitmap
    title: Sets the current handle's source, layout and size
    arguments:
      source: { type: u32, max: 0xFFFFFF, title: as for BITMAP_SOURCE }
      format: { type: u16, of: [format, astc-format] }
      width: width
      height: height
  CMD_FLASHERASE: { code: 0x44, size: 4, java-name: flash-erase, title: Erases all of the flash }
  CMD_FLASHWRITE:
    code: 0x45
    size: 12
    java-name: flash-write
    title: Writes to erased flash
    arguments: { destination: { type: flash, multiple-of: 256 }, count: { type: length, multiple-of: 256 } }
    tail: data
  CMD_FLASHREAD:
    code: 0x46
    size: 16
    writes-memory: true
    java-name: flash-read
    title: Copies from flash to memory
    arguments:
      destination: { type: address, multiple-of: 4 }
      source: { type: flash, multiple-of: 64 }
      count: { type: bytes, multiple-of: 4 }
  CMD_FLASHUPDATE:
    code: 0x47
    size: 16
    java-name: flash-update
    title: Copies from memory to flash
    arguments:
      destination: { type: flash, multiple-of: 4096 }
      source: { type: address, multiple-of: 4 }
      count: { type: bytes, multiple-of: 4096 }
  CMD_FLASHDETACH: { code: 0x48, size: 4, java-name: flash-detach, title: Lets go of the flash }
  CMD_FLASHATTACH:
    code: 0x49
    size: 4
    java-name: flash-attach
    title: Connects to the flash
    note: After a coprocessor fault, send this and CMD_FLASHFAST again.
  CMD_FLASHFAST:
    code: 0x4A
    size: 8
    java-name: flash-fast
    title: Runs the flash at full speed
    results: { status: { type: u32, title: 0 for success } }
    note: The failures are 0xE001 for no usable flash, 0xE002 for no header, 0xE003 for a corrupt header,
      0xE004 for the wrong blob and 0xE005 for a failed speed test.
  CMD_FLASHSPIDESEL: { code: 0x4B, size: 4, java-name: flash-spi-deselect, title: Deselects the detached flash }
  CMD_FLASHSPITX:
    code: 0x4C
    size: 8
    java-name: flash-spi-tx
    title: Sends bytes to the detached flash
    arguments: { count: length }
    tail: data
  CMD_FLASHSPIRX:
    code: 0x4D
    size: 12
    writes-memory: true
    java-name: flash-spi-rx
    title: Receives bytes from the detached flash
    arguments: { address: address, count: bytes }
  CMD_FLASHSOURCE:
    code: 0x4E
    size: 8
    java-name: flash-source
    title: Says where commands find their data in flash
    arguments: { address: { type: flash, multiple-of: 64 } }
  CMD_CLEARCACHE:
    code: 0x4F
    size: 4
    java-name: clear-cache
    title: Empties the cache of the flash
    assumed: One source says to show two empty lists first.
  CMD_INFLATE2:
    code: 0x50
    size: 12
    writes-memory: true
    title: Unpacks a zlib stream into memory
    arguments: { address: address, options: { type: u32, options: [OPT_MEDIAFIFO, OPT_FLASH] } }
    tail: data
  CMD_ROTATEAROUND:
    code: 0x51
    size: 20
    java-name: rotate-around
    title: Adds a turn and a scaling about a point to the matrix
    arguments: { x: { type: s32, title: its column }, y: { type: s32, title: its row }, degrees: angle, scale: factor }
  CMD_RESETFONTS: { code: 0x52, size: 4, java-name: reset-fonts, title: Gives handles 16 to 31 their ROM fonts again }
  CMD_ANIMSTART:
    code: 0x53
    size: 16
    java-name: anim-start
    title: Starts an animation
    arguments: { channel: channel, address: flash, loop: { type: u32, of: animation-loop } }
  CMD_ANIMSTOP:
    code: 0x54
    size: 8
    java-name: anim-stop
    title: Stops an animation
    arguments: { channel: channel }
  CMD_ANIMXY:
    code: 0x55
    size: 12
    java-name: anim-xy
    title: Places an animation
    arguments: { channel: channel, x: column, y: row }
  CMD_ANIMDRAW:
    code: 0x56
    size: 8
    java-name: anim-draw
    title: Draws an animation
    arguments: { channel: channel }
  CMD_GRADIENTA:
    code: 0x57
    size: 20
    java-name: gradient-a
    title: Fills the scissor area with a blend between two colours with alpha
    arguments: { x0: column, y0: row, argb0: argb, x1: column, y1: row, argb1: argb }
  CMD_FILLWIDTH:
    code: 0x58
    size: 8
    java-name: fill-width
    title: Sets the width at which the option FILL wraps text
    arguments: { width: { type: u32, max: 0x7FFFFFFF, title: the width in pixels } }
  CMD_APPENDF:
    code: 0x59
    size: 12
    java-name: append-f
    title: Adds words from flash to the display list
    arguments: { address: { type: flash, multiple-of: 64 }, count: { type: bytes, multiple-of: 4 } }
  CMD_ANIMFRAME:
    code: 0x5A
    size: 16
    java-name: anim-frame
    title: Draws one frame of an animation
    arguments: { x: column, y: row, address: flash, frame: { type: u32, max: 0x7FFFFFFF, title: its number } }
  CMD_NOP: { code: 0x5B, size: 4, java-name: coprocessor-nop, title: "Does nothing, without adding to the display list" }
  CMD_VIDEOSTARTF: { code: 0x5F, size: 4, java-name: video-start-f, title: Starts decoding a video from flash }
