#include "lcd.h"
#define W 240
void LCD_WR_REG(u8 dat) { LCD_DC_Clr(); LCD_Writ_Bus(dat); LCD_DC_Set(); }
void LCD_WR_DATA8(u8 dat) { LCD_Writ_Bus(dat); }
void LCD_Address_Set(u16 x1, u16 x2) {
  LCD_WR_REG(0x2a); LCD_WR_DATA16(x1); LCD_WR_DATA16(x2);
}
void LCD_GPIO_Init(void) { GPIO_InitTypeDef s; RCC_APB2PeriphClockCmd(RCC_APB2Periph_GPIOA, ENABLE); }
void LCD_Sleep(void) { LCD_WR_REG(0x10); }
void LCD_Init(void)
{
  LCD_GPIO_Init();
  LCD_RES_Clr(); delay_ms(100); LCD_RES_Set(); delay_ms(100);
  //************* Start Initial Sequence **********//
  LCD_WR_REG(0x11); delay_ms(120);
  LCD_WR_REG(0xC0); LCD_WR_DATA8(0x23);
  LCD_WR_REG(0xC5); LCD_WR_DATA8(0x3e); LCD_WR_DATA8(0x28);
  LCD_WR_REG(0x36);
#define USE_HORIZONTAL 1
  if (USE_HORIZONTAL == 0) LCD_WR_DATA8(0x08);
  else if (USE_HORIZONTAL == 1) LCD_WR_DATA8(0x48);
  else LCD_WR_DATA8(0x78);
  LCD_Address_Set(0, W - 1);
  LCD_WR_REG(0x29);
}
