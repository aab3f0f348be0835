format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init:
  steps:
    - SLPOUT
    - wait: 120
timing:
  bus:
    section: "7.1"
    limits:
      twc: { is: spi.period, min: 100, unit: MHz }
      fclk: { is: spi.clock, max: 10, unit: mHz }
      tds: { min: 30, unit: nz }
      tdh: { min: 3 V, unit: ns }
