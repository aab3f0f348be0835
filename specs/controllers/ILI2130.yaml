format: 1
controller: ILI2130
protocol: i2c-touch
vendor: Ilitek
description: Capacitive touch controller that speaks Ilitek's protocol V6.
datasheet: { title: "Linux ilitek_ts_i2c.c and Ilitek's driver 5.9.1.2" }

notes:
  - No datasheet of the chip was at hand. The report id, the first record and the range are seen in code for the ILI2130
    itself; the rest is from drivers for its family.
assumed:
  - The firmware uses report format 0, with ten records of five bytes, and needs no second packet.
  - Whether the firmware fills in the checksum is unconfirmed, so a checksum of zero passes.
  - What a read gives while no report is pending is unconfirmed. It is taken to be the last report or an invalid one.
  - The interrupt is taken to be a low pulse.
  - The least reset times are unknown. These are the longest that drivers use.

address: 0x41
points: 10
range: [16384, 16384]
interrupt: falling
linux: { compatible: "ilitek,ili2130", reset-gpios: active-low }
forbidden: [0xC1-0xCD, 0xF0]       # they switch modes or write the firmware

report:
  length: 64                       # no command is written first
  header:
    Report ID: { at: 0, equals: 0x48, note: Pen and debug reports have other ids }
    Count:     { is: count, at: 61, note: Lifted fingers are counted too }
  point:
    at: 1
    size: 5
    fields:
      Touching:  { is: event, at: "0[6]", equals: 1 }
      Finger ID: { is: id, at: "0[5:0]", max: 9 }
      X:         { is: x, at: 1-2, byte-order: little }
      Y:         { is: y, at: 3-4, byte-order: little }
  checksum: { is: negated-sum, at: 63, of: 0-62, blank: 0x00 }

firmware: { register: 0x40, then: stop, wait: 5 ms, length: 8 }

sequences:
  reset:
    steps:
      - reset: low
      - wait: 20 ms
      - reset: high
      - wait: 1000 ms
  soft-reset:
    steps:
      - write: { register: 0x60 }
      - wait: 1000 ms
  sleep:
    steps:
      - write: { register: 0x30 }
  wake:
    note: Linux follows the command with a hardware reset.
    steps:
      - write: { register: 0x31 }
      - reset: low
      - wait: 20 ms
      - reset: high
      - wait: 1000 ms
