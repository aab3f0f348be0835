format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
    - CASET: [0x00, 0x00, 0x00, 0xF0]
    - PASET: [0x01, 0x3F, 0x00, 0x00]
