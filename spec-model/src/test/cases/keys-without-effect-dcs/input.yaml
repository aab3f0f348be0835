format: 1
controller: CHIP
extends: ST7789V
commands:
  WRITE: { code: 0xF0, parameters: 1, dummy-clocks: 1 }
  READ: { code: 0xF1, reply: 1, dummy-clocks: { parallel-8: 1 } }
  BOTH: { code: 0xF2, parameters: [A: { bits: "1:0", values: { X: 0 }, max: 2 }] }
  FLIP: { code: 0xF3, parameters: [{ A: { bits: 7, is: bgr }, B: { bits: 6, is: bgr }, C: { bits: "1:0", is: exchange } }] }
  NONE: { code: 0xF4, parameters: { masks: [] } }
timing:
  own:
    limits:
      nowhere: { min: 1, unit: ns, interfaces: [] }
      twice: { min: 1, unit: ns, interfaces: [spi-4wire, SPI-4WIRE] }
