format: 1
module: PART
controller: BT815
panel: { width: 800, height: 480 }
timing:
  rgb:
    section: "7.3"
    limits:
      Fclk: { is: pixel-clock, min: 23, typ: 25, max: 27, unit: MHz }
init:
  steps:
    - REG_HSIZE: 800
    - REG_VSIZE: 480
    - REG_HCYCLE: 816
    - REG_HOFFSET: 8
    - REG_HSYNC0: 0
    - REG_HSYNC1: 4
    - REG_VCYCLE: 496
    - REG_VOFFSET: 8
    - REG_VSYNC0: 0
    - REG_VSYNC1: 4
    - REG_PWM_DUTY: 128
