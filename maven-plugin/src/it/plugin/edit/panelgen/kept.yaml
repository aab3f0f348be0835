format: 1
module: KEPT
extends: WF24LTYAJDNN0
description: After the edit.
