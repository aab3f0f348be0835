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
      Th:     { is: h.period, min: 485, typ: 531, max: 598, unit: DCLK }
      Thdisp: { is: h.active, typ: 480, unit: DCLK }
      Thbp:   { is: h.back-porch, min: 3, typ: 43, max: 43, unit: DCLK }
      Thfp:   { is: h.front-porch, min: 2, typ: 8, max: 57, unit: DCLK }
      Thw:    { is: h.sync, typ: 4, unit: DCLK }
