# A made-up module with no reset pin and no TE pin. Tests add steps at the end.
format: 1
module: 1X-ODD
controller: ODD-CHIP.yaml
panel: { width: 132, height: 162 }
connectors:
  J1:
    pins:
      1: { name: SCL, role: spi.clock }
      2: { name: SDA, role: spi.mosi }
      3: { name: CS*/, role: spi.select }
      4: { name: D/CX, role: spi.dc }
init:
  steps:
    - COLMOD: [0x06]
      note: "C:\\users\n$L */ µ"
