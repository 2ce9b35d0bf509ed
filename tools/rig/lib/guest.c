// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "guest.h"

/* The same clock as the emulator's. */
int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * SECOND + now.tv_nsec;
}

void sleep_ns(int64_t ns)
{
	struct timespec time = { ns / SECOND, ns % SECOND };

	if (ns > 0)
		nanosleep(&time, NULL);
}

int open_or_die(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
	return fd;
}

void write_or_die(int fd, const void *data, size_t size)
{
	if (write(fd, data, size) != (ssize_t)size)
		err(EXIT_FAILURE, "writing '%.*s'", size < 40 ? (int)size : 40, (const char *)data);
}

/* In one write(). */
void put_file(const char *path, const char *format, ...)
{
	int fd = open_or_die(path, O_WRONLY);
	char text[1024];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	write_or_die(fd, text, strlen(text));
	close(fd);
}

char *get_file(const char *path, char *buffer, size_t size)
{
	int fd = open_or_die(path, O_RDONLY);
	ssize_t len = read(fd, buffer, size - 1);

	if (len < 0)
		err(EXIT_FAILURE, "%s", path);
	buffer[len] = '\0';
	close(fd);
	return buffer;
}

/* From the lines KEY=VALUE of the emulator's state or counters. */
long long report_value(const char *report, const char *key)
{
	size_t len = strlen(key);

	for (const char *line = report; *line; line = strchrnul(line, '\n') + 1)
		if (!strncmp(line, key, len) && line[len] == '=')
			return atoll(line + len + 1);
	errx(EXIT_FAILURE, "the emulator reports no %s", key);
}

void expect_no_faults(const char *counters)
{
	const char *fault = strstr(counters, "fault=");

	if (report_value(counters, "early") || report_value(counters, "timing") ||
	    report_value(counters, "protocol"))
		errx(EXIT_FAILURE, "%.*s", (int)strcspn(fault, "\n"), fault);
}
