format: 1
module: WF43HSIAEDNGB
vendor: Winstar
description: 4.3-inch TN TFT, 480 x 272, with 24-bit parallel RGB and capacitive touch.

panel:
  section: "3"
  width: 480
  height: 272
  active-area: [95.04 mm, 53.856 mm]

rgb:                      # DE's polarity and the sampling edge are only drawn (7.2, 7.4), so they stay assumed
  section: "9.1"
  hsync: active-low
  vsync: active-low

notes:
  - The module measures 105.5 x 67.2 x 4.6 mm, with a dot pitch of 0.066 x 0.198 mm and a glare surface (section 3).
  - The glass is transmissive and normally white, viewed from 12 o'clock, with grey inversion at 6 o'clock (section 3).
  - The backlight is bare LEDs between VLED+ and VLED-. It needs a current source of about 25 V.
  - >-
    Optics at 25 degC and 38 mA (section 8): brightness at least 700 and typically 800 cd/m2; contrast at least 250
    and typically 350; response typically 30 and at most 45 ms; white at x 0.28, 0.30, 0.33 and y 0.31, 0.33, 0.36
    (min, typ, max); a contrast of 10 out to at least 55 and typically 65 degrees left and right, and 45 and 55 degrees
    up and down.
  - >-
    Reliability tests (section 11): 200 hours each stored at 80 and -30 degC and running at 70 and -20 degC; 96 hours at
    60 degC and 90 % RH; 10 cycles between -20 and 70 degC; vibration of 1.5 mm at 10 to 55 Hz for 15 minutes an axis;
    10 discharges from 150 pF through 330 ohms, of 600 V by contact and 800 V through air.
  - The timing diagrams (sections 7.2, 7.4 and 7.5) and the drawings (sections 10, 12 and 13) are not transcribed.

connectors:
  LCM:
    section: "9.1"
    pins:
      1:     { name: VLED-, note: Backlight cathode }
      2:     { name: VLED+, note: Backlight anode }
      3:     { name: GND, note: Power ground }
      4:     { name: VDD, note: Supply }
      5-12:  { name: R0~R7, role: rgb.red, note: Red data with R0 the lowest bit }
      13-20: { name: G0~G7, role: rgb.green, note: Green data with G0 the lowest bit }
      21-28: { name: B0~B7, role: rgb.blue, note: Blue data with B0 the lowest bit }
      29:    { name: GND, note: Power ground }
      30:    { name: CLK, role: rgb.clock, note: Pixel clock }
      31:    { name: DISP, role: rgb.disp, note: Display on or off }
      32:    { name: HSYNC, role: rgb.hsync, note: Horizontal sync of negative polarity }
      33:    { name: VSYNC, role: rgb.vsync, note: Vertical sync of negative polarity }
      34:    { name: DE, role: rgb.de, note: Data enable }
      35:    NC
      36:    { name: GND, note: Power ground }
      37-40: NC
  CTP:
    section: "9.2"
    pins:
      1:  { name: VSS, note: Analog ground }
      2:  { name: VDDT, note: Supply of 3.3 V }
      3:  { name: SCL, role: touch.scl, note: I2C clock }
      4:  NC
      5:  { name: SDA, role: touch.sda, note: I2C data }
      6:  NC
      7:  { name: /RST, role: touch.reset, note: Active low }
      8:  { name: /WAKE, role: touch.wake, note: Interrupt from the host }
      9:  { name: /INT, role: touch.interrupt, note: Interrupt to the host }
      10: { name: VSS, note: Analog ground }

touch:
  section: "12"
  controller: FT5x06
  address: 0x38
  range: [480, 272]
  firmware: 0x08
  assumed:
    - The datasheet does not name the chip. Its report is the five-point map of the FT5x06.
    - The datasheet gives neither range nor orientation. They are taken to be the screen's.
    - Section 3 prints firmware version 8, which is taken to be the byte 0x08.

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
      VDD:               { is: supply.voltage, min: 3.1, typ: 3.3, max: 3.6, unit: V, item: Supply voltage }
      IDD:               { is: supply.current, typ: 22, max: 33, unit: mA, item: Supply current, note: Of VDD alone }
      Power consumption: { is: supply.power, typ: 72.6, max: 118.5, unit: mW }
      VDDT:              { is: supply.voltage, min: 2.8, max: 3.3, unit: V, item: Supply of the touch logic }
  backlight:
    section: "5.2"
    title: LED driving conditions
    limits:
      LED current:       { is: backlight.current, typ: 38, max: 40, unit: mA, note: Keep it under the maximum }
      Power consumption: { is: backlight.power, typ: 927.2, max: 1024, unit: mW }
      VLED+:             { is: backlight.voltage, min: 23.2, typ: 24.4, max: 25.6, unit: V, item: LED voltage }
      LED life time:     { is: backlight.life, typ: 50000, unit: hr, note: One LED at 25 degC until half brightness }
    notes: The LEDs are one group.
  inputs:
    section: "6"
    title: DC characteristics
    limits:
      VIL: { is: input.low,  min: 0,      max: 0.3VDD, unit: V, item: Low input level }
      VIH: { is: input.high, min: 0.7VDD, max: VDD,    unit: V, item: High input level }

timing:
  ac:
    section: "7.1"
    title: AC characteristics
    limits:
      TPOR:  { is: supply.rise-time, max: 20, unit: ms, item: VDD slew time, note: From 0 V to 99 % of VDD }
      tRSTW: { is: reset.pulse, min: 10, typ: 50, unit: us, item: GRB pulse width, note: With 10 kohm and 1 uF }
      Tcw:   { is: pixel-duty, min: 40, typ: 50, max: 60, unit: "%", item: CLK pulse duty }
      Thw:   { is: h.sync, min: 1, unit: DCLK, item: Hsync width }
      Th:    { is: h.period, min: 55, typ: 60, max: 65, unit: us, item: Hsync period }
      Tvst:  { is: rgb.vsync-setup, min: 12, unit: ns, item: Vsync set-up }
      Tvhd:  { is: rgb.vsync-hold,  min: 12, unit: ns, item: Vsync hold }
      Thst:  { is: rgb.hsync-setup, min: 12, unit: ns, item: Hsync set-up }
      Thhd:  { is: rgb.hsync-hold,  min: 12, unit: ns, item: Hsync hold }
      Tdsu:  { is: rgb.data-setup,  min: 12, unit: ns, item: Data set-up }
      Tdhd:  { is: rgb.data-hold,   min: 12, unit: ns, item: Data hold }
      Tdest: { is: rgb.de-setup,    min: 10, unit: ns, item: DE set-up }
      Tdehd: { is: rgb.de-hold,     min: 10, unit: ns, item: DE hold }
    notes: At VDD = 3.3 V and 25 degC.
  rgb:
    section: "7.3"
    title: Parallel SYNC-DE mode RGB timing
    back-porch-includes-sync: true    # Th = Thdisp + Thbp + Thfp in all three columns, and likewise Tv
    limits:
      Fclk:   { is: pixel-clock,   min: 8,   typ: 9,   max: 12,  unit: MHz,  item: CLK frequency }
      Tclk:   { is: pixel-period,  min: 83,  typ: 111, max: 125, unit: ns,   item: DCLK period }
      Th:     { is: h.period,      min: 485, typ: 531, max: 598, unit: DCLK, item: HSYNC period }
      Thdisp: { is: h.active,                typ: 480,           unit: DCLK, item: HSYNC display period }
      Thbp:   { is: h.back-porch,  min: 3,   typ: 43,  max: 43,  unit: DCLK, item: HSYNC back porch }
      Thfp:   { is: h.front-porch, min: 2,   typ: 8,   max: 75,  unit: DCLK, item: HSYNC front porch }
      Thw:    { is: h.sync,        min: 2,   typ: 4,   max: 75,  unit: DCLK, item: HSYNC pulse width }
      Tv:     { is: v.period,      min: 276, typ: 292, max: 321, unit: H,    item: VSYNC period }
      Tvdisp: { is: v.active,                typ: 272,           unit: H,    item: VSYNC display period }
      Tvbp:   { is: v.back-porch,  min: 2,   typ: 12,  max: 12,  unit: H,    item: VSYNC back porch }
      Tvfp:   { is: v.front-porch, min: 2,   typ: 8,   max: 37,  unit: H,    item: VSYNC front porch }
      Tvw:    { is: v.sync,        min: 2,   typ: 4,   max: 37,  unit: H,    item: VSYNC pulse width }
  i2c:
    section: "12.1"
    title: CTP I2C timing
    limits:
      fSCL:    { is: i2c.clock,       min: 0, max: 400, unit: kHz, item: SCL frequency }
      tBUF:    { is: i2c.bus-free,    min: 4.7, unit: us, item: Bus free time between a STOP and a START }
      tHD;STA: { is: i2c.start-hold,  min: 4.0, unit: us, item: Hold time of a (repeated) START }
      tSU;DAT: { is: i2c.data-setup,  min: 250, unit: ns, item: Data set-up }
      tSU;STA: { is: i2c.start-setup, min: 4.7, unit: us, item: Set-up time of a repeated START }
      tSU;STO: { is: i2c.stop-setup,  min: 4.0, unit: us, item: Set-up time of a STOP }
    notes: The table prints no symbols. These are the I2C specification's.

errata:
  dot-matrix:
    section: "3"
    printed: 480 x RGBxX272
    used: 480 x 272
    why: Sections 7.3 and 10 give that size.
  temperature-unit:
    section: "4"
    printed: the unit T, and "Temp. =60" in the note
    used: degC, and up to 60 degC
    why: Section 11 gives the same temperatures in degC, and the note goes on with those above 60.
  power-maximum:
    section: "5.1"
    printed: 1185 mw
    used: 118.5 mW
    why: The point is lost. 3.6 V times 33 mA is 118.8 mW, and the typical value is 72.6 mW.
  volts:
    section: "5.1"
    printed: the units \Y/, \% and \Y, here and in sections 5.2 and 6
    used: V
    why: Each of those rows is a voltage.
  input-levels:
    section: "6"
    printed: Vi, ViH, 0.3vDD and 0.7vDD
    used: VIL, VIH, 0.3VDD and 0.7VDD
    why: The rows are the low and the high input level.
  slew-unit:
    section: "7.1"
    printed: TPOR in Ms, from OV
    used: ms, from 0 V
    why: A supply does not rise for megaseconds.
  no-reset-pin:
    section: "7.1"
    printed: a GRB pulse width, tRSTW
    used: the row, but no reset pin
    why: The connector of section 9.1 has no GRB pin, so a host cannot reset the panel.
  de-hold:
    section: "7.1"
    printed: Tdehd as a second "DE setup time"
    used: DE's hold time
    why: The symbol ends like the other hold times, and Tdest is the set-up time.
  front-porches:
    section: "7.3"
    printed: Thip and Tvip
    used: Thfp and Tvfp
    why: The rows are the front porches, beside Thbp and Tvbp.
  hsync-minimum:
    section: "7.1"
    printed: a least Thw of 1, and of 2 in section 7.3
    used: both rows, so that 2 decides
    why: The tables contradict each other, and the stricter value meets both.
    silences: tables-disagree Thw min 1 and 2
  pulse-maxima:
    section: "7.3"
    printed: Thw up to 75 and Tvw up to 37
    used: the same, although a mode's pulses cannot pass 43 and 12
    why: The back porches hold the pulses and end at 43 and 12. The printed maxima are those of the front porches.
    silences:
      - pulse-exceeds-porch Thw max 75 Thbp max 43
      - pulse-exceeds-porch Tvw max 37 Tvbp max 12
  line-period:
    section: "7.1"
    printed: a line period of 55 to 65 us, beside a clock of 8 to 12 MHz in section 7.3
    used: both rows
    why: No line is long enough for 12 MHz. At the typical 531 clocks, only 8.17 to 9.65 MHz meets both.
    silences: conflicting-limits Th min 55 Fclk max 12
  i2c-mode:
    section: "12.1"
    printed: a clock of up to 400 kHz, beside set-up and hold times of 4.0 and 4.7 us
    used: all rows as printed
    why: Those times belong to 100 kHz. An ordinary master keeps them at 100 kHz and breaks them at 400 kHz.
    silences: slow-i2c-times fSCL max 400 tHD;STA min 4
  optics:
    section: "8"
    printed: 0.28 |1 0.30 | 0.33 for Wx, 0310331036 for Wy, .ms and cd/m
    used: 0.28, 0.30 and 0.33; 0.31, 0.33 and 0.36; ms and cd/m2
    why: Points and rules of the table have run into the digits.
  data-pins:
    section: "9.1"
    printed: RO, GO, Gl, BO and Bl
    used: R0, G0, G1, B0 and B1
    why: Letters stand for the digits of a numbered bus.
  touch-reset:
    section: "9.2"
    printed: IRST, and /IRST in section 12
    used: /RST
    why: The pin is an active-low reset, and its neighbours are /WAKE and /INT.
  i2c-name:
    section: "9.2"
    printed: 12C, here and in section 12
    used: I2C
    why: The pins are SCL and SDA.
  discharge:
    section: "11"
    printed: VS=1600V/(contact), +800v(air), RS=330(2
    used: 600 V by contact and 800 V through air, of either sign, and 330 ohms
    why: The 1 and the + are both read as a plus-minus sign, since a contact test is the lower one. This is uncertain.
  touch-supply:
    section: "12"
    printed: VDD for pin 2
    used: VDDT
    why: Sections 5.1 and 9.2 call it so, and VDD is the panel's supply.
