package com.example;

class App {
    Object[] panels = {KEPT.PANEL, WF24LTYAJDNN0.PANEL};
}
