format: 1
module: FAST
extends: WF43HSIAEDNGB
timing:
  ac:
    limits:
      Th: { is: h.period, min: 60, typ: 60, max: 65, unit: us }
  rgb:
    limits:
      Thdisp: { typ: 800 }
