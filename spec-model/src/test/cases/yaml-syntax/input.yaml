format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320
init:
  steps:
    - SLPOUT
    - wait: 120 ms
