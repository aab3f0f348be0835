format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320, color-order: bgr, inverted: true }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
    - MADCTL: [0x40]
