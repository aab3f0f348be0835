format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init: { steps: [] }
timing:
  ac:
    section: "7.1"
    limits:
      Thw: { is: h.sync, min: 1, unit: DCLK }
  rgb:
    section: "7.3"
    limits:
      Thw: { is: h.sync, min: 2, typ: 4, unit: DCLK }
