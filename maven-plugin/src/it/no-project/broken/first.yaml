format: 1
module: FIRST
extends: WF24LTYAJDNN0
vendro: Acme
