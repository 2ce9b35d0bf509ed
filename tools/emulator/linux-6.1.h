/* SPDX-License-Identifier: GPL-2.0 */
/* What the emulator needs to run on Debian 12's first kernel. */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/pwm.h>
#include <linux/seq_buf.h>
#include <linux/string.h>

#define xfer master_xfer
#define of_overlay_fdt_apply(blob, size, id, ...) of_overlay_fdt_apply((void *)(blob), size, id)
#define seq_buf_putc(buf, c) seq_buf_printf(buf, "%c", c)
#define seq_buf_puts(buf, text) seq_buf_printf(buf, "%s", text)
#define strscpy(to, from) strscpy(to, from, sizeof(to))

/* No value of the emulator's crosses a word. */
static inline unsigned long bitmap_read(const unsigned long *map, unsigned int at,
					unsigned int bits)
{
	return map[BIT_WORD(at)] >> at % BITS_PER_LONG & GENMASK(bits - 1, 0);
}

static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int outputs,
						  size_t unused)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = outputs;
	return chip;
}
