format: 1
module: BASE
extends: input.yaml
