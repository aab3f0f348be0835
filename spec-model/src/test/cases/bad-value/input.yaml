format: 1
module: DEMO
controller: ILI9341V
datasheet: { date: 05/06/2020 }
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
    - TEOFF:
      DISPON:
