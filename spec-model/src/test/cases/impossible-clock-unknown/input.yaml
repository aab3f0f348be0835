format: 1
module: PART
extends: WF50FSYBGDSGA
system-clock: 50 MHz
