format: 1
module: FAST
extends: WF43HSIAEDNGB
timing:
  ac:
    limits:
      Th: { is: h.period, min: 60, typ: 60, max: 65, unit: us }
  rgb:
    limits:
      Fclk: { max: 12 }
      Thdisp: { typ: 480 }
panel: { width: 479 }
