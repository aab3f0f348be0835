format: 1
controller: CHIP
extends: ILI9341V
commands:
  LOCK_ON: { code: 0xF9 }
  Lock-On: { code: 0xFA }
  GAIN:
    code: 0xFB
    parameters:
      - { D/C: 1, D-C: 0 }
