format: 1
module: DEMO
controller: ILI9341V
panel: &glass { width: 240, height: 320 }
notes: *glass
