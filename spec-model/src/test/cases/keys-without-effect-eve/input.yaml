format: 1
controller: CHIP
extends: BT815
memory:
  RAM_G: { java-name: graphics }
registers:
  REG_OWN: { address: 0x3F0000, bits: 8, fields: { flip: { bits: 0, is: mirror-x } } }
commands:
  CMD_OWN:
    code: 0xF0
    arguments:
      options: { type: u32, options: OPT_FLAT, fields: { mode: { bits: "1:0", values: { A: 0 } } } }
