format: 1
controller: T4
extends: ILI2130
sequences:
  start:
    steps:
      - write: { register: 0xC3 }
      - interrupt: address
