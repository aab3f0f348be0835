format: 1
module: DEMO
extends: base.yaml
