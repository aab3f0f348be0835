package com.example;

import dev.panelgen.GenerateDriver;

@GenerateDriver(value = "WF24LTYAJDNN0", spiClock = "8 MHz")
@GenerateDriver(value = "displays/own.yaml", spiClock = "8 MHz")
class Kiosk {
    Object[] panels = {OWN.PANEL, WF24LTYAJDNN0.PANEL};
}
