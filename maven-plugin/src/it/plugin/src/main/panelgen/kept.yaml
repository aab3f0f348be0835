format: 1
module: KEPT
extends: WF24LTYAJDNN0
description: Before the edit.
