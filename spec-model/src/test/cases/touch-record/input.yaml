format: 1
controller: T2
protocol: i2c-touch
address: 0x38
points: 2
report:
  length: 16
  point:
    at: 3
    size: 4
    fields:
      X: { is: x, at: 0-1, byte-order: big }
      Y: { is: y, at: 5-6, byte-order: big }
