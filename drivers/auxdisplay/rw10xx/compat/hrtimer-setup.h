/* SPDX-License-Identifier: GPL-2.0 */
/* Later kernels want a timer's callback at once; the driver fills it in next. */

#include <linux/hrtimer.h>

static inline enum hrtimer_restart rw10xx_no_callback(struct hrtimer *timer)
{
	return HRTIMER_NORESTART;
}

#define hrtimer_init(timer, clock, mode) hrtimer_setup(timer, rw10xx_no_callback, clock, mode)
