format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
    - COLMODE: [0x55]
    - MADCTL: { MZ: 1 }
    - MADCTL: { MX: MIRORED }
    - delay: 10 ms
interfaces:
  spi-4-wire:
  spi-quad:
