format: 1
controller: CHIP
extends: BT815
registers:
  REG_A: { address: 0x302800, bits: 4, reset: 16, fields: { low: "2:0", high: "4:2" } }
  REG_B: { address: 0x302804, bits: 2, values: { ONE: 1, UNO: 1, FOUR: 4 } }
  REG_C: { address: 0x302808, bits: 8, is: pclk }
