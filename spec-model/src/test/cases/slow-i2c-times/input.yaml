format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init: { steps: [] }
timing:
  i2c:
    section: "12.1"
    limits:
      fSCL:    { is: i2c.clock, max: 400, unit: kHz }
      tHD;STA: { is: i2c.start-hold, min: 4.0, unit: us }
      tBUF:    { is: i2c.bus-free, min: 4.7, unit: us }
