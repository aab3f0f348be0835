# A made-up chip with only the required commands, awkward names and hostile prose.
format: 1
controller: ODD-CHIP
protocol: dcs
description: 'RD*/WR* \u000a $T @param <b> & 10 µs ≤ 华 {@code'
datasheet: { title: 'Sheet "µ" $S */' }
memory: { width: 132, height: 162 }
pixel-formats: { rgb565: 0x05, rgb666: 0x06 }
interfaces:
  spi-4wire: [rgb666]
  parallel-8: [rgb565, rgb666]
waits:
  reset: { after: reset, min: 120 ms }
commands:
  NOP: { code: 0x00, title: Nothing, is: nop }
  SWRESET: { code: 0x01, title: Reset, is: software-reset }
  SLPIN: { code: 0x10, title: Sleep, is: sleep-in }
  SLPOUT: { code: 0x11, title: Wake, is: sleep-out }
  DISPOFF: { code: 0x28, title: Blank, is: display-off }
  DISPON: { code: 0x29, title: Show, is: display-on }
  CASET: { code: 0x2A, title: Columns, is: column-address, parameters: [SC: "15:0", EC: "15:0"] }
  RASET: { code: 0x2B, title: Rows, is: page-address, parameters: [SP: "15:0", EP: "15:0"] }
  RAMWR: { code: 0x2C, title: Pixels, is: memory-write, parameters: any }
  MADCTL:
    code: 0x36
    title: Order
    is: address-mode
    parameters:
      - MY: { bits: 7, is: mirror-y }
        MX: { bits: 6, is: mirror-x }
        MV: { bits: 5, is: exchange }
        BGR: { bits: 3, is: bgr }
  COLMOD: { code: 0x3A, title: Format, is: pixel-format, parameters: [IFPF: { bits: "2:0", is: pixel-format }] }
  WAIT:
    code: 0xB0
    title: 'Ends */ a comment \u002a/ for $1'
    parameters:
      - { channel: 7, default: "6:4", 3V3: { bits: "1:0", values: { "1/2": 0, class: 1 } } }
      - { top: 31, middle: "30:8", low: "3:0" }
      - whole: "31:0"
  COMMAND:
    code: 0xB1
    title: A reply named like the enum
    reply:
      - { top: 31, middle: "30:8", kind: { bits: 0, values: { A: 0, B: 1 } } }
      - whole: "31:0"
  OPTIONAL: { code: 0xB2, title: A reply named like a type, reply: [of: { bits: "1:0", values: { A: 0 } }] }
  BLOB: { code: 0xB3, title: Any bytes, parameters: any }
  SERIAL: { code: 0xB4, title: Plain bytes, reply: 4 }
