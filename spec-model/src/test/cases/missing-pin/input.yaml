format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - wait: 120 ms
connectors:
  J1:
    pins:
      1: { name: CS, role: spi.select }
      2: { name: SCL, role: spi.clock }
      3: { name: SDA, role: spi.mosi }
      4: { name: IM0, role: strap }
interfaces:
  spi-4wire: { straps: { IM0: 0 } }
  spi-3wire:
