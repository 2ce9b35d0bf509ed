# SPDX-License-Identifier: GPL-2.0

# For charlcd.h, and for define_trace.h to find trace.h.
ccflags-y			+= -I$(srctree)/drivers/auxdisplay -I$(src)

obj-$(CONFIG_RW10XX)		+= rw10xx.o
rw10xx-y			:= backlight.o charset.o charset-file.o chip.o codes.o contrast.o \
				   core.o devlcd.o font.o font-data.o glyphs.o icons.o panel.o \
				   plan.o render.o rom.o screen.o scroll.o sysfs.o text.o \
				   typing.o unicode.o update.o

obj-$(CONFIG_RW10XX_GPIO)	+= rw10xx-gpio.o
obj-$(CONFIG_RW10XX_I2C)	+= rw10xx-i2c.o
obj-$(CONFIG_RW10XX_SPI)	+= rw10xx-spi.o

obj-$(CONFIG_RW10XX_KUNIT_TEST)	+= rw10xx-plan-test.o

include $(src)/compat/Makefile
