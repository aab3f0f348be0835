format: 1
controller: T3
extends: FT5x06
address: 0x82
report:
  then: repeated-start
  wait: 5 ms
  point:
    fields:
      Event Flag: { values: { down: 0 } }
      X Position: { at: 0-1 }
      Y Position: { at: "2-3[11:0]" }
sequences:
  sleep:
    steps:
      - { reset: low, wait: 1 ms }
