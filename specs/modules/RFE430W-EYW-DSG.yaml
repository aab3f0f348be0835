format: 1
module: RFE430W-EYW-DSG
extends: WF43WTYBEDSG0    # the same glass, tables and init values, behind another connector
vendor: Raystar
description: 4.3-inch IPS TFT, 480 x 272, with capacitive touch.
datasheet: { revision: B, date: 2022-04-18 }

panel: { section: "3" }
touch: { section: "3" }
backlight-polarity: { section: "8.2" }

notes:
  - The touch chip, an "ILI2130 or equivalent" (section 3), is wired to the host and not to the controller.
  - Section 13.2 gives the touch chip's power sequence only as a figure, which is not transcribed.

connectors:
  CON1: null
  CON2: null
  CON3: null
  CON4: null
  SD: null
  CON5:
    section: "4.1"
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

electrical:
  ratings:   { section: "7" }
  supplies:  { section: "8.1" }
  backlight: { section: "8.2" }
  inputs:
    section: "8.3"
    limits:
      VIL: { max: 0.3VDD }
      VIH: { min: 0.7VDD, typ: null, max: VDD }
    notes: At VDD = 3.3 V.

timing:
  spi:        { section: "9.1" }
  spi-speed:  { section: "4.2" }
  reset:      { section: "9.2" }
  rgb:        { section: "10.2" }
  rgb-bus:    { section: "10.3" }
  i2c-100khz: { section: "13.1" }
  i2c-400khz: { section: "13.1" }

init: { section: "14" }

errata:
  no-quad: null
  backlight-notes: { section: "8.2" }
  chip-name:       { section: "9.1" }
  humidity-sign:   { section: "7" }
  pin-directions:
    section: "4.1"
    printed: 0 as the direction of MISO and CINT, and none for PD_N and CRST
    used: O for the first two, and I for the others
    why: Their functions say so.
  temperature-unit:
    section: "7"
    printed: no unit
    used: degC
    why: The WF43WTYBEDSG0 datasheet prints the same numbers in degC.
  supply-remark:
    section: "8.1"
    printed: 5 as the remark on VLED
    used: no remark
    why: The table has no note 5, and the WF43WTYBEDSG0 datasheet has a dash there.
  pwm-frequency:
    section: "8.2"
    printed: '") - Y" as the typical PWM frequency'
    used: no typical value
    why: The cell is garbled, and the WF43WTYBEDSG0 datasheet leaves it empty.
  clock-low-symbol:
    section: "9.1"
    printed: Tsciki
    used: Tsckl
    why: The symbol is garbled. The WF43WTYBEDSG0 datasheet has Tsckl in that row.
  porches:
    section: "10.2"
    printed: Thbp twice, with a typical 40 and 43, a garbled symbol for Thfp, and Tvbp twice
    used: 3, 43 and 43 for Thbp, and 2, 12 and 12 for Tvbp
    why: Only 43 gives the typical period of 531, and the table's note and the WF43WTYBEDSG0 datasheet agree.
  sync-registers:
    section: "14"
    printed: REG_HSYNC00 and REG_VSYNC00, without values
    used: 0 for REG_HSYNC0 and REG_VSYNC0
    why: The space between name and value is lost. The chip has no registers of the printed names.
