format: 1
module: DEMO
extends: WF43HSIAEDNGB
panel: { inverted: true }
pixel-formats: [rgb565]
