format: 1
controller: FT5x06
protocol: i2c-touch
vendor: FocalTech
description: Five-point capacitive touch controller, such as the FT5206, FT5306 and FT5406.
datasheet: { title: WF43HSIAEDNGB datasheet }

notes:
  - The report is the table of section 12.3. Event values, gesture codes, the other registers and the waits are those of
    FocalTech's FT5x06 datasheet and application note, and of Linux's edt-ft5x06.c.
assumed:
  - Gestures depend on the firmware. 0x14 is left and 0x1C right as FocalTech's note has it; ST's and NuttX's drivers
    have them the other way round.
  - One source says that the chip does not answer in monitor mode, so the driver keeps it out of that mode.

address: 0x38
points: 5
interrupt: falling
linux: { compatible: "edt,edt-ft5406", reset-gpios: active-low, wake-gpios: active-high }

report:
  section: "12.3"
  register: 0x00
  then: stop
  length: 31                       # 00h to 1Eh
  header:
    Device_Mode: { at: "0[6:4]", equals: 0, note: The table holds only in operating mode }
    Gest_ID:
      is: gesture
      at: 1
      values: { up: 0x10, left: 0x14, down: 0x18, right: 0x1C, zoom-in: 0x48, zoom-out: 0x49 }
    TD_Status: { is: count, at: "2[3:0]" }
  point:
    at: 3
    size: 6
    fields:
      Event Flag: { is: event, at: "0[7:6]", equals: [0, 2], note: "0 put down, 1 lifted, 2 in contact, 3 none" }
      X Position: { is: x, at: ["0[3:0]", 1] }
      Touch ID:   { is: id, at: "2[7:4]", invalid: 0xF }
      Y Position: { is: y, at: ["2[3:0]", 3] }

firmware: { register: 0xA6, then: stop, length: 1 }

sequences:
  reset:
    steps:
      - reset: low
      - wait: 5 ms
      - reset: high
      - wait: 300 ms
  start:
    note: The first access may be ignored or give junk. Register 0x86 keeps the chip out of monitor mode.
    steps:
      - read: { register: 0x00, then: stop, length: 1 }
      - write: { register: 0x86, bytes: 0x00 }
  sleep:
    note: Hibernation, which only /WAKE or /RST ends.
    steps:
      - write: { register: 0xA5, bytes: 0x03 }
  wake:
    steps:
      - wake: low
      - wait: 5 ms
      - wake: high
      - wait: 300 ms

timing:
  i2c:
    section: "12.1"
    limits:
      SCL frequency: { is: i2c.clock, max: 400, unit: kHz }
