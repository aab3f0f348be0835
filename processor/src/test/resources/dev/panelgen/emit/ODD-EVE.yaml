# A relative of the BT815 whose names and prose collide with what the emitters write themselves.
format: 1
controller: ODD-EVE
extends: BT815
description: Ends a comment */ with $T, @param, <b> and \u000A.
registers:
  ROM_CHIPID: { reset: 0x00011608 }
  PROTOCOL: { address: 0x302800, bits: 32, values: { default: 0, ALL: 0xFFFFFFFF } }
  REG_GPIOX_DISP: { address: 0x302804, bits: 32, min: 1, max: 0xF0000000, title: "$L */" }
  REG_SINK: { address: 0x302808, bits: 8, access: w, fields: { mode: { bits: "1:0", values: { A: 1 } } } }
constants:
  bare: { values: { 3V3: 1 } }
options:
  OPT_NONE: { value: 0x10000 }
display-list:
  SHOW: { code: 0x30, fields: { class: "3:0", shift: { bits: "15:8", signed: true, min: -5 }, on: 4 } }
commands:
  CMD_FLASHERASE: null
  CMD_VERTEX:
    code: 0x70
    arguments:
      text: { type: u32, of: bare }
      data: { type: u32, as: flag }
      options: { type: u32, options: OPT_NONE }
    tail: text
  CMD_WAIT:
    code: 0x71
    arguments: { results: s32 }
    results: { to-string: u32, ok: success }
