format: 1
module: WF24LTYAJDNN0
vendor: Winstar
description: 2.4-inch IPS TFT, 240 x 320, without touch.
datasheet: { revision: C, date: 2020-05-28 }
controller: ILI9341V

panel:
  section: "3"
  width: 240
  height: 320
  active-area: [36.72 mm, 48.96 mm]
  inverted: true          # normally black glass, where the chip expects normally white
  upright: [mirror-x]     # from MADCTL in section 14
  color-order: bgr        # likewise

pixel-formats: [rgb565, rgb666]   # sections 7.2 and 7.3

notes:
  - The controller is "ILI9341V or equivalent" (section 3).
  - The colour order and the upright address order are not printed. They are inferred from MADCTL in section 14.
  - The backlight is bare LEDs between LEDA and LEDK. It needs a current source, and the controller cannot dim it.
  - Section 8 gives the power sequences only as figures, which are not transcribed.

connectors:
  LCM:
    section: "10.1"
    pins:
      1:     { name: GND, io: P }
      2-6:   NC
      7:     { name: VCI, io: P, note: Analog supply }
      8:     { name: IOVCC, io: P, note: Logic supply }
      9:     { name: TE, io: O, role: tearing, note: Low until switched on. Leave open if unused }
      10:    { name: CS, io: I, role: [parallel.select, spi.select] }
      11:    { name: D/CX(SCL), io: I, role: [parallel.dc, spi.clock], note: Tie to IOVCC or GND if unused }
      12:    { name: WR(SPI_D/C), io: I, role: [parallel.write, spi.dc], note: Tie to IOVCC if unused }
      13:    { name: RD, io: I, role: parallel.read, note: Tie to IOVCC if unused }
      14-29: { name: DB0~DB15, io: I/O, role: parallel.data, note: Tie to GND if unused }
      30:    { name: RESET, io: I, role: reset, note: Active low. The chip must be reset to start properly }
      31:    { name: IM0, io: I, role: strap }
      32:    { name: IM1, io: I, role: strap }
      33:    { name: IM2, io: I, role: strap }
      34:    { name: DB16, io: I/O, role: parallel.data, note: Tie to GND if unused }
      35:    { name: DB17, io: I/O, role: parallel.data, note: Tie to GND if unused }
      36-37: { name: LEDK, io: P, note: Backlight cathode }
      38:    { name: LEDA, io: P, note: Backlight anode }
      39:    { name: SDA, io: I/O, role: [spi.mosi, spi.miso], note: Tie to IOVCC or GND if unused }
      40:    { name: NC, io: N, note: Leave open }

interfaces:               # section 10.1; 1 is IOVCC and 0 is GND
  spi-4wire:
    straps: { IM2: 1, IM1: 1, IM0: 0 }
    note: In serial mode pin 11 is the clock and pin 12 is D/C. Tie RD to IOVCC and DB0 to DB17 to GND.
  spi-3wire:
    straps: { IM2: 1, IM1: 0, IM0: 1 }
    note: In serial mode pin 11 is the clock. Tie pin 12 and RD to IOVCC, and DB0 to DB17 to GND.
  parallel-8:  { straps: { IM2: 0, IM1: 0, IM0: 0 }, note: "Tie DB8 to DB17 to GND, and SDA to IOVCC or GND." }
  parallel-9:  { straps: { IM2: 0, IM1: 1, IM0: 0 }, note: "Tie DB9 to DB17 to GND, and SDA to IOVCC or GND." }
  parallel-16: { straps: { IM2: 0, IM1: 0, IM0: 1 }, note: "Tie DB16 and DB17 to GND, and SDA to IOVCC or GND." }
  parallel-18: { straps: { IM2: 0, IM1: 1, IM0: 1 }, note: Tie SDA to IOVCC or GND. }

electrical:
  ratings:
    section: "4"
    title: Absolute maximum ratings
    limits:
      TOP: { is: temperature.operating, min: -20, max: 70, unit: degC, item: Operating temperature }
      TST: { is: temperature.storage,   min: -30, max: 80, unit: degC, item: Storage temperature }
    notes: Up to 60 degC, at most 90 % RH. Above that, less absolute humidity than 90 % RH at 60 degC.
  supplies:
    section: "5.1"
    title: Operating conditions
    limits:
      VCI:   { is: supply.voltage, min: 2.5, max: 3.3, unit: V, item: Analog supply }
      IOVCC: { is: supply.voltage, min: 2.5, max: 3.3, unit: V, item: Logic supply }
      ICC:   { is: supply.current, typ: 6, max: 9, unit: mA, item: Supply current, note: At IOVCC = VCI = VCC = 3.0 V }
    notes: Stay clear of the minimum and the maximum, because of supply noise.
  backlight:
    section: "5.2"
    title: LED driving conditions
    limits:
      LED current:       { is: backlight.current, typ: 80, unit: mA }
      Power consumption: { is: backlight.power, typ: 280, unit: mW }
      VBL+:              { is: backlight.voltage, min: 2.8, typ: 3.5, max: 3.7, unit: V, item: LED voltage }
      LED life time:     { is: backlight.life, min: 50000, unit: hr, note: One LED at 25 degC until half brightness }
    notes: The LEDs are one group.
  inputs:
    section: "6"
    title: DC characteristics
    limits:
      VIL: { is: input.low,  min: 0,      max: 0.3VCC, unit: V, item: Low input level }
      VIH: { is: input.high, min: 0.7VCC, max: VCC,    unit: V, item: High input level }

timing:
  parallel:
    section: "7.1"
    title: 8080 parallel interface
    interfaces: [parallel-8, parallel-9, parallel-16, parallel-18]
    limits:
      tast:   { is: parallel.dc-setup,             min: 0,   unit: ns, item: Address set-up }
      taht:   { is: parallel.dc-hold,              min: 0,   unit: ns, item: Address hold }
      tchw:   { is: parallel.cs-high,              min: 0,   unit: ns, item: Chip select high }
      tcs:    { is: parallel.cs-setup,             min: 15,  unit: ns, item: Chip select set-up (write) }
      trcs:   { is: parallel.read-cs-setup,        min: 45,  unit: ns, item: Chip select set-up (read ID) }
      trcsfm: { is: parallel.memory-read-cs-setup, min: 355, unit: ns, item: Chip select set-up (read FM) }
      tcsf:   { is: parallel.cs-wait,              min: 10,  unit: ns, item: Chip select wait }
      twc:    { is: parallel.write-period,         min: 66,  unit: ns, item: Write cycle }
      twrh:   { is: parallel.write-high,           min: 15,  unit: ns, item: Write pulse high }
      twrl:   { is: parallel.write-low,            min: 15,  unit: ns, item: Write pulse low }
      trcfm:  { is: parallel.memory-read-period,   min: 450, unit: ns, item: Read cycle (FM) }
      trdhfm: { is: parallel.memory-read-high,     min: 90,  unit: ns, item: Read pulse high (FM) }
      trdlfm: { is: parallel.memory-read-low,      min: 355, unit: ns, item: Read pulse low (FM) }
      trc:    { is: parallel.read-period,          min: 160, unit: ns, item: Read cycle (ID) }
      trdh:   { is: parallel.read-high,            min: 90,  unit: ns, item: Read pulse high (ID) }
      trdl:   { is: parallel.read-low,             min: 45,  unit: ns, item: Read pulse low (ID) }
      tdst:   { is: parallel.data-setup,           min: 10,  unit: ns, item: Write data set-up }
      tdht:   { is: parallel.data-hold,            min: 10,  unit: ns, item: Write data hold }
      trat:   { is: parallel.read-access,          max: 40,  unit: ns, item: Read access (ID) }
      tratfm: { is: parallel.memory-read-access,   max: 340, unit: ns, item: Read access (FM) }
      trod:   { is: parallel.output-disable,       min: 20, max: 80, unit: ns, item: Read output disable }
    notes:
      - From -30 to 70 degC, with VDDI from 1.65 to 3.3 V and VCI from 2.5 to 3.3 V.
      - The data lines' maxima hold for a load of 30 pF, and their minima for 8 pF.
      - Inputs are high above 70 % of VDDI and low below 30 %.
  reset:
    section: "7.4"
    title: Reset timing
    limits:
      tRW:        { is: reset.pulse, min: 10, unit: us, item: Reset pulse }
      tRT asleep: { symbol: tRT, is: reset.duration, max: 5,   unit: ms, item: Reset cancel, note: If the chip slept }
      tRT awake:  { symbol: tRT, is: reset.duration, max: 120, unit: ms, item: Reset cancel, note: If it was awake }
    notes:
      - A pulse under 5 us is rejected, and one over 10 us resets. In between, the reset starts.
      - After RESET rises, wait 5 ms before any command and 120 ms before SLPOUT.

init:
  section: "14"
  steps:
    - SLPOUT
    - wait: 150 ms
    - COLMOD: [0x55]
    - GAMSET: [0x01]
    - IFMODE: [0x83]
    - FRMCTR1: [0x00, 0x1B]
    - DISCTRL: [0x0A, 0x02, 0x27, 0x04]
      note: REV suits the glass, so the init needs no INVON.
    - ETMOD: [0x06]
    - PWCTRL1: [0x35]
    - PWCTRL2: [0x10]
    - VMCTRL1: [0x20, 0x21]
    - VMCTRL2: [0xC0]
    - WRCABC: [0x90]
    - TEOFF
    - TEON: [0x01]
    - MADCTL: [0x48]
    - COLMOD: [0x55]
    - GAMSET: [0x01]
    - PGAMCTRL: [0x0F, 0x35, 0x31, 0x0B, 0x0E, 0x06, 0x49, 0xA7, 0x33, 0x07, 0x0F, 0x03, 0x0C, 0x0A, 0x00]
    - NGAMCTRL: [0x00, 0x0A, 0x0F, 0x04, 0x11, 0x08, 0x36, 0x58, 0x4D, 0x07, 0x10, 0x0C, 0x32, 0x34, 0x0F]
    - CASET: [0x00, 0x00, 0x00, 0xEF]
    - PASET: [0x00, 0x00, 0x01, 0x3F]
    - DISPON

errata:
  rgb666-transfers:
    section: "7.3"
    printed: two transfers for each RGB666 pixel on the 16-bit bus
    used: three transfers for two pixels
    why: The table for MDT = 00, the reset value, shows 360 transfers for 240 pixels. The sentence suits the others.
  logic-supply:
    section: "7.1"
    printed: VDDI from 1.65 V, under the timing table
    used: IOVCC from 2.5 V
    why: Sections 5.1 and 10.1 both give 2.5 V as the module's least logic supply.
  reset-delays:
    section: "14"
    printed: delay(3000), delay(5000) and delay(600000) around the reset pulse
    used: the reset timing of section 7.4
    why: The delays have no unit. They suit microseconds, but the next delay suits only milliseconds.
  sleep-out-delay:
    section: "14"
    printed: delay(150), with the comment "Delay 120ms"
    used: 150 ms
    why: The delay has no unit and differs from its comment. As milliseconds it satisfies both.
  porch-comment:
    section: "14"
    printed: command 0xB0 with 0x83, commented "Porch Setting"
    used: IFMODE with 0x83
    why: The porches are 0xB5. RCM 0 is not a listed mode, but IFMODE has no effect on SPI or 8080.
    silences: undocumented-value IFMODE 0x83
  high-gvdd:
    section: "14"
    printed: command 0xC0 with 0x35
    used: the same
    why: >-
      It sets GVDD to 5.5 V, which must stay 0.2 V under DDVDH. By calculation that needs VCI of 2.85 V or more,
      where section 5.1 allows 2.5 V. The init also leaves POWER_A at its reset value, which sets DDVDH to 5.6 V.
  power-control-bit-4:
    section: "14"
    printed: command 0xC1 with 0x10
    used: the same
    why: Bit 4 is not documented, but Linux's ili9341 driver sets it too.
    silences: undocumented-value PWCTRL2 0x10
  color-enhancement:
    section: "14"
    printed: command 0x55 with 0x90, commented as brightness control and colour enhancement
    used: the same
    why: The ILI9341 defines neither bit 7 nor bit 4. The comment and the value match the ST7789's command 0x55.
    silences: undocumented-value WRCABC 0x90
  function-name:
    section: "14"
    printed: the function name ILI9341_WF28J
    used: the code, for this module
    why: The name is another module's, but the code sets this one's size and kind of glass.
