/* SPDX-License-Identifier: GPL-2.0 */
/* What the guest's test and benchmark programs share. Errors end the program. */
#ifndef RIG_GUEST_H
#define RIG_GUEST_H

#include <stddef.h>
#include <stdint.h>

#define SOCKET		"/sys/kernel/debug/lcdsim/0/"
#define LCD		"/sys/class/rw10xx/lcd0/"

#define US		1000LL
#define MS		(1000 * US)
#define SECOND		(1000 * MS)

#define REPORT_SIZE	2048
#define COUNT_OF(array)	(sizeof(array) / sizeof(*(array)))

int64_t now_ns(void);
void sleep_ns(int64_t ns);
int open_or_die(const char *path, int flags);
void write_or_die(int fd, const void *data, size_t size);
void put_file(const char *path, const char *format, ...);
char *get_file(const char *path, char *buffer, size_t size);
long long report_value(const char *report, const char *key);
void expect_no_faults(const char *counters);

#endif
