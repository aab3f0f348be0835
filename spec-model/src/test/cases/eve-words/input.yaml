format: 1
controller: CHIP
extends: BT815
display-list:
  WIDE: { code: 0x30, fields: { value: "24:0" } }
  SHADOWED: { code: 0x41 }
  NARROW: { code: 0x31, fields: { shape: { bits: "1:0", of: primitive } } }
  MISSPELT: { code: 0x32, fields: { shape: { bits: "3:0", of: primitiv } } }
  MIXED: { code: 0x33, fields: { size: { bits: "7:0", fraction-bits: 4, max: 9 } } }
