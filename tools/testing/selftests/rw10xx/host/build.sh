#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Building out of tree and in tree, installing, and the package.

# shellcheck source=tools/testing/selftests/rw10xx/host/lib.sh
. "$(dirname "$0")/lib.sh"

DRIVER=drivers/auxdisplay/rw10xx
cross=(KDIR="$LINUX_BUILD" ARCH=arm64 CROSS_COMPILE="$CROSS")

modules_build_from_a_clean_checkout() {
	mkdir checkout
	cp -r "$TOP"/{COPYING,Documentation,Makefile,README.md,drivers,dts,tools} checkout
	make -s -C checkout clean
	make -s -C checkout modules "${cross[@]}"
	ls checkout/$DRIVER/rw10xx{,-gpio,-i2c,-spi}.ko
	[ ! -e checkout/build ]
}

machine_code() {
	"${CROSS}objdump" -s -r -j .text -j .rodata "$1" | tail -n +3
}

# A header package has no charlcd.h, and ours must describe the very same structures.
stand_in_for_charlcd_h_gives_the_same_code() {
	machine_code checkout/$DRIVER/devlcd.o >theirs
	make -s -C "$LINUX_BUILD" M="$PWD/checkout/$DRIVER" "${cross[@]}" charlcd_h= devlcd.o
	grep -q compat/include/charlcd.h checkout/$DRIVER/.devlcd.o.cmd
	machine_code checkout/$DRIVER/devlcd.o | cmp theirs
}

install_and_uninstall() {
	mkdir -p root/boot/firmware/overlays
	make -s -C checkout install "${cross[@]}" DESTDIR="$PWD/root"
	ls root/lib/modules/*/updates/rw10xx{,-gpio,-i2c,-spi}.ko root/usr/local/bin/rwlcd \
		root/boot/firmware/overlays/rw10xx-i2c.dtbo
	make -s -C checkout uninstall "${cross[@]}" DESTDIR="$PWD/root"
	[ -z "$(find root -type f)" ]
}

package_holds_the_sources() {
	make -s -C checkout deb
	dpkg-deb -x checkout/build/rw10xx-dkms_*.deb package
	ls package/usr/bin/rwlcd package/usr/src/rw10xx-*/{dkms.conf,core.c,compat/include/charlcd.h}
	[ -z "$(find package -name '*.o' -o -name '*.ko' -o -name '*.mod.c')" ]
}

# In a copy of the kernel's source, made of links, which is kept for the next run
builds_in_tree() {
	local tree=$CACHE/kernel-in-tree file

	lock_cache
	if [ ! -e "$tree/.config" ]; then
		rm -rf "$tree"
		cp -al "$LINUX_SOURCE" "$tree"
		for file in Kconfig Makefile; do
			cp --remove-destination {"$LINUX_SOURCE","$tree"}/drivers/auxdisplay/$file
		done
		sed -i "/^if AUXDISPLAY/a source \"$DRIVER/Kconfig\"" "$tree/drivers/auxdisplay/Kconfig"
		echo 'obj-y += rw10xx/' >>"$tree/drivers/auxdisplay/Makefile"
	fi

	rm -rf "${tree:?}/$DRIVER"
	mkdir "$tree/$DRIVER"
	(cd checkout && make -s clean && cp $DRIVER/{*.[ch],Kconfig,Makefile} "$tree/$DRIVER")
	{ grep -v HD44780 "$LINUX_BUILD/.config" && echo CONFIG_RW10XX=y; } >"$tree/.config"
	guest_make -C "$tree" olddefconfig
	guest_make -C "$tree" $DRIVER/
	grep -x CONFIG_CHARLCD=y "$tree/.config"
	"${CROSS}ar" t "$tree/$DRIVER/built-in.a" | grep -c -E '/(devlcd|rw10xx-(gpio|i2c|spi)).o' |
		grep -x 4
}

run modules_build_from_a_clean_checkout
run stand_in_for_charlcd_h_gives_the_same_code
run install_and_uninstall
run package_holds_the_sources
run builds_in_tree
finish
