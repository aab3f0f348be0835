static const uint8_t window[4] = { 0, 0, 0, 0xEF };
esp_err_t
lcd_init(spi_device_handle_t dev)
{
    uint8_t buffer[2];
    lcd_cmd(dev, 0x11, false);
    vTaskDelay(pdMS_TO_TICKS(120));
    ESP_ERROR_CHECK(esp_lcd_panel_io_tx_param(io, 0xC0, (uint8_t[]){ 0x23 }, 1));
    buffer[0] = 0x3E;
    buffer[1] = 0x28;
    lcd_cmd(dev, 0xC5, false);
    lcd_data(dev, buffer, sizeof(buffer));
    { uint8_t data[] = { 0x48 }; send_command(0x36, sizeof data, data); }
    lcd_cmd(dev, 0x2A, false);
    for (int i = 0; i < sizeof(window) / sizeof(window[0]); i++) { lcd_data8(dev, window[i]); }
    return esp_lcd_panel_io_tx_param(io, 0x29, NULL, 0);
}
