// SPDX-License-Identifier: GPL-2.0
/*
 * panelview PNG <FRAMES: prints each frame dot by dot, and saves them all.
 * panelview --live <FRAMES: keeps the terminal showing the latest.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "panelview.h"

#define MAX_PICTURES	16
#define BLINK_MS	370

static int columns(void)
{
	struct winsize size;

	return !ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_col ? size.ws_col : 132;
}

static bool blink_phase(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (now.tv_sec * 1000 + now.tv_nsec / 1000000) / BLINK_MS % 2;
}

static int show_live(void)
{
	static struct picture picture, shown;
	struct frame frame;
	int shown_columns = 0;

	while (read_frame(stdin, &frame)) {
		draw_frame(&frame, blink_phase(), &picture);
		if (!memcmp(&picture, &shown, sizeof(shown)) && columns() == shown_columns)
			continue;

		shown = picture;
		shown_columns = columns();
		fputs("\033[?25l\033[H", stdout);
		print_picture(&picture, shown_columns, true);
		fputs("\033[J", stdout);
		fflush(stdout);
	}
	return EXIT_SUCCESS;
}

static int show_all(const char *png)
{
	static struct picture pictures[MAX_PICTURES];
	struct frame frame;
	int count = 0;

	for (; count < MAX_PICTURES && read_frame(stdin, &frame); count++) {
		draw_frame(&frame, false, &pictures[count]);
		printf("\n%s\n", frame.caption);
		print_picture(&pictures[count], columns(), isatty(STDOUT_FILENO));
	}
	if (!count)
		errx(EXIT_FAILURE, "the guest sent no picture");

	save_pictures(png, pictures, count);
	return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(EXIT_FAILURE, "usage: panelview PNG|--live <FRAMES");
	return strcmp(argv[1], "--live") ? show_all(argv[1]) : show_live();
}
