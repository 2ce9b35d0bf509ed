// SPDX-License-Identifier: GPL-2.0
/* The backlight: a pin, or a backlight device, which also does the dimming. */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "rw10xx.h"

/* Acts on changes only, so that it leaves a backlight device's own files in charge. */
void rw10xx_backlight_set(struct rw10xx *lcd, bool on)
{
	if (lcd->backlight_shown == on)
		return;

	gpiod_set_value_cansleep(lcd->backlight_gpio, on);
	if (!(on ? backlight_enable(lcd->backlight) : backlight_disable(lcd->backlight)))
		lcd->backlight_shown = on;
}

int rw10xx_backlight_init(struct rw10xx *lcd)
{
	struct device *dev = lcd->dev;

	lcd->backlight_shown = -1;
	lcd->backlight_gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->backlight_gpio))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight_gpio),
				     "cannot get backlight-gpios\n");

	if (!device_property_present(dev, "backlight"))
		return 0;
	if (lcd->backlight_gpio)
		return dev_err_probe(dev, -EINVAL, "give backlight or backlight-gpios, not both\n");

	lcd->backlight = devm_of_find_backlight(dev) ?: ERR_PTR(-ENODEV);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight), "cannot get backlight\n");
	return 0;
}
