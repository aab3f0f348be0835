format: 1
module: SECOND
extends: WF24LTYAJDNNO
