format: 1
controller: ST7789V
extends: MIPI-DCS
vendor: Sitronix
description: TFT controller with 240 x 320 pixels of display memory.
datasheet: { title: community drivers for the ST7789V }

memory: { width: 240, height: 320 }

timing:
  serial:
    limits:
      Write period:
        { is: spi.period, min: 16, unit: ns, assumed: That is the ST7789VW's rating. The plain V's is not confirmed. }
      Read period: { is: spi.read-period, min: 150, unit: ns }

commands:
  RAMCTRL:  { code: 0xB0, title: RAM control, parameters: 2, reset: [0x00, 0xF0] }
  PORCTRL:  { code: 0xB2, title: Porches, parameters: 5, reset: [0x0C, 0x0C, 0x00, 0x33, 0x33] }
  GCTRL:    { code: 0xB7, title: Gate voltages, parameters: 1, reset: 0x35 }
  VCOMS:    { code: 0xBB, title: VCOM, parameters: 1, reset: 0x20, note: VCOM is 0.1 V + 0.025 V x the value. }
  LCMCTRL:  { code: 0xC0, title: Bits that invert those of MADCTL, parameters: 1, reset: 0x2C }
  VDVVRHEN:
    code: 0xC2
    title: VDV and VRH enable
    parameters: 2
    least-parameters: 1
    reset: [0x01, 0xFF]
    assumed: The second byte may be left out.
  VRHS:     { code: 0xC3, title: VRH, parameters: 1, reset: 0x0B }
  VDVS:     { code: 0xC4, title: VDV, parameters: 1, reset: 0x20 }
  FRCTRL2:
    code: 0xC6
    title: Frame rate
    parameters: 1
    reset: 0x0F
    note: The frame rate is 10 MHz / ((320 + porches) x (250 + 16 x bits 4 to 0)), which is 60 Hz after a reset.
  PWCTRL1:   { code: 0xD0, title: Power control, parameters: 2, reset: [0xA4, 0xA1] }
  PVGAMCTRL: { code: 0xE0, title: Positive gamma correction, parameters: 14 }
  NVGAMCTRL: { code: 0xE1, title: Negative gamma correction, parameters: 14 }
