format: 1
module: M
extends: WF24LTYAJDNN0
controller: FT5x06
touch: { controller: ILI9341V }
