format: 1
module: M
extends: WF24LTYAJDNN0
touch: { controller: GT911, address: 0x38, points: 10, range: [100000, 600] }
