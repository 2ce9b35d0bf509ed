// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter. Socket n answers at 0x3c + n or, with a PCF8574 backpack in
 * front of its 4-bit port, at 0x24 + n.
 */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "board.h"

#define FIRST_CHIP_ADDRESS	0x3c
#define FIRST_EXPANDER_ADDRESS	0x24
#define CLOCKS_PER_BYTE		9

struct sim_i2c {
	struct i2c_adapter adapter;
	unsigned int clock_ns;
};

/* The usual backpack: P0 RS, P1 R/W, P2 E, P3 backlight, P4 to P7 DB4 to DB7. */
static void expander_write(struct sim_socket *socket, u8 port, ktime_t now)
{
	u16 level = (port & 0xf0) | (port & 0x07) << SIM_LINE_RS |
		    (port & 0x08 ? BIT(SIM_LINE_BACKLIGHT) : 0);

	sim_set_lines(socket, GENMASK(SIM_LINE_E, 4) | BIT(SIM_LINE_BACKLIGHT), level, now);
}

static bool answers(struct sim_socket *socket, const struct i2c_msg *msg)
{
	const struct sim_panel *panel = &socket->panel;

	if (!panel->chips || !panel->chip[0].powered)
		return false;
	if (panel->on_expander)
		return (msg->addr & ~3) == FIRST_EXPANDER_ADDRESS;
	return (msg->addr & ~3) == FIRST_CHIP_ADDRESS && panel->chip[0].port == SIM_I2C &&
	       !(msg->flags & I2C_M_RD);
}

static void deliver(struct sim_socket *socket, struct i2c_msg *msg, unsigned int len,
		    ktime_t start, unsigned int clock_ns)
{
	unsigned int i;

	if (!socket->panel.on_expander)
		sim_i2c_message(&socket->panel.chip[0], msg->buf, len, start, clock_ns);
	else if (msg->flags & I2C_M_RD)
		memset(msg->buf, 0xff, len);
	else
		for (i = 0; i < len; i++)
			expander_write(socket, msg->buf[i],
				       start + (i + 1) * CLOCKS_PER_BYTE * clock_ns);
}

static int transfer_message(struct sim_i2c *i2c, struct i2c_msg *msg)
{
	struct sim_socket *socket = &sim_sockets[msg->addr % SIM_SOCKETS];
	u64 byte_ns = CLOCKS_PER_BYTE * i2c->clock_ns;
	ktime_t start = ktime_get(), addressed, end;
	unsigned int len = msg->len;
	int ret = 0;

	scoped_guard(spinlock, &sim_lock) {
		if (!answers(socket, msg)) {
			ret = -ENXIO;
			len = 0;
		} else if (sim_transfer_fails(socket)) {
			ret = -EREMOTEIO;
			len /= 2;
		}
	}

	/* START and STOP take a clock each. */
	addressed = start + i2c->clock_ns + byte_ns;
	end = addressed + len * byte_ns + i2c->clock_ns;
	sim_sleep_until(end);

	guard(spinlock)(&sim_lock);
	sim_count_transfer(socket, 1 + len, start, end);
	if (answers(socket, msg))
		deliver(socket, msg, len, addressed, i2c->clock_ns);
	else
		ret = ret ?: -EREMOTEIO;
	return ret;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++)
		ret = transfer_message(container_of(adapter, struct sim_i2c, adapter), &msgs[i]);
	return ret ?: count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_i2c *i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	/* An adapter that does not tell its speed runs as fast as the chip allows. */
	u32 hz = 400000;

	if (!i2c)
		return -ENOMEM;

	device_property_read_u32(dev, "clock-frequency", &hz);
	i2c->clock_ns = NSEC_PER_SEC / hz;
	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->adapter.dev.parent = dev;
	device_set_node(&i2c->adapter.dev, dev_fwnode(dev));
	strscpy(i2c->adapter.name, dev_name(dev));
	return devm_i2c_add_adapter(dev, &i2c->adapter);
}

static const struct of_device_id sim_i2c_ids[] = {
	{ .compatible = "test,lcdsim-i2c" },
	{ }
};

struct platform_driver sim_i2c_driver = {
	.driver = { .name = "lcdsim-i2c", .of_match_table = sim_i2c_ids },
	.probe = sim_i2c_probe,
};
