format: 1
controller: CHIP
extends: BT815
memory:
  RAM_A: { start: 0x500000, bytes: 4096 }
  RAM_B: { start: 0x500800, bytes: 4096 }
registers:
  REG_A: { address: 0x302800, bits: 32 }
  REG_B: { address: 0x302802, bits: 8 }
