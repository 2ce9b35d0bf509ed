#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# overlays.sh install|uninstall FOLDER: copies the overlays in FOLDER to where
# the board's boot loader looks, or removes them from there.

set -eu

pi=${DESTDIR-}/boot/firmware/overlays
[ -d "$pi" ] || pi=${DESTDIR-}/boot/overlays

for overlay in "$2"/*.dtbo; do
	name=${overlay##*/}
	case $name in
	BB-*) folder=${DESTDIR-}/lib/firmware ;;
	*) folder=$pi ;;
	esac

	[ -d "$folder" ] || continue
	if [ "$1" = install ]; then
		cp "$overlay" "$folder"
	else
		rm -f "$folder/$name"
	fi
done
