/* SPDX-License-Identifier: GPL-2.0 */
#include "rwlcd.h"

#define crc32_le crc32_update
