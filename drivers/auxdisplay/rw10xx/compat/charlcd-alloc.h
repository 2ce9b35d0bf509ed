/* SPDX-License-Identifier: GPL-2.0 */
/* For a charlcd_alloc() that takes no argument. The driver asks for no extra bytes. */

#define charlcd_alloc(extra_bytes) ((void)(extra_bytes), charlcd_alloc())
