// SPDX-License-Identifier: GPL-2.0
/* Dots for ROM codes. The ROMs' own are not on record, so X11's bitmap fonts stand in. */

#include <err.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include <stdlib.h>

#include "panelview.h"

#define FONT_FOLDER	"/usr/share/fonts/X11/misc/"
#define FULL_BLOCK	0x2588

enum font { NARROW, WIDE };

static FT_Face open_font(enum font font)
{
	static const char *const paths[] = {
		[NARROW] = FONT_FOLDER "6x12.pcf.gz",
		[WIDE] = FONT_FOLDER "wenquanyi_9pt.pcf",
	};
	static FT_Library library;
	static FT_Face faces[2];

	if (!faces[font] && ((!library && FT_Init_FreeType(&library)) ||
			     FT_New_Face(library, paths[font], 0, &faces[font]) ||
			     FT_Select_Size(faces[font], 0)))
		errx(EXIT_FAILURE, "cannot open %s", paths[font]);
	return faces[font];
}

static bool has_dot(const FT_Bitmap *bitmap, int x, int y)
{
	return x >= 0 && x < (int)bitmap->width && y >= 0 && y < (int)bitmap->rows &&
	       bitmap->buffer[y * bitmap->pitch + x / 8] & 0x80 >> x % 8;
}

/* The row of the bitmap for the top of the cell; descenders push a glyph up. */
static int first_row(FT_GlyphSlot glyph, int baseline, int cell_rows)
{
	int first = glyph->bitmap_top - baseline, top_ink = -1, bottom_ink = 0;

	for (int y = 0; y < (int)glyph->bitmap.rows; y++) {
		if (!glyph->bitmap.buffer[y * glyph->bitmap.pitch])
			continue;
		top_ink = top_ink < 0 ? y : top_ink;
		bottom_ink = y;
	}
	if (bottom_ink - first >= cell_rows)
		first = bottom_ink - cell_rows + 1;
	return top_ink >= 0 && top_ink < first ? top_ink : first;
}

void draw_rom_glyph(const struct frame *frame, int code, uint8_t *rows)
{
	uint32_t character = rom_character(frame->chip, code);
	bool wide = character && code > 0xff;
	FT_Face face = open_font(wide ? WIDE : NARROW);
	int left = wide ? code % 2 * 6 : 5 - frame->dots, first;

	/* A code that nobody has a picture of gets a pattern that tells its bank. */
	if (character == FULL_BLOCK || !FT_Get_Char_Index(face, character) || !character ||
	    FT_Load_Char(face, character, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO)) {
		for (int y = 0; y < frame->rows; y++)
			rows[y] = character == FULL_BLOCK ? 0xff :
				  y == 0 || y == frame->rows - 2 ? 0x1f :
				  y == frame->rows - 1 ? 0 :
				  y % 2 && y / 2 < code >> 8 ? 0x15 : 0x11;
		return;
	}

	first = first_row(face->glyph, frame->rows == 12 ? 10 : 7, frame->rows);
	left -= face->glyph->bitmap_left;
	for (int y = 0; y < frame->rows; y++)
		for (int x = 0; x < frame->dots; x++)
			rows[y] = rows[y] << 1 | has_dot(&face->glyph->bitmap, left + x, first + y);
}
