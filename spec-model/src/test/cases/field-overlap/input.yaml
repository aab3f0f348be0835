format: 1
controller: CHIP
extends: ILI9341V
commands:
  GAIN:
    code: 0xFB
    parameters:
      - { HIGH: "7:3", LOW: "3:0" }
      - { fixed: 0x81, MODE: "1:0" }
