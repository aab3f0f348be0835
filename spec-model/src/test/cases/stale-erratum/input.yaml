format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
    - PWCTRL2: [0x50]
errata:
  bit-4:
    printed: 0x10
    used: the same
    why: Other drivers send it too.
    silences: undocumented-value PWCTRL2 0x10
