format: 1
module: WF43WTYBEDSG0
vendor: Winstar
description: 4.3-inch IPS TFT, 480 x 272, with capacitive touch and an SD slot, as an Arduino Uno shield.
datasheet: { revision: B, date: 2022-04-18 }
controller: BT815

panel:
  section: "3"
  width: 480
  height: 272
  active-area: [95.04 mm, 53.856 mm]

clock-source:
  value: internal
  assumed: the datasheet names no crystal, and the internal oscillator starts with or without one
backlight-polarity:
  section: "5.2"
  value: active-low
  assumed: the backlight table's notes 4 and 5 say so of this module, but its note 7 says the opposite of the chip

notes:
  - The SD slot shares SCK, MOSI and MISO with the controller. Keep CS_SD high while the display is selected.
  - The touch chip, an "ILI2130 or equivalent" (section 3), is wired to the host and not to the controller.
  - Sections 12.2 and 12.3 give the touch chip's power sequences only as figures, which are not transcribed.

connectors:
  CON1:
    section: "9.1"
    pins:
      1:    { name: INT, io: OD/O, role: interrupt, note: Active low. Open drain unless set to push-pull }
      2:    { name: CS_SD, io: I, note: Selects the SD card }
      3:    { name: CS, io: I, role: spi.select }
      4:    { name: MOSI, io: I, role: spi.mosi, note: Data line 0 in dual mode. Shared with the SD slot }
      5:    { name: MISO, io: O, role: spi.miso, note: Data line 1 in dual mode. Shared with the SD slot }
      6:    { name: SCK, io: I, role: spi.clock, note: Shared with the SD slot }
      7:    { name: GND, io: P }
      8-10: NC
  CON2:
    section: "9.1"
    pins:
      1-3:  NC
      4:    { name: NC(CardDetct), io: N, note: SD card detect as an option }
      5-7:  NC
      8:    { name: PD_N, io: I, role: reset, note: Active low. Powers the chip down and resets it }
  CON3:
    section: "9.1"
    pins:
      1-3:  NC
      4:    { name: VDD, io: P, note: 3.3 V supply }
      5:    { name: VLED, io: P, note: 5 V supply }
      6-7:  { name: GND, io: P }
      8:    NC
  CON4:
    section: "9.1"
    pins:
      1-2:  NC
      3:    { name: CINT, io: O, role: touch.interrupt }
      4:    { name: CRST, io: I, role: touch.reset }
      5:    { name: CSDA, io: I/O, role: touch.sda }
      6:    { name: CSCL, io: I, role: touch.scl }
  SD:
    section: "9.1"
    note: The card slot. A host reaches it through CON1.
    pins:
      1:    NC
      2:    { name: CS_SD, io: I }
      3:    { name: MOSI, io: I }
      4:    { name: VDD, io: P, note: 3.3 V supply }
      5:    { name: SCK, io: I }
      6:    { name: GND, io: P }
      7:    { name: MISO, io: O }
      8:    NC
      9:    { name: NC(CardDetct), io: N, note: SD card detect }

touch:
  section: "3"
  controller: ILI2130
  range: [16384, 16384]
  firmware: [0x07, 0x00, 0x00, 0x00, 0x01, 0x0C, 0x11, 0x43]
  assumed:
    - The datasheet gives no orientation. The chip's x and y are taken to run as the screen's do.
    - The datasheet gives no number of fingers. Up to ten are accepted.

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
      VDD:  { is: supply.voltage, min: 3.1, typ: 3.3, max: 3.5, unit: V, item: Logic supply }
      IDD:  { is: supply.current, typ: 100, max: 150, unit: mA, item: Current of VDD, note: With the touch chip }
      VLED: { is: supply.voltage, min: 4.5, typ: 5, max: 5.5, unit: V, item: Backlight supply }
      ILED: { is: supply.current, typ: 200, max: 300, unit: mA, item: Current of VLED }
    notes: The typical currents hold at VDD = 3.3 V, VLED = 5 V and 25 degC.
  backlight:
    section: "5.2"
    title: Backlight PWM conditions
    limits:
      PWM duty:      { is: backlight.pwm-duty, min: 0, max: 100, unit: "%" }
      PWM frequency: { is: backlight.pwm-frequency, min: 250, max: 10 kHz, unit: Hz }
      LED life time: { is: backlight.life, typ: 50000, unit: hr, note: One LED at 25 degC until half brightness }
    notes:
      - By notes 4 and 5, the backlight is on while the PWM signal is low.
      - By note 6, that signal is the controller's BACKLIGHT pin.
      - By note 7, REG_PWM_DUTY is off at 0 and fully on at 128, and the pin is low while DISP is.
  inputs:
    section: "5.3"
    title: SPI and touch input levels
    limits:
      VIL: { is: input.low,  min: 0,   unit: V, item: Low input level }
      VIH: { is: input.high, typ: VCC, unit: V, item: High input level }
    notes: VCC is the signal level of SPI and touch. The table holds at VCC = 5 V.

timing:
  spi:
    section: "6.1"
    title: SPI interface timing
    limits:
      Tsclk:  { is: spi.period,         min: 33.3, unit: ns, item: Clock period, interfaces: [spi, spi-dual] }
      Tsclk4: { is: spi.period,         min: 33.3, unit: ns, item: Clock period, interfaces: spi-quad, symbol: Tsclk }
      Tsckl:  { is: spi.low,            min: 13,   unit: ns, item: Clock low }
      Tsclkh: { is: spi.high,           min: 13,   unit: ns, item: Clock high }
      Tsac:   { is: spi.cs-setup,       min: 3,    unit: ns, item: SPI access time }
      Tisu:   { is: spi.data-setup,     min: 3,    unit: ns, item: Input set-up }
      Tih:    { is: spi.data-hold,      min: 0,    unit: ns, item: Input hold }
      Tzo:    { is: spi.output-enable,  max: 11,   unit: ns, item: Output enable delay }
      Toz:    { is: spi.output-disable, max: 10,   unit: ns, item: Output disable delay }
      Tod:    { is: spi.output-delay,   max: 11,   unit: ns, item: Output data delay }
      Tcsnh:  { is: spi.cs-hold,        min: 0,    unit: ns, item: Chip select hold }
    notes:
      - At VDD = 3.3 V.
      - Only a figure defines Tsac. It is assumed to run from the fall of chip select to the first clock edge.
  spi-speed:
    section: "9.2"
    title: QSPI channel selection
    limits:
      Max bus speed: { is: spi.clock, max: 30, unit: MHz, note: "In single, dual and quad mode" }
    notes:
      - Only SPI mode 0 is supported.
      - In dual and quad mode nobody drives the data lines during a read's dummy byte, so they need pull resistors.
  reset:
    section: "6.2"
    title: Power-on reset
    limits:
      PD_N low: { is: reset.pulse, min: 5, unit: ms, item: Reset pulse }
  rgb:
    section: "7.2"
    title: Parallel 24-bit RGB input timing
    back-porch-includes-sync: true   # the typical period is active + back porch + front porch
    limits:
      Fclk:   { is: pixel-clock,   min: 8,   typ: 9,   max: 12,  unit: MHz, item: DCLK frequency }
      Tclk:   { is: pixel-period,  min: 83,  typ: 111, max: 125, unit: ns, item: DCLK period }
      Th:     { is: h.period,      min: 485, typ: 531, max: 598, unit: DCLK, item: Period }
      Thdisp: { is: h.active,                typ: 480,           unit: DCLK, item: Display period }
      Thbp:   { is: h.back-porch,  min: 3,   typ: 43,  max: 43,  unit: DCLK, item: Back porch }
      Thfp:   { is: h.front-porch, min: 2,   typ: 8,   max: 75,  unit: DCLK, item: Front porch }
      Thw:    { is: h.sync,        min: 2,   typ: 4,   max: 43,  unit: DCLK, item: Pulse width }
      Tv:     { is: v.period,      min: 276, typ: 292, max: 321, unit: HSYNC, item: Period }
      Tvdisp: { is: v.active,                typ: 272,           unit: HSYNC, item: Display period }
      Tvbp:   { is: v.back-porch,  min: 2,   typ: 12,  max: 12,  unit: HSYNC, item: Back porch }
      Tvfp:   { is: v.front-porch, min: 2,   typ: 8,   max: 37,  unit: HSYNC, item: Front porch }
      Tvw:    { is: v.sync,        min: 2,   typ: 4,   max: 12,  unit: HSYNC, item: Pulse width }
      Thbp in SYNC mode: { symbol: Thbp, is: h.back-porch, min: 43, max: 43, unit: DCLK, sync-mode: sync, note: From the note }
      Tvbp in SYNC mode: { symbol: Tvbp, is: v.back-porch, min: 12, max: 12, unit: HSYNC, sync-mode: sync, note: From the note }
    notes:
      - SYNC mode needs Thbp = 43 and Tvbp = 12. DE mode does not.
      - In SYNC mode, H_BLANKING[7:0] sets Thbp and V_BLANKING[7:0] sets Tvbp.
      - The panel takes SYNC mode with DE at GND, DE mode with both syncs at GND, and SYNC-DE mode.
      - At VDD = 3.3 V and 25 degC.
  rgb-bus:
    section: "7.3"
    title: System bus timing for the RGB interface
    limits:
      Tcw:   { is: pixel-duty,      min: 40, typ: 50, max: 60, unit: "%", item: Clock duty }
      Thw:   { is: h.sync,          min: 2,  unit: DCLK, item: HSYNC width }
      Tvst:  { is: rgb.vsync-setup, min: 12, unit: ns, item: VSYNC set-up }
      Tvhd:  { is: rgb.vsync-hold,  min: 12, unit: ns, item: VSYNC hold }
      Thst:  { is: rgb.hsync-setup, min: 12, unit: ns, item: HSYNC set-up }
      Thhd:  { is: rgb.hsync-hold,  min: 12, unit: ns, item: HSYNC hold }
      Tdsu:  { is: rgb.data-setup,  min: 12, unit: ns, item: Data set-up }
      Tdhd:  { is: rgb.data-hold,   min: 12, unit: ns, item: Data hold }
      Tdest: { is: rgb.de-setup,    min: 12, unit: ns, item: DE set-up }
      Tdehd: { is: rgb.de-hold,     min: 12, unit: ns, item: DE hold }
    notes: At VDD = 3.3 V and 25 degC.
  i2c-100khz:
    section: "12.1"
    title: I2C AC characteristics at 100 kHz
    limits:
      FSCL:    { is: i2c.clock,       min: 0, max: 100,  unit: kHz, item: Clock }
      THD;STA: { is: i2c.start-hold,  min: 4,            unit: us, item: START hold }
      TLOW:    { is: i2c.low,         min: 4.7,          unit: us, item: Clock low }
      THIGH:   { is: i2c.high,        min: 4,            unit: us, item: Clock high }
      TSU;STA: { is: i2c.start-setup, min: 4.7,          unit: us, item: Repeated START set-up }
      THD;DAT: { is: i2c.data-hold,   min: 0, max: 3.45, unit: us, item: Data hold }
      TSU;DAT: { is: i2c.data-setup,  min: 250,          unit: ns, item: Data set-up }
      Tr:      { is: rise-time,       max: 1000,         unit: ns, item: Rise of SDA and SCL }
      Tf:      { is: fall-time,       max: 300,          unit: ns, item: Fall of SDA and SCL }
      TSU;STO: { is: i2c.stop-setup,  min: 4,            unit: us, item: STOP set-up }
      TBUF:    { is: i2c.bus-free,    min: 4.7,          unit: us, item: From STOP to START }
  i2c-400khz:
    section: "12.1"
    title: I2C AC characteristics at 400 kHz
    limits:
      FSCL:    { is: i2c.clock,       min: 0, max: 400,  unit: kHz, item: Clock }
      THD;STA: { is: i2c.start-hold,  min: 0.6,          unit: us, item: START hold }
      TLOW:    { is: i2c.low,         min: 1.3,          unit: us, item: Clock low }
      THIGH:   { is: i2c.high,        min: 0.6,          unit: us, item: Clock high }
      TSU;STA: { is: i2c.start-setup, min: 0.6,          unit: us, item: Repeated START set-up }
      THD;DAT: { is: i2c.data-hold,   min: 0, max: 0.9,  unit: us, item: Data hold }
      TSU;DAT: { is: i2c.data-setup,  min: 100,          unit: ns, item: Data set-up }
      Tr:      { is: rise-time,       max: 300,          unit: ns, item: Rise of SDA and SCL }
      Tf:      { is: fall-time,       max: 300,          unit: ns, item: Fall of SDA and SCL }
      TSU;STO: { is: i2c.stop-setup,  min: 0.6,          unit: us, item: STOP set-up }
      TBUF:    { is: i2c.bus-free,    min: 1.3,          unit: us, item: From STOP to START }
      TSP:     { is: i2c.spike,       min: 0, max: 50,   unit: ns, item: Suppressed spikes }

init:
  section: "14"
  steps:
    - REG_HSIZE: 480
    - REG_VSIZE: 272
    - REG_HCYCLE: 548
    - REG_HOFFSET: 43
    - REG_HSYNC0: 0
    - REG_HSYNC1: 41
    - REG_VCYCLE: 292
    - REG_VOFFSET: 12
    - REG_VSYNC0: 0
    - REG_VSYNC1: 10
    - REG_SWIZZLE: 0
    - REG_PCLK_POL: 1
    - REG_CSPREAD: 1

errata:
  no-quad:
    section: "3"
    printed: the interface SPI/QSPI, and quad mode in section 9.2
    used: single and dual SPI
    why: No connector of section 9.1 has IO2 or IO3.
  backlight-notes:
    section: "5.2"
    printed: notes 4 and 5, that the light is on while PWM is low, and note 7, that a duty of 0 is off
    used: on while PWM is low
    why: Notes 4 and 5 speak of this module, and note 7 of the chip alone. Half duty is lit either way.
  chip-name:
    section: "6.1"
    printed: a reference to the BT816Q
    used: BT815
    why: The general specifications name the BT815. The two differ only in their touch engines.
  humidity-sign:
    section: "4"
    printed: a box in place of the sign before 60 degC
    used: up to 60 degC
    why: The next sentence covers the temperatures above.
