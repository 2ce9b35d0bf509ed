# SPDX-License-Identifier: GPL-2.0

ifneq ($(KBUILD_EXTMOD),)
include $(src)/compat/Makefile
endif

# For charlcd.h, and for define_trace.h to find trace.h.
ccflags-y += $(addprefix -I,$(wildcard $(srctree)/drivers/auxdisplay)) -I$(src)

obj-$(CONFIG_RW10XX)		+= rw10xx.o
rw10xx-y			:= backlight.o charset.o charset-file.o chip.o contrast.o core.o \
				   font.o font-data.o glyphs.o icons.o panel.o plan.o render.o \
				   rom.o screen.o scroll.o sysfs.o text.o unicode.o update.o
rw10xx-$(if $(CONFIG_CHARLCD),y) += devlcd.o typing.o

obj-$(CONFIG_RW10XX_GPIO)	+= rw10xx-gpio.o
obj-$(CONFIG_RW10XX_I2C)	+= rw10xx-i2c.o
obj-$(CONFIG_RW10XX_SPI)	+= rw10xx-spi.o

obj-$(CONFIG_RW10XX_KUNIT_TEST)	+= rw10xx-plan-test.o
