format: 1
module: M
description: "from C:\bin\\lcd.c"
