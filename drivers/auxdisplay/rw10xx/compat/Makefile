# SPDX-License-Identifier: GPL-2.0
# Out-of-tree builds only: stands in for Kconfig, by what the kernel offers.

CONFIG_RW10XX := m
CONFIG_RW10XX_GPIO := $(if $(CONFIG_GPIOLIB),m)
CONFIG_RW10XX_I2C := $(if $(CONFIG_I2C),m)
CONFIG_RW10XX_SPI := $(if $(CONFIG_SPI_MASTER),m)

ccflags-y += -include $(src)/compat/compat.h

# Header packages leave charlcd.h out.
charlcd_h := $(wildcard $(srctree)/drivers/auxdisplay/charlcd.h)
ifeq ($(charlcd_h),)
ccflags-y += -I$(src)/compat/include
else ifneq ($(shell grep 'charlcd_alloc(void)' $(charlcd_h)),)
# It gained its argument in the middle of stable series, so the version does not tell.
ccflags-y += -DRW10XX_CHARLCD_ALLOC_TAKES_VOID
endif

# From 6.13 on, the callbacks of binary attributes became const one by one.
ifneq ($(shell grep 'const struct bin_attribute \*, int' $(srctree)/include/linux/sysfs.h),)
CFLAGS_text.o += -Wno-incompatible-pointer-types
endif

ifneq ($(shell grep hrtimer_setup $(srctree)/include/linux/hrtimer.h),)
ccflags-y += -DRW10XX_HAVE_HRTIMER_SETUP
endif
