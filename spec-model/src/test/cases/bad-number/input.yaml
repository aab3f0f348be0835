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
      VCI: { min: 3,3, max: 3.6, unit: V }
