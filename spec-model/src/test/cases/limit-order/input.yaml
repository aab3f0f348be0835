format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
timing:
  bus:
    section: "7.1"
    limits:
      Fclk: { min: 8, typ: 19, max: 12, unit: MHz }
      trod: { min: 80, max: 20, unit: ns }
