#define MIPI_DCS_EXIT_SLEEP_MODE 0x11
#define BIT(n) (1UL << (n))
#define HI(x) \
        (((x) >> 8) & 0xff)
#define write_reg(par, ...) ((par)->fbtftops.write_register(par, NUMARGS(__VA_ARGS__), __VA_ARGS__))
static int panel_disable(struct drm_panel *panel) { mipi_dbi_command(dbi, 0x28); return 0; }
static int panel_enable(struct drm_panel *panel)
{
	struct mipi_dbi *dbi = &dbidev->dbi;
	int ret;

	ret = mipi_dbi_poweron_conditional_reset(dbidev);
	if (ret < 0)
		goto out;
	ret = mipi_dbi_command(dbi, MIPI_DCS_EXIT_SLEEP_MODE);
	if (ret) { dev_err(dev, "failed (%d)\n", ret); return ret; }
	msleep(120);
	mipi_dbi_command(dbi, 0xc0, 0x23);
	write_reg(par, 0xC5, 0x3e,
		  0x28);
	mipi_dsi_dcs_write_seq(ctx->dsi, 0x36, BIT(6) | BIT(3));
	mipi_dsi_dcs_write_seq_multi(&ctx, 0x2a, 0, 0, HI(239), 239 & 0xff);
	mipi_dsi_dcs_write(dsi, 0x29, NULL, 0);
out:
	return 0;
}
static const struct drm_panel_funcs funcs = { .enable = panel_enable, .disable = panel_disable };
