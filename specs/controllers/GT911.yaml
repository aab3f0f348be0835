format: 1
controller: GT911
protocol: i2c-touch
vendor: Goodix
description: Five-point capacitive touch controller with 16-bit registers and a status handshake.
datasheet: { title: "Linux goodix.c and Zephyr input_gt911.c" }

notes:
  - The range is part of the configuration that a module's maker stores in the chip, so each module states its own.
  - ST's driver puts the first point's id at 0x8157. Linux, Zephyr and arduino-goodix put it at 0x814F, as here.
assumed:
  - The stored configuration chooses the interrupt's edge. It is taken to be the falling one.
  - Sleep and wake follow Linux alone.

address: 0x5D
address-by-interrupt: { low: 0x5D, high: 0x14 }
register-bytes: 2
points: 5
interrupt: falling
linux: { compatible: "goodix,gt911", reset-gpios: active-high, irq-gpios: true }

report:
  register: 0x814E
  length: 41
  header:
    Buffer status:    { is: ready, at: "0[7]", equals: 1 }
    Number of points: { is: count, at: "0[3:0]" }
  point:
    at: 1
    size: 8
    fields:
      Track ID: { is: id, at: 0 }
      X:        { is: x, at: 1-2, byte-order: little }
      Y:        { is: y, at: 3-4, byte-order: little }
      Size:     { at: 5-6, byte-order: little }
  acknowledge: { register: 0x814E, bytes: 0x00 }

firmware: { register: 0x8144, length: 2 }

sequences:
  reset:
    note: The chip takes its address from the interrupt line as the reset ends.
    steps:
      - reset: low
      - wait: 20 ms
      - interrupt: address
      - wait: 200 us
      - reset: high
      - wait: 6 ms
      - interrupt: low
      - wait: 50 ms
      - interrupt: release
  sleep:
    note: The chip must stay asleep for 58 ms.
    steps:
      - interrupt: low
      - wait: 5 ms
      - write: { register: 0x8040, bytes: 0x05 }
      - wait: 58 ms
  wake:
    steps:
      - interrupt: high
      - wait: 2 ms
      - interrupt: low
      - wait: 50 ms
      - interrupt: release
