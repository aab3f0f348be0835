format: 1
module: DEMO
extends: BASE
