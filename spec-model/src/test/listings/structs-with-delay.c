static const panel_lcd_init_cmd_t vendor_init[] = {
//  {cmd, { data }, data_size, delay_ms}
    {0x11, (uint8_t []){0x00}, 0, 120},
    {0xC0, (uint8_t []){0x23}, 1, 0},
    {0xC5, (uint8_t []){0x3E, 0x28}, 2, 0},
    { .cmd = 0x36, .data_bytes = 1, .data = (uint8_t []){0x48} },
    {0x2A, (uint8_t []){0, 0, 0, 0xEF}, 4, 0},
    {0x29, NULL, 0, 0},
};
