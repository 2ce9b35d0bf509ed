#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# borrow.sh SOURCE FOLDER: copies charlcd out of a kernel's source, a folder or a tar file.

set -eu

rm -rf "$2"
mkdir -p "$2"
if [ -d "$1" ]; then
	cp "$1"/drivers/auxdisplay/charlcd.[ch] "$2"
else
	# It stops once it has both, a fraction of the way through.
	tar -C "$2" -xmf "$1" --no-same-owner --occurrence --strip-components=3 --wildcards \
		'*/drivers/auxdisplay/charlcd.c' '*/drivers/auxdisplay/charlcd.h'
fi
