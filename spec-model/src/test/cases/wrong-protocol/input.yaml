format: 1
module: PART
extends: WF50FSYBGDSGA
pixel-formats: [rgb565]
panel: { offset: [0, 20], inverted: true }
