format: 1
controller: TWO-POINT
extends: FT5x06
points: 2
report:
  then: repeated-start
  length: 15
  point:
    fields:
      Weight: { at: 4 }
      Area: { at: "5[7:4]" }
