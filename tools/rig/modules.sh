#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the driver and the emulator for the guest. Arguments go to kbuild.

# shellcheck source=tools/rig/common.sh
. "$(dirname "$0")/common.sh"

# kbuild writes beside the sources, so each kernel gets a tree of links to them.
build() {
	local source=$TOP/$1 out=$BUILD/$2 file

	shift 2
	mkdir -p "$out"
	find "$out" -xtype l -delete
	while read -r file; do
		[ -L "$out/$file" ] || { mkdir -p "$(dirname "$out/$file")"; ln -s "$source/$file" "$out/$file"; }
	done < <(find "$source" \( -name '*.[ch]' ! -name '*.mod.c' -o -name Makefile -o -name Kbuild \) \
		-printf '%P\n')
	guest_make -C "$LINUX_BUILD" M="$out" "$@" modules
}

build drivers/auxdisplay/rw10xx driver CONFIG_RW10XX_KUNIT_TEST=m "$@"
build tools/emulator emulator "$@"
