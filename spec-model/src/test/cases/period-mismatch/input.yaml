format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init: { steps: [] }
timing:
  rgb:
    section: "7.3"
    limits:
      Fclk: { is: pixel-clock, min: 8, typ: 9, max: 12, unit: MHz }
      Tclk: { is: pixel-period, min: 38, typ: 111, max: 125, unit: ns }
