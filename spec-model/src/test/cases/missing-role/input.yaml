format: 1
controller: CHIP
extends: ILI9341V
commands:
  DISPON: { is: null }
