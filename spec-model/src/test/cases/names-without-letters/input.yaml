format: 1
controller: 液晶
extends: ST7789V
commands:
  亮度: { code: 0xF0 }
  SIGN: { code: 0xF1, parameters: [S: { bits: 0, values: { "+": 0, minus: 1 } }] }
