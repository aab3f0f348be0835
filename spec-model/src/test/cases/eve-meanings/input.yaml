format: 1
controller: DEMO
extends: BT815
display-list:
  COLOR_A: { fields: { alpha: { as: rgb } } }
  BITMAP_TRANSFORM_A: { fields: { precise: { fraction-bits: 8 } } }
