#define REGFLAG_MDELAY 0xFFFC
#define REGFLAG_END_OF_TABLE 0xFFFD
struct setting { unsigned cmd; unsigned char count; unsigned char para_list[64]; };
static struct setting settings[] = {
	{0x11, 0, {}}, {REGFLAG_MDELAY, 120, {}}, {0xC0, 1, {0x23}}, {0xC5, 2, {0x3E, 0x28}}, {0x36, 1, {0x48}},
	{0x2A, 4, {0, 0, 0, 0xEF}}, {0x29, 0, {0x00}}, {REGFLAG_END_OF_TABLE, 0x00, {}}
};
static void lcm_init(void) { push_table(settings, sizeof(settings) / sizeof(struct setting), 1); }
