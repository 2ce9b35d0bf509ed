/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RWLCD_H
#define RWLCD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "charset-file.h"

/* One character of a table: its ROM code, or its glyph if @height is set. */
struct entry {
	uint32_t character;
	unsigned int line;
	unsigned int code, cells;
	unsigned int height;
	uint8_t rows[RW10XX_FILE_GLYPH_ROWS];
};

/* Entries are sorted by character. */
struct table {
	struct entry *entries;
	size_t count;
	bool replace;
};

/* These print what went wrong, and return NULL or false. */
char *read_text(const char *path);
bool parse_table(const char *path, char *text, struct table *table);
bool write_charset(const char *path, const struct table *table);

size_t decode_utf8(const char *text, uint32_t *character);
uint32_t crc32_update(uint32_t crc, const void *data, size_t size);

#endif
