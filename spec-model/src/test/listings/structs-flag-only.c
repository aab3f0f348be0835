typedef struct { uint8_t cmd; uint8_t data[16]; uint8_t databytes; } lcd_init_cmd_t;
DRAM_ATTR static const lcd_init_cmd_t init_cmds[] = {
    /* Sleep out */
    {0x11, {0}, 0x80},
    {0xC0, {0x23}, 1}, {0xC5, {0x3E, 0x28}, 2}, {0x36, {(1 << 6) | (1 << 3)}, 1},
    {0x2A, {0x00, 0x00, 0x00, 0xEF}, 4}, {0x29, {0}, 0},
    {0, {0}, 0xff},
};
void lcd_init(spi_device_handle_t spi) {
    int cmd = 0;
    while (init_cmds[cmd].databytes != 0xff) {
        lcd_cmd(spi, init_cmds[cmd].cmd);
        lcd_data(spi, init_cmds[cmd].data, init_cmds[cmd].databytes & 0x1F);
        cmd++;
    }
}
