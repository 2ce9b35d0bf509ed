// SPDX-License-Identifier: GPL-2.0
/* Reads what the guest sends: KEY=VALUE lines, rows between bars, and "end". */

#include <stdlib.h>
#include <string.h>

#include "panelview.h"

static void read_row(const char *text, int *codes)
{
	for (int x = 0; x < MAX_WIDTH && *text && *text != '|'; x++, text++) {
		if (*text != '{') {
			codes[x] = *text;
			continue;
		}
		codes[x] = text[1] == '-' ? DARK : strtol(text + 1, NULL, 16) & 0x3ff;
		text += strcspn(text, "}") - !strchr(text, '}');
	}
}

static void read_list(char *text, bool *members)
{
	for (char *range = strtok(text, ","); range; range = strtok(NULL, ",")) {
		unsigned int first, last;
		int found = sscanf(range, "%u-%u", &first, &last);

		if (found == 1)
			last = first;
		for (; found > 0 && first <= last && first < MAX_ICONS; first++)
			members[first] = true;
	}
}

static void read_value(struct frame *f, const char *key, char *value)
{
	const struct {
		const char *key;
		int *number, most;
		bool *flag;
	} plain[] = {
		{ "width", &f->width, MAX_WIDTH, NULL }, { "height", &f->height, MAX_HEIGHT, NULL },
		{ "dots", &f->dots, 6, NULL }, { "rows", &f->rows, MAX_CELL_ROWS, NULL },
		{ "num_icons", &f->icon_count, MAX_ICONS, NULL },
		{ "pwm0", &f->contrast, 1000000, NULL },
		{ "c", .flag = &f->underline }, { "b", .flag = &f->blink },
		{ "bw", .flag = &f->invert }, { "be", .flag = &f->blink_bits },
		{ "rev", .flag = &f->reverse }, { "backlight", .flag = &f->backlight },
	};

	for (size_t i = 0; i < sizeof(plain) / sizeof(*plain); i++) {
		if (strcmp(key, plain[i].key))
			continue;
		if (plain[i].flag)
			*plain[i].flag = atoi(value);
		else if (atoi(value) >= 0 && atoi(value) <= plain[i].most)
			*plain[i].number = atoi(value);
	}

	if (!strcmp(key, "chip"))
		snprintf(f->chip, sizeof(f->chip), "%s", value);
	else if (!strcmp(key, "caption"))
		snprintf(f->caption, sizeof(f->caption), "%s", value);
	else if (!strcmp(key, "cursor"))
		f->cursor_x = sscanf(value, "%*d,%d", &f->cursor_y) == 1 ? atoi(value) : -1;
	else if (!strcmp(key, "icons"))
		read_list(value, f->icons);
	else if (!strcmp(key, "blinking"))
		read_list(value, f->blinking);
	else if (!strcmp(key, "cgram"))
		for (size_t i = 0; i < sizeof(f->cgram) && 2 * i < strlen(value); i++)
			if (sscanf(value + 2 * i, "%2hhx", &f->cgram[i]) != 1)
				break;
}

bool read_frame(FILE *input, struct frame *frame)
{
	char line[1024];
	int y = 0;

	*frame = (struct frame){ .cursor_x = -1, .contrast = 500000 };
	while (fgets(line, sizeof(line), input)) {
		char *equals = strchr(line, '=');

		line[strcspn(line, "\r\n")] = '\0';
		if (!strcmp(line, "end"))
			return true;

		if (line[0] == '|' && y < MAX_HEIGHT) {
			read_row(line + 1, frame->codes[y++]);
		} else if (equals) {
			*equals = '\0';
			read_value(frame, line, equals + 1);
		}
	}
	return false;
}
