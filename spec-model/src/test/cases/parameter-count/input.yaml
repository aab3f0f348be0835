format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
    - PGAMCTRL: [0x0F, 0x35, 0x31]
    - DISCTRL: [0x0A, 0x82]
    - DISPON: [0x01]
