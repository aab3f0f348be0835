format: 1
module: OWN
extends: WF24LTYAJDNN0
description: Before the edit.
