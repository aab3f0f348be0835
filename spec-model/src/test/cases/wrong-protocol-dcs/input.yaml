format: 1
module: PART
extends: WF24LTYAJDNN0
clock-source: external
system-clock: 60 MHz
