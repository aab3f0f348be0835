format: 1
controller: T1
protocol: i2c-touch
address: 0x38
points: 5
range: [8192, 272]
report:
  register: 0x814E
  length: 20
  header:
    Status: { is: ready, at: "0[7]" }
    Count: { is: count, at: "0[7:4]", max: 0x50 }
  point:
    at: 1
    size: 4
    fields:
      X: { is: x, at: ["0[3:0]", 1] }
      XL: { is: x, at: 2 }
  checksum: { is: sum, at: 19, of: 0-19 }
