// SPDX-License-Identifier: GPL-2.0
/* Turns a frame into dots. */

#include <string.h>

#include "panelview.h"

#define ICON_ROWS	3
#define LIT_GLASS	0xa4cc3c
#define UNLIT_GLASS	0x66784a
#define INK		0x101c0c

/* @amount is in thousandths. */
static uint32_t mix(uint32_t from, uint32_t to, int amount)
{
	uint32_t colour = 0;

	amount = amount < 0 ? 0 : amount > 1000 ? 1000 : amount;
	for (int shift = 0; shift < 24; shift += 8)
		colour |= ((from >> shift & 0xff) * (1000 - amount) +
			   (to >> shift & 0xff) * amount) / 1000 << shift;
	return colour;
}

/* An impression only: too little contrast fades the text, too much shows the other dots. */
static void choose_colours(const struct frame *frame, struct picture *picture)
{
	uint32_t glass = frame->backlight ? LIT_GLASS : UNLIT_GLASS;
	int level = frame->contrast / 1000;

	picture->colours[GLASS] = glass;
	picture->colours[OFF] = mix(glass, INK, level < 500 ? level / 8 : level - 440);
	picture->colours[ON] = mix(glass, INK, 2 * level);
}

static void draw_cgram_glyph(const struct frame *frame, int code, bool blink_phase, uint8_t *rows)
{
	const uint8_t *glyph = frame->cgram + (frame->rows > 8 ? code / 2 % 4 * 16 : code % 8 * 8);

	for (int y = 0; y < frame->rows; y++) {
		rows[y] = glyph[y];
		if (frame->blink_bits && blink_phase && glyph[y] & 0xc0)
			rows[y] &= glyph[y] & 0x80 ? 0 : ~(1 << (frame->dots - 1));
	}
}

static void draw_cell(const struct frame *frame, int x, int y, bool blink_phase, uint8_t *rows)
{
	bool cursor = x == frame->cursor_x && y == frame->cursor_y;
	int code = frame->codes[y][x];

	memset(rows, 0, MAX_CELL_ROWS);
	if (code == DARK)
		return;

	if (code < 0x10)
		draw_cgram_glyph(frame, code, blink_phase, rows);
	else
		draw_rom_glyph(frame, code, rows);

	for (int row = 0; row < frame->rows; row++) {
		if (cursor && frame->invert)
			rows[row] ^= blink_phase ? 0xff : 0;
		else if (cursor && ((frame->blink && blink_phase) ||
				    (frame->underline && row == frame->rows - 1)))
			rows[row] = 0xff;
		rows[row] ^= frame->reverse ? 0xff : 0;
	}
}

/* Real icons have shapes of the glass maker's choosing; here each is a mark over its segment. */
static void draw_icons(const struct frame *frame, bool blink_phase, int pitch,
		       struct picture *picture)
{
	for (int i = 0; i < frame->icon_count && i < frame->width * frame->dots; i++) {
		bool on = frame->icons[i] && !(frame->blinking[i] && blink_phase) &&
			  frame->codes[0][0] != DARK;
		int x = 1 + i / frame->dots * pitch + i % frame->dots;

		picture->dots[1][x] = on ? ON : OFF;
		picture->dots[2][x] = on ? ON : OFF;
	}
}

void draw_frame(const struct frame *frame, bool blink_phase, struct picture *picture)
{
	/* Six-dot cells have their spacing within them, and Chinese runs across two. */
	int pitch = frame->dots == 6 ? 6 : frame->dots + 1;
	int top = 1 + (frame->icon_count ? ICON_ROWS : 0);
	uint8_t rows[MAX_CELL_ROWS];

	memset(picture, 0, sizeof(*picture));
	picture->width = frame->width * pitch + 1 + (frame->dots == 6);
	picture->height = top + frame->height * (frame->rows + 1);
	choose_colours(frame, picture);
	draw_icons(frame, blink_phase, pitch, picture);

	for (int cell = 0; cell < frame->width * frame->height; cell++) {
		int x = cell % frame->width, y = cell / frame->width;

		draw_cell(frame, x, y, blink_phase, rows);
		for (int row = 0; row < frame->rows; row++) {
			uint8_t *dots = picture->dots[top + y * (frame->rows + 1) + row];

			for (int dot = 0; dot < frame->dots; dot++)
				dots[1 + x * pitch + dot] =
					rows[row] >> (frame->dots - 1 - dot) & 1 ? ON : OFF;
		}
	}
}
