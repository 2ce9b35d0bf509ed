// SPDX-License-Identifier: GPL-2.0
/* RockWorks RW1063, RW1067, RW1068 and RW1073 character LCDs: a display's life. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "rw10xx.h"

#define RESET_US	1500

static struct class rw10xx_class = { .name = "rw10xx" };
static DEFINE_IDA(rw10xx_ida);

static int power_on(struct rw10xx *lcd)
{
	int ret;

	guard(mutex)(&lcd->io_lock);
	if (lcd->vdd) {
		ret = regulator_enable(lcd->vdd);
		if (ret)
			return ret;
	}
	lcd->powered = true;

	if (lcd->reset) {
		gpiod_set_value_cansleep(lcd->reset, 1);
		fsleep(RESET_US);
		gpiod_set_value_cansleep(lcd->reset, 0);
	}
	return 0;
}

static void power_off(struct rw10xx *lcd)
{
	guard(mutex)(&lcd->io_lock);
	if (lcd->vdd && lcd->powered) {
		if (lcd->bus->ops->rest)
			lcd->bus->ops->rest(lcd->bus);
		gpiod_set_value_cansleep(lcd->reset, 1);
		regulator_disable(lcd->vdd);
	}
	lcd->powered = false;
}

static int start(struct rw10xx *lcd)
{
	int ret = power_on(lcd);

	if (!ret)
		rw10xx_worker_start(lcd);
	return ret;
}

/* Dark, since nobody is left to keep the text true. */
static void stop(void *data)
{
	rw10xx_worker_stop(data, true);
	power_off(data);
}

static int get_supply_and_reset(struct rw10xx *lcd)
{
	struct device *dev = lcd->dev;

	if (device_property_present(dev, "vdd-supply")) {
		lcd->vdd = devm_regulator_get(dev, "vdd");
		if (IS_ERR(lcd->vdd))
			return dev_err_probe(dev, PTR_ERR(lcd->vdd), "cannot get vdd-supply\n");
	}

	lcd->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(lcd->reset))
		return dev_err_probe(dev, PTR_ERR(lcd->reset), "cannot get reset-gpios\n");
	return 0;
}

static void remove_class_device(void *data)
{
	struct rw10xx *lcd = data;
	struct device *class_dev;

	scoped_guard(mutex, &lcd->io_lock) {
		class_dev = lcd->class_dev;
		lcd->class_dev = NULL;
	}
	device_unregister(class_dev);
	ida_free(&rw10xx_ida, lcd->id);
}

static int add_class_device(struct rw10xx *lcd)
{
	const struct attribute_group *all[] = {
		&rw10xx_settings_group, &rw10xx_text_group, &rw10xx_codes_group,
		&rw10xx_glyph_group, &rw10xx_contrast_group, &rw10xx_icon_list_group,
		lcd->panel->icons ? &lcd->icons.group : NULL, NULL
	};
	const struct attribute_group **groups;
	struct device *class_dev;

	groups = devm_kmemdup(lcd->dev, all, sizeof(all), GFP_KERNEL);
	if (!groups)
		return -ENOMEM;

	lcd->id = ida_alloc(&rw10xx_ida, GFP_KERNEL);
	if (lcd->id < 0)
		return lcd->id;

	class_dev = device_create_with_groups(&rw10xx_class, lcd->dev, 0, lcd, groups, "lcd%d",
					      lcd->id);
	if (IS_ERR(class_dev)) {
		ida_free(&rw10xx_ida, lcd->id);
		return PTR_ERR(class_dev);
	}

	scoped_guard(mutex, &lcd->io_lock)
		lcd->class_dev = class_dev;
	return devm_add_action_or_reset(lcd->dev, remove_class_device, lcd);
}

static int configure(struct rw10xx *lcd)
{
	struct rw10xx_bus *bus = lcd->bus;
	struct device *dev = lcd->dev;
	int ret;

	if (bus->panel.wiring != RW10XX_4BIT && bus->panel.wiring != RW10XX_8BIT &&
	    device_property_read_bool(dev, "rockworks,read-busy-flag"))
		return dev_err_probe(dev, -EINVAL,
				     "rockworks,read-busy-flag must be absent on I2C and SPI\n");

	ret = rw10xx_panel_read(dev, &bus->panel) ?: bus->ops->setup(bus);
	if (ret)
		return ret;

	device_property_read_string(dev, "label", &lcd->label);
	rw10xx_screen_init(&lcd->screen, lcd->panel);

	/* What may defer comes before what logs or has an effect on the panel. */
	return rw10xx_icons_init(lcd) ?: get_supply_and_reset(lcd) ?:
	       rw10xx_backlight_init(lcd) ?: rw10xx_contrast_init(lcd) ?:
	       rw10xx_charset_init(dev, lcd->panel->chip, &lcd->charset) ?:
	       rw10xx_text_init(lcd) ?: rw10xx_worker_init(lcd);
}

/**
 * rw10xx_probe() - bring up a display; devres takes it down again
 * @bus: its connection, which must last as long as the binding
 *
 * A panel that does not answer is no reason to fail: it is tried again.
 *
 * Return: 0, or an error that has been logged.
 */
int rw10xx_probe(struct rw10xx_bus *bus)
{
	struct device *dev = bus->dev;
	struct rw10xx *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->dev = dev;
	lcd->bus = bus;
	lcd->panel = &bus->panel;
	mutex_init(&lcd->lock);
	mutex_init(&lcd->io_lock);
	dev_set_drvdata(dev, lcd);

	ret = configure(lcd);
	if (ret)
		return ret;

	ret = start(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vdd-supply\n");

	return devm_add_action_or_reset(dev, stop, lcd) ?: add_class_device(lcd) ?:
	       rw10xx_icons_add_leds(lcd) ?: rw10xx_devlcd_offer(lcd);
}
EXPORT_SYMBOL_GPL(rw10xx_probe);

/**
 * rw10xx_shutdown() - send what is still waiting, charlcd's last message above all
 * @dev: a device bound to a bus driver; the second chip of a pair has no display
 */
void rw10xx_shutdown(struct device *dev)
{
	struct rw10xx *lcd = dev_get_drvdata(dev);

	if (lcd)
		rw10xx_worker_stop(lcd,
				   device_property_read_bool(dev, "rockworks,blank-on-shutdown"));
}
EXPORT_SYMBOL_GPL(rw10xx_shutdown);

static int rw10xx_suspend(struct device *dev)
{
	struct rw10xx *lcd = dev_get_drvdata(dev);

	if (lcd)
		stop(lcd);
	return 0;
}

/* The supply may have been cut, whether we asked for that or not. */
static int rw10xx_resume(struct device *dev)
{
	struct rw10xx *lcd = dev_get_drvdata(dev);

	if (!lcd)
		return 0;
	return start(lcd) ?: rw10xx_contrast_restore(lcd);
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(rw10xx_pm_ops, rw10xx_suspend, rw10xx_resume);

static int __init rw10xx_init(void)
{
	int ret;

	rw10xx_icon_files_init();
	ret = rw10xx_update_init();
	if (ret)
		return ret;

	ret = class_register(&rw10xx_class);
	if (ret)
		rw10xx_update_exit();
	return ret;
}
module_init(rw10xx_init);

static void __exit rw10xx_exit(void)
{
	class_unregister(&rw10xx_class);
	rw10xx_update_exit();
}
module_exit(rw10xx_exit);

MODULE_DESCRIPTION("RockWorks RW10xx character LCD core");
MODULE_LICENSE("GPL");
