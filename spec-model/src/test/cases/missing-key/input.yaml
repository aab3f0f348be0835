format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240 }
