format: 1
module: DEMO
controller: ILI9341V
panel: { width: 240, height: 320 }
init: { steps: [] }
electrical:
  supplies:
    section: "5.1"
    limits:
      VDD: { is: supply.voltage, min: 3.1, typ: 3.3, max: 3.6, unit: V }
      IDD: { is: supply.current, typ: 22, max: 33, unit: mA }
      P:   { is: supply.power, typ: 72.6, max: 1185, unit: mW }
