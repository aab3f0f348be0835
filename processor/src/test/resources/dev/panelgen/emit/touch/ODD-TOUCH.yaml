# Twelve-bit coordinates that share a byte, no count and no event, and names that Java would trip over.
format: 1
controller: ODD-TOUCH
protocol: i2c-touch
description: "*/ costs $1 <µ>"
address: 0x15
register-bytes: 3
points: 2
interrupt: high
report:
  length: 11
  header:
    class: { at: 0, equals: [0xA5, 0x5A], invalid: 0x5A, note: "$L \\u000a" }
    count: { is: gesture, at: 1, none: 0xFF, values: { 2 taps: 0, code: 1 } }
  point:
    at: 2
    size: 4
    fields:
      at: { is: id, at: 0, invalid: [0, 0xFF] }
      X: { is: x, at: [1, "3[7:4]"] }
      Y: { is: y, at: [2, "3[3:0]"] }
  checksum: { is: xor, at: 10, of: 0-9 }
  acknowledge: { register: 0x010203, bytes: [0xAB, 0xCD] }
