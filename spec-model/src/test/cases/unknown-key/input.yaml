format: 1
module: DEMO
controller: ILI9341V
panel: { widht: 240, height: 320 }
datasheet: { title: Demo sheet, second edition }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
