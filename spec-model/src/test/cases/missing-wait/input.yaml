format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - COLMOD: [0x55]
    - wait: 20 ms
    - SLPIN
