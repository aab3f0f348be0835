format: 1
controller: CHIP
extends: BT815
commands:
  CMD_A: { code: 0x70, size: 12, arguments: { x: s16, y: s16 } }
  CMD_B: { code: 0x70, arguments: { x: s16, address: u32 } }
  CMD_C: { code: 0x72, arguments: { x: colum, options: { type: u16, options: OPT_FLATT } } }
  CMD_D: { code: 0x73, arguments: { options: { type: u32, options: [OPT_FLAT, OPT_SIGNED] } } }
  CMD_E: { code: 0x74, arguments: { count: length } }
