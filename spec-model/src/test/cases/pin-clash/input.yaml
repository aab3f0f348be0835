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
      3-4: NC
      5: { name: SCK, role: spi.clock }
      6-8: { name: DB0~DB7, role: parallel.data }
