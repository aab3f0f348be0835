format: 1
module: PART
extends: WF43WTYBEDSG0
interfaces:
  spi:
  spi-quad:
