format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init: { steps: [] }
timing:
  rgb:
    section: "7.3"
    back-porch-includes-sync: true
    limits:
      Thbp:   { is: h.back-porch, min: 3, typ: 43, max: 43, unit: DCLK }
      Thw:    { is: h.sync, min: 2, typ: 4, max: 75, unit: DCLK }
