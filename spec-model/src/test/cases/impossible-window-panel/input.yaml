format: 1
module: DEMO
controller: ILI9341V
panel: { width: 320, height: 480 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
