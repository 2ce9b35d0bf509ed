# SPDX-License-Identifier: GPL-2.0
# Out-of-tree builds only: stands in for Kconfig, by what the kernel offers.

CONFIG_RW10XX := m
CONFIG_RW10XX_GPIO := $(if $(CONFIG_GPIOLIB),m)
CONFIG_RW10XX_I2C := $(if $(CONFIG_I2C),m)
CONFIG_RW10XX_SPI := $(if $(CONFIG_SPI_MASTER),m)

ccflags-y += -include $(src)/compat/compat.h

# hex2bin() is moving there from kernel.h.
ccflags-y += $(addprefix -include ,$(wildcard $(srctree)/include/linux/hex.h))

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

ifeq ($(shell grep pwm_apply_might_sleep $(srctree)/include/linux/pwm.h),)
ccflags-y += -Dpwm_apply_might_sleep=pwm_apply_state
endif

ifneq ($(shell grep '(\*probe).*i2c_device_id' $(srctree)/include/linux/i2c.h),)
CFLAGS_rw10xx-i2c.o += -DRW10XX_I2C_PROBE_TAKES_ID
endif
