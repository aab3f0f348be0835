format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
    - NVMPKEY: [0x55, 0xAA, 0x66]
    - 0xD0: [0x00, 0x01]
    - RDDPM
