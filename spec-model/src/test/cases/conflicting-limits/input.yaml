format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init: { steps: [] }
timing:
  ac:
    section: "7.1"
    limits:
      Th:   { is: h.period, min: 55, typ: 60, max: 65, unit: us }
      Tvw:  { is: v.sync, min: 20, unit: H }
      twc:  { is: spi.period, min: 100, unit: ns }
      twrh: { is: spi.high, min: 60, unit: ns }
      twrl: { is: spi.low, min: 60, unit: ns }
  rgb:
    section: "7.3"
    limits:
      Fclk: { is: pixel-clock, min: 8, typ: 9, max: 12, unit: MHz }
      Th:     { is: h.period, min: 485, typ: 531, max: 598, unit: DCLK }
      Tvw: { is: v.sync, max: 12, unit: H }
