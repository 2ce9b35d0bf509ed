// SPDX-License-Identifier: GPL-2.0
/* Prints a picture: two dots to a character where there is room, else eight, in braille. */

#include "panelview.h"

static enum dot dot_at(const struct picture *picture, int x, int y)
{
	return x < picture->width && y < picture->height ? picture->dots[y][x] : GLASS;
}

static void set_colours(uint32_t ink, uint32_t paper)
{
	printf("\033[38;2;%u;%u;%u;48;2;%u;%u;%um", ink >> 16, ink >> 8 & 0xff, ink & 0xff,
	       paper >> 16, paper >> 8 & 0xff, paper & 0xff);
}

static void print_halves(const struct picture *picture, int x, int y, bool colour)
{
	static const char *const halves[] = { " ", "▀", "▄", "█" };
	enum dot upper = dot_at(picture, x, y), lower = dot_at(picture, x, y + 1);

	if (colour)
		set_colours(picture->colours[upper], picture->colours[lower]);
	fputs(halves[colour ? 1 : (upper == ON) | (lower == ON) << 1], stdout);
}

static void print_braille(const struct picture *picture, int x, int y, bool colour)
{
	static const uint8_t bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	unsigned int pattern = 0;

	for (int i = 0; i < 8; i++)
		if (dot_at(picture, x + i % 2, y + i / 2) == ON)
			pattern |= bits[i / 2][i % 2];
	if (colour && !x)
		set_colours(picture->colours[ON], picture->colours[OFF]);
	printf("\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
}

void print_picture(const struct picture *picture, int columns, bool colour)
{
	bool roomy = picture->width <= columns;
	int step = roomy ? 1 : 2;

	for (int y = 0; y < picture->height; y += 2 * step) {
		for (int x = 0; x < picture->width && x / step < columns; x += step)
			(roomy ? print_halves : print_braille)(picture, x, y, colour);
		puts(colour ? "\033[0m\033[K" : "");
	}
}
