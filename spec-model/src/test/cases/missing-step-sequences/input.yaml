format: 1
controller: CHIP
extends: BT815
boot:
  steps: [do: clock-source, do: system-clock, do: frequency, do: backlight-off, do: module-init]
recovery:
  steps:
    - restore: REG_PCLK
