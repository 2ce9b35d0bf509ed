// SPDX-License-Identifier: GPL-2.0
/* rwlcd: the tool that goes with the rw10xx driver. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "rwlcd.h"

#define EXIT_USAGE	2

static const char usage[] =
	"usage: rwlcd charset TABLE FILE\n"
	"\n"
	"Builds a character set FILE for firmware-name from a TABLE of text.\n"
	"Either may be - for standard input or output. The lines of a table:\n"
	"\n"
	"  # a comment\n"
	"  code ä e1                     a character, as itself or as U+00E4, and its code\n"
	"  code U+0410..U+042F 180       a range, from bank 1's code 80 on\n"
	"  wide 正 100                   a character that takes two cells\n"
	"  glyph ♪ ..#.. ..##. ..#.#     one to be drawn: up to 12 rows of up to 6 dots\n"
	"  replace                       nothing of the built-in map applies\n";

static bool is_same_file(const char *a, const char *b)
{
	struct stat first, second;

	return !stat(a, &first) && !stat(b, &second) && S_ISREG(first.st_mode) &&
	       first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool build_charset(const char *source, const char *target)
{
	struct table table = { };
	char *text;
	bool ok;

	if (is_same_file(source, target)) {
		warnx("%s: the file would overwrite its table", target);
		return false;
	}

	text = read_text(source);
	ok = text && parse_table(source, text, &table) && write_charset(target, &table);
	free(table.entries);
	free(text);
	return ok;
}

int main(int argc, char **argv)
{
	if (argc > 1 && (!strcmp(argv[argc - 1], "--help") || !strcmp(argv[argc - 1], "-h"))) {
		fputs(usage, stdout);
		return EXIT_SUCCESS;
	}
	if (argc != 4 || strcmp(argv[1], "charset")) {
		fputs(usage, stderr);
		return EXIT_USAGE;
	}
	return build_charset(argv[2], argv[3]) ? EXIT_SUCCESS : EXIT_FAILURE;
}
