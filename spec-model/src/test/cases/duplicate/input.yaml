format: 1
controller: CHIP
extends: ILI9341V
commands:
  UNLOCK: { code: 0xFA }
  LOCK: { code: FAh }
  TEON:
    parameters:
      - M: { bits: 0, values: { FRAME: 0, LINES: 0b0 } }
