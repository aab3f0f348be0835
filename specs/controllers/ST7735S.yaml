format: 1
controller: ST7735S
extends: MIPI-DCS
vendor: Sitronix
description: TFT controller with 132 x 162 pixels of display memory.
datasheet: { title: community drivers for the ST7735S }

memory: { width: 132, height: 162 }     # a module can strap it to 128 x 160 or 132 x 132
pixel-formats: { rgb565: 0x05, rgb666: 0x06 }

timing:
  serial:
    limits:
      Write period: { is: spi.period,      min: 66,  unit: ns }
      Read period:  { is: spi.read-period, min: 150, unit: ns }

commands:
  VSCRDEF: null     # the original ST7735 cannot scroll, and nothing confirms that the S can
  VSCRSADD: null
  FRMCTR1: { code: 0xB1, title: Frame rate in normal mode, parameters: 3 }
  FRMCTR2: { code: 0xB2, title: Frame rate in idle mode, parameters: 3 }
  FRMCTR3: { code: 0xB3, title: Frame rate in partial mode, parameters: 6 }
  INVCTR:  { code: 0xB4, title: Drive inversion control, parameters: 1 }
  PWCTR1:  { code: 0xC0, title: Power control 1, parameters: 3 }
  PWCTR2:  { code: 0xC1, title: Power control 2, parameters: 1 }
  PWCTR3:  { code: 0xC2, title: Power control 3, parameters: 2 }
  PWCTR4:  { code: 0xC3, title: Power control 4, parameters: 2 }
  PWCTR5:  { code: 0xC4, title: Power control 5, parameters: 2 }
  VMCTR1:  { code: 0xC5, title: VCOM control, parameters: 1 }
  GMCTRP1: { code: 0xE0, title: Positive gamma correction, parameters: 16 }
  GMCTRN1: { code: 0xE1, title: Negative gamma correction, parameters: 16 }
