format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - IFCTL: [0x00, 0x30, 0x00]   # WEMODE and EPF do no harm
    - IFCTL: [0xE9, 0x01, 0x20]
