format: 1
controller: CHIP
extends: BT815
registers:
  REG_HSIZE: { is: null }
commands:
  CMD_SWAP: null
driver:
  disp: REG_GPIOX.DSIP
  rotate-90: null
