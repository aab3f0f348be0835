format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 240 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
    - PASET: [0x00, 0x00, 0x01, 0x3F]
