/* SPDX-License-Identifier: GPL-2.0 */
/* Before 6.3, the probe() that takes only the client had another name. */

#include <linux/i2c.h>

#define probe probe_new
