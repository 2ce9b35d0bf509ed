// SPDX-License-Identifier: GPL-2.0
/* Reads a text file as editors save it, and hands it on as UTF-8. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rwlcd.h"

#define MAX_TEXT_SIZE	(4 << 20)

/* Returns the length of the sequence, or 0 if it is not valid. */
size_t decode_utf8(const char *text, uint32_t *character)
{
	static const uint32_t least[] = { 0, 0, 0x80, 0x800, 0x10000 };
	const uint8_t *bytes = (const uint8_t *)text;
	size_t len = 0;

	while (len < 5 && bytes[0] & 0x80 >> len)
		len++;
	*character = bytes[0] & 0x7f >> len;
	if (len < 2 || len > 4)
		return len == 0;

	for (size_t i = 1; i < len; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		*character = *character << 6 | (bytes[i] & 0x3f);
	}
	return *character >= least[len] ? len : 0;
}

static char *put_utf8(char *out, uint32_t character)
{
	int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);

	*out++ = (more ? 0xff80 >> more : 0) | character >> 6 * more;
	while (more--)
		*out++ = 0x80 | (character >> 6 * more & 0x3f);
	return out;
}

/* Returns the length in @out, which has room for twice @size. */
static size_t from_utf16(const uint8_t *bytes, size_t size, char *out)
{
	bool big_endian = bytes[0] == 0xfe;
	const char *start = out;
	uint32_t high = 0;

	for (size_t i = 2; i + 1 < size; i += 2) {
		uint32_t unit = bytes[i + !big_endian] << 8 | bytes[i + big_endian];

		if (high && (unit & 0xfc00) == 0xdc00)
			unit = 0x10000 + ((high & 0x3ff) << 10 | (unit & 0x3ff));
		else if (high)
			out = put_utf8(out, high);
		high = (unit & ~0x3ff) == 0xd800 ? unit : 0;
		if (!high)
			out = put_utf8(out, unit);
	}
	return out - start;
}

static char *decode(const char *path, const uint8_t *bytes, size_t size)
{
	char *text = calloc(2, size + 1);

	if (!text)
		err(EXIT_FAILURE, NULL);

	if (size >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2))) {
		size = from_utf16(bytes, size, text);
	} else {
		size_t mark = size >= 3 && !memcmp(bytes, "\xef\xbb\xbf", 3) ? 3 : 0;

		size -= mark;
		memcpy(text, bytes + mark, size);
	}

	if (strlen(text) == size)
		return text;

	warnx("%s: it has zero bytes; save it as UTF-8 text", path);
	free(text);
	return NULL;
}

char *read_text(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "r") : stdin;
	static uint8_t bytes[MAX_TEXT_SIZE + 1];
	char *text = NULL;
	size_t size = file ? fread(bytes, 1, sizeof(bytes), file) : 0;

	if (!file || ferror(file))
		warn("%s", path);
	else if (size > MAX_TEXT_SIZE)
		warnx("%s: a table may be at most 4 MiB", path);
	else
		text = decode(path, bytes, size);

	if (file)
		fclose(file);
	return text;
}
