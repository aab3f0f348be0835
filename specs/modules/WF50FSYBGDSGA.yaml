format: 1
module: WF50FSYBGDSGA
vendor: Winstar
description: 5-inch IPS TFT, 800 x 480, with capacitive touch.
datasheet: { revision: D, date: 2023-08-07 }
controller: BT815

panel:
  section: "3"
  width: 800
  height: 480
  active-area: [108 mm, 64.8 mm]

clock-source:
  value: internal
  assumed: the datasheet names no crystal, and the internal oscillator starts with or without one
backlight-polarity:
  section: "5.2"
  value: active-low
  assumed: the backlight table's notes 4 and 5 say so of this module, but its note 7 says the opposite of the chip

notes:
  - Section 3 names the controller with its package letter, as BT815Q.
  - The touch chip, an "ILI2130 or equivalent" (section 3), is wired to the host and not to the controller.
  - Section 7.2 gives the RGB bus timing, and sections 12.2 and 12.3 the touch chip's power sequences, only as
    figures, which are not transcribed.

connectors:
  CON5:
    section: "9.1"
    pins:
      1:     { name: VDD, io: P, note: 3.3 V supply }
      2:     { name: GND, io: P }
      3:     { name: SCK, io: I, role: spi.clock }
      4:     { name: MISO, io: O, role: spi.miso, note: Data line 1 in dual and quad mode }
      5:     { name: MOSI, io: I, role: spi.mosi, note: Data line 0 in dual and quad mode }
      6:     { name: CS, io: I, role: spi.select }
      7:     { name: INT, io: OD/O, role: interrupt, note: Active low. Open drain unless set to push-pull }
      8:     { name: PD_N, io: I, role: reset, note: Active low. Powers the chip down and resets it }
      9:     { name: GPIO2, io: I/O }
      10:    { name: GPIO3, io: I/O }
      11:    { name: IO2, io: I/O, role: spi.io2, note: GPIO0 in single and dual mode }
      12:    { name: IO3, io: I/O, role: spi.io3, note: GPIO1 in single and dual mode }
      13:    { name: CSCL, io: I, role: touch.scl }
      14:    { name: CSDA, io: I/O, role: touch.sda }
      15:    { name: CRST, io: I, role: touch.reset }
      16:    { name: CINT, io: O, role: touch.interrupt }
      17-18: { name: VLED, io: P, note: 5 V supply }
      19-20: { name: GND, io: P }
  CON8:
    section: "9.1"
    note: The same signals as CON5.
    pins:
      1:     { name: VDD, io: P, note: 3.3 V supply }
      2:     { name: GND, io: P }
      3:     { name: SCK, io: I, role: spi.clock }
      4:     { name: MISO, io: O, role: spi.miso, note: Data line 1 in dual and quad mode }
      5:     { name: MOSI, io: I, role: spi.mosi, note: Data line 0 in dual and quad mode }
      6:     { name: CS, io: I, role: spi.select }
      7:     { name: INT, io: OD/O, role: interrupt, note: Active low. Open drain unless set to push-pull }
      8:     { name: PD_N, io: I, role: reset, note: Active low. Powers the chip down and resets it }
      9:     { name: GPIO2, io: I/O }
      10:    { name: GPIO3, io: I/O }
      11:    { name: IO2, io: I/O, role: spi.io2, note: GPIO0 in single and dual mode }
      12:    { name: IO3, io: I/O, role: spi.io3, note: GPIO1 in single and dual mode }
      13:    { name: CSCL, io: I, role: touch.scl }
      14:    { name: CSDA, io: I/O, role: touch.sda }
      15:    { name: CRST, io: I, role: touch.reset }
      16:    { name: CINT, io: O, role: touch.interrupt }
      17-18: { name: VLED, io: P, note: 5 V supply }
      19-20: { name: GND, io: P }
  CTP:
    section: "12"
    note: The touch panel's own tail. A host reaches it through CON5 or CON8.
    pins: { 1: VSS, 2: VDDT, 3: SCL, 4: NC, 5: SDA, 6: NC, 7: RST, 8: NC, 9: INT, 10: VSS }

touch:
  section: "3"
  controller: ILI2130
  range: [16384, 16384]
  firmware: [0x07, 0x00, 0x00, 0x00, 0xA1, 0x25, 0x50, 0x00]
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
      IDD:  { is: supply.current, typ: 147, max: 220, unit: mA, item: Current of VDD, note: With the touch chip }
      VLED: { is: supply.voltage, min: 4.5, typ: 5, max: 5.5, unit: V, item: Backlight supply }
      ILED: { is: supply.current, typ: 334, max: 500, unit: mA, item: Current of VLED }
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
      VIL: { is: input.low,  min: 0,      max: 0.3VDD, unit: V, item: Low input level }
      VIH: { is: input.high, min: 0.7VDD, max: VDD,    unit: V, item: High input level }
    notes: At VDD = 3.3 V.

timing:
  spi:
    section: "6.1"
    title: SPI interface timing
    limits:
      Tsclk:  { is: spi.period,         min: 33.3, unit: ns, item: Clock period, interfaces: [spi, spi-dual] }
      Tsclk4: { is: spi.period,         min: 33.3, unit: ns, item: Clock period, interfaces: spi-quad, symbol: Tsclk }
      Tsckl:  { is: spi.low,            min: 13,   unit: ns, item: Clock low }
      Tsckh:  { is: spi.high,           min: 13,   unit: ns, item: Clock high }
      Tsac:   { is: spi.cs-setup,       min: 3,    unit: ns, item: SPI access time }
      Tisu:   { is: spi.data-setup,     min: 3,    unit: ns, item: Input set-up }
      Tih:    { is: spi.data-hold,      min: 0,    unit: ns, item: Input hold }
      Tzo:    { is: spi.output-enable,  max: 11,   unit: ns, item: Output enable delay }
      Toz:    { is: spi.output-disable, max: 10,   unit: ns, item: Output disable delay }
      Tod:    { is: spi.output-delay,   max: 11,   unit: ns, item: Output data delay }
      Tcsh:   { is: spi.cs-hold,        min: 0,    unit: ns, item: Chip select hold }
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
    section: "7.3"
    title: Parallel 24-bit RGB input timing
    back-porch-includes-sync: true   # the typical period is active + back porch + front porch
    limits:
      Fclk:   { is: pixel-clock,   min: 23,  typ: 25,  max: 27,  unit: MHz, item: DCLK frequency }
      Th:     { is: h.period,      min: 808, typ: 816, max: 896, unit: DCLK, item: Period }
      Thdisp: { is: h.active,                typ: 800,           unit: DCLK, item: Display period }
      Thbp:   { is: h.back-porch,  min: 4,   typ: 8,   max: 48,  unit: DCLK, item: Back porch }
      Thfp:   { is: h.front-porch, min: 4,   typ: 8,   max: 48,  unit: DCLK, item: Front porch }
      Thw:    { is: h.sync,        min: 2,   typ: 4,   max: 8,   unit: DCLK, item: Pulse width }
      Tv:     { is: v.period,      min: 492, typ: 496, max: 504, unit: HSYNC, item: Period }
      Tvdisp: { is: v.active,                typ: 480,           unit: HSYNC, item: Display period }
      Tvbp:   { is: v.back-porch,  min: 6,   typ: 8,   max: 12,  unit: HSYNC, item: Back porch }
      Tvfp:   { is: v.front-porch, min: 6,   typ: 8,   max: 12,  unit: HSYNC, item: Front porch }
      Tvw:    { is: v.sync,        min: 2,   typ: 4,   max: 8,   unit: HSYNC, item: Pulse width }
    notes:
      - The panel takes SYNC mode with DE at GND, DE mode with both syncs at GND, and SYNC-DE mode.
      - At VDD = 3.3 V and 25 degC.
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
    - REG_HSIZE: 800
    - REG_VSIZE: 480
    - REG_HCYCLE: 816
    - REG_HOFFSET: 8
    - REG_HSYNC0: 0
    - REG_HSYNC1: 4
    - REG_VCYCLE: 496
    - REG_VOFFSET: 8
    - REG_VSYNC0: 0
    - REG_VSYNC1: 4
    - REG_SWIZZLE: 0
    - REG_PCLK_POL: 1
    - REG_CSPREAD: 0

errata:
  backlight-notes:
    section: "5.2"
    printed: notes 4 and 5, that the light is on while PWM is low, and note 7, that a duty of 0 is off
    used: on while PWM is low
    why: Notes 4 and 5 speak of this module, and note 7 of the chip alone. Half duty is lit either way.
  io-voltage:
    section: "9.2"
    printed: a direct connection to a host with 1.8 to 3.3 V signals
    used: the input levels of section 5.3
    why: A high level is at least 0.7 VDD, which is 2.31 V, so 1.8 V is too little.
