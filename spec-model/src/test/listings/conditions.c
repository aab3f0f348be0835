#ifndef PANEL_H
#define PANEL_H
#ifdef __cplusplus
extern "C" {
#endif
#define BGR
#undef IPS
#define REV 2
#define WRITE_CMD(x) do { DC_LOW(); spi_send(x); } while (0)
#define WRITE_DAT(x) do { DC_HIGH(); spi_send(x); } while (0)
#define PAIR(c, d) do { WRITE_CMD(c); WRITE_DAT(d); } while (0)
#define HEX(digits) 0x##digits
static inline void start(void) {
  WRITE_CMD(0x11); _delay_ms(120);
#if 0
  don't WRITE_CMD(0x01);
#elif REV == 1 || defined(IPS)
  PAIR(0xC0, 0x10);
#else
  PAIR(0xC0, HEX(23));
#endif
  WRITE_CMD(0xC5); WRITE_DAT(0x3E); /* WRITE_DAT(0x30); */ WRITE_DAT(0x28);
#if defined BGR || ANYTHING
  PAIR(0x36, 0x48);
#endif
#ifdef DEBUG
  printf("window\n");
#endif
  WRITE_CMD(0x2A); WRITE_DAT(0); WRITE_DAT(0); WRITE_DAT(0); WRITE_DAT(0xEF);
  WRITE_CMD(0x29);
}
#ifdef __cplusplus
}
#endif
#endif
