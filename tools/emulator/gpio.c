// SPDX-License-Identifier: GPL-2.0
/* A GPIO controller whose lines lead to the sockets. */

#include <linux/bitmap.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/mod_devicetable.h>

#include "board.h"

s64 sim_gpio_overhead_ns;

static void update(unsigned int index, u16 mask, u16 driven, u16 level)
{
	struct sim_socket *socket = &sim_sockets[index];

	guard(spinlock)(&sim_lock);
	sim_set_lines(socket, (socket->driven & ~mask) | (driven & mask),
		      (socket->level & ~mask) | (level & mask), ktime_get());
}

static void sim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	unsigned int i;

	for (i = 0; i < SIM_SOCKETS; i++) {
		u16 lines = bitmap_read(mask, i * SIM_LINES, SIM_LINES);

		if (lines)
			update(i, lines, sim_sockets[i].driven,
			       bitmap_read(bits, i * SIM_LINES, SIM_LINES));
	}
}

static void sim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	unsigned int index = line / SIM_LINES;

	update(index, BIT(line % SIM_LINES), sim_sockets[index].driven, value ? U16_MAX : 0);
}

static int sim_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	update(line / SIM_LINES, BIT(line % SIM_LINES), U16_MAX, value ? U16_MAX : 0);
	return 0;
}

static int sim_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	update(line / SIM_LINES, BIT(line % SIM_LINES), 0, 0);
	return 0;
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	guard(spinlock)(&sim_lock);
	return sim_get_lines(&sim_sockets[line / SIM_LINES], ktime_get()) >> line % SIM_LINES & 1;
}

/* The shortest pulse that gpiolib can make here, on a line that leads nowhere */
static int measure_overhead(struct gpio_chip *gc)
{
	struct gpio_desc *line = gpiochip_request_own_desc(gc, SIM_LINE_SPARE, "spare",
							   GPIO_LOOKUP_FLAGS_DEFAULT,
							   GPIOD_OUT_LOW);
	unsigned long high = 1;
	unsigned int i;
	ktime_t rose;

	if (IS_ERR(line))
		return PTR_ERR(line);

	sim_gpio_overhead_ns = S64_MAX;
	for (i = 0; i < 10; i++) {
		gpiod_set_array_value_cansleep(1, &line, NULL, &high);
		rose = sim_sockets[0].changed_at;
		gpiod_set_value_cansleep(line, 0);
		sim_gpio_overhead_ns = min(sim_gpio_overhead_ns, sim_sockets[0].changed_at - rose);
	}
	gpiochip_free_own_desc(line);
	return 0;
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct gpio_chip *gc = devm_kzalloc(&pdev->dev, sizeof(*gc), GFP_KERNEL);

	if (!gc)
		return -ENOMEM;

	gc->label = "lcdsim";
	gc->parent = &pdev->dev;
	gc->base = -1;
	gc->ngpio = SIM_SOCKETS * SIM_LINES;
	gc->direction_input = sim_gpio_input;
	gc->direction_output = sim_gpio_output;
	gc->get = sim_gpio_get;
	gc->set = sim_gpio_set;
	gc->set_multiple = sim_gpio_set_multiple;
	return devm_gpiochip_add_data(&pdev->dev, gc, NULL) ?: measure_overhead(gc);
}

static const struct of_device_id sim_gpio_ids[] = {
	{ .compatible = "test,lcdsim-gpio" },
	{ }
};

struct platform_driver sim_gpio_driver = {
	.driver = { .name = "lcdsim-gpio", .of_match_table = sim_gpio_ids },
	.probe = sim_gpio_probe,
};
