format: 1
module: DEMO
controller: ILI9341V
vendor: { name: Acme }
panel: 240x320
init:
  steps: SLPOUT
