# The layout of Ilitek's protocol V3: big-endian, with no ids and no count of records.
format: 1
controller: SLOTS
protocol: i2c-touch
address: 0x41
points: 6
report:
  register: 0x10
  then: stop
  wait: 1500 us
  length: 32
  header:
    Packets: { is: touches, at: 0 }
  point:
    at: 1
    size: 5
    fields:
      Touching: { is: event, at: "0[7]", equals: 1 }
      X: { is: x, at: ["0[5:0]", 1] }
      Y: { is: y, at: 2-3, byte-order: big }
