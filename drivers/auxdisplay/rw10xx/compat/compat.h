/* SPDX-License-Identifier: GPL-2.0 */
/* Out-of-tree builds only: lets code for Linux 6.12 build on other releases. */
#ifndef RW10XX_COMPAT_H
#define RW10XX_COMPAT_H

#include <linux/hrtimer.h>

#ifdef RW10XX_CHARLCD_ALLOC_TAKES_VOID
#include "charlcd.h"
#define charlcd_alloc(extra_bytes) ((void)(extra_bytes), charlcd_alloc())
#endif

#ifdef RW10XX_I2C_PROBE_TAKES_ID
#include <linux/i2c.h>
#define probe probe_new
#endif

/* Later kernels want the callback at once; the driver fills it in next. */
#ifdef RW10XX_HAVE_HRTIMER_SETUP
static inline enum hrtimer_restart rw10xx_no_callback(struct hrtimer *timer)
{
	return HRTIMER_NORESTART;
}

#define hrtimer_init(timer, clock, mode) hrtimer_setup(timer, rw10xx_no_callback, clock, mode)
#endif

#endif
