format: 1
controller: CHIP
extends: GT911
report:
  point:
    fields:
      Size: { equals: [] }
sequences:
  WAKE: { steps: [wait: 1 ms] }
