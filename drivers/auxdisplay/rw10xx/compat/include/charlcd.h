/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The binary interface of the kernel's charlcd module, for builds against a
 * header package. Only the order and types of the members matter.
 */
#ifndef RW10XX_COMPAT_CHARLCD_H
#define RW10XX_COMPAT_CHARLCD_H

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height, width;
	struct { unsigned long x, y; } addr;
	void *drvdata;
};

struct charlcd_ops {
	void (*backlight)(struct charlcd *core, enum charlcd_onoff state);
	int (*print)(struct charlcd *core, int byte);
	int (*gotoxy)(struct charlcd *core, unsigned int column, unsigned int row);
	int (*home)(struct charlcd *core);
	int (*clear_display)(struct charlcd *core);
	int (*init_display)(struct charlcd *core);
	int (*shift_cursor)(struct charlcd *core, enum charlcd_shift_dir way);
	int (*shift_display)(struct charlcd *core, enum charlcd_shift_dir way);
	int (*display)(struct charlcd *core, enum charlcd_onoff state);
	int (*cursor)(struct charlcd *core, enum charlcd_onoff state);
	int (*blink)(struct charlcd *core, enum charlcd_onoff state);
	int (*fontsize)(struct charlcd *core, enum charlcd_fontsize font);
	int (*lines)(struct charlcd *core, enum charlcd_lines count);
	int (*redefine_char)(struct charlcd *core, char *escape);
};

/* A charlcd that takes no argument ignores the register that holds it. */
struct charlcd *charlcd_alloc(unsigned int extra_bytes);
void charlcd_free(struct charlcd *core);
int charlcd_register(struct charlcd *core);
int charlcd_unregister(struct charlcd *core);
void charlcd_backlight(struct charlcd *core, enum charlcd_onoff state);

#endif
