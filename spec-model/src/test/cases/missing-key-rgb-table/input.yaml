format: 1
module: DEMO
panel: { width: 240, height: 320 }
