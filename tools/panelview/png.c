// SPDX-License-Identifier: GPL-2.0
/* Saves pictures as a PNG, two to a row. */

#include <err.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "panelview.h"

#define DOT_PIXELS	4
#define MARGIN		12
#define BEZEL		0x20

static void paint(const struct picture *picture, uint8_t *pixels, size_t stride)
{
	for (int y = 0; y < picture->height * DOT_PIXELS; y++) {
		for (int x = 0; x < picture->width * DOT_PIXELS; x++) {
			bool gap = (x + 1) % DOT_PIXELS == 0 || (y + 1) % DOT_PIXELS == 0;
			enum dot dot = picture->dots[y / DOT_PIXELS][x / DOT_PIXELS];
			uint32_t colour = picture->colours[gap ? GLASS : dot];

			for (int channel = 0; channel < 3; channel++)
				pixels[y * stride + 3 * x + channel] = colour >> (16 - 8 * channel);
		}
	}
}

void save_pictures(const char *path, const struct picture *pictures, int count)
{
	int across = count > 1 ? 2 : 1, width = 0, height = 0;
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGB };
	uint8_t *pixels;

	for (int i = 0; i < count; i++) {
		width = pictures[i].width > width ? pictures[i].width : width;
		height = pictures[i].height > height ? pictures[i].height : height;
	}
	width = width * DOT_PIXELS + MARGIN;
	height = height * DOT_PIXELS + MARGIN;
	image.width = across * width + MARGIN;
	image.height = (count + across - 1) / across * height + MARGIN;

	pixels = malloc(PNG_IMAGE_SIZE(image));
	if (!pixels)
		err(EXIT_FAILURE, NULL);

	memset(pixels, BEZEL, PNG_IMAGE_SIZE(image));
	for (int i = 0; i < count; i++)
		paint(&pictures[i], pixels + 3 * ((MARGIN + i / across * height) * image.width +
						  MARGIN + i % across * width), 3 * image.width);
	if (!png_image_write_to_file(&image, path, 0, pixels, 0, NULL))
		errx(EXIT_FAILURE, "%s: %s", path, image.message);
	free(pixels);
}
