/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of rwlcd doctor. */
#ifndef RWLCD_DOCTOR_H
#define RWLCD_DOCTOR_H

#include "display.h"

/* doctor.c: a finding is fine, is worth knowing, or is a problem with a cure after it. */
__printf(1, 2) void fine(const char *format, ...);
__printf(1, 2) void note(const char *format, ...);
__printf(1, 2) void problem(const char *format, ...);
__printf(1, 2) void cure(const char *format, ...);

/* doctor-boot.c */
void check_boot(const struct display *displays, size_t count);

/* doctor-bus.c */
void check_bus(const struct display *display);

/* doctor-access.c */
void check_access(const char *path);

#endif
