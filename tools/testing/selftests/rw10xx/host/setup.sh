#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# rwlcd setup, on the boot files of both boards.

# shellcheck source=tools/testing/selftests/rw10xx/host/fake-root.sh
. "$(dirname "$0")/fake-root.sh"

CONFIG=root/boot/firmware/config.txt
UENV=root/boot/uEnv.txt
BEGIN="# begin rwlcd setup ('rwlcd setup --undo' removes it)"
END='# end rwlcd setup'
MIDAS=dtoverlay=rw10xx-i2c,addr=0x3c,display_width=20,display_height=4

# make_pi FORMAT
make_pi() {
	rm -rf root
	make_file $CONFIG "$1"
	make_file root/boot/config.txt 'This file has moved.\n'
	cp -r "$TOP/build/overlays" root/boot/firmware
}

make_bone() {
	rm -rf root
	make_file $UENV "$1"
	mkdir -p root/lib/firmware root/usr/share/rw10xx
	cp "$TOP"/dts/BB-* root/usr/share/rw10xx
}

shows_its_change_and_keeps_a_backup() {
	make_pi 'dtparam=audio=on\n'
	chmod 640 $CONFIG
	rwlcd setup midas-mc42005 >output
	is $CONFIG "dtparam=audio=on\n\n$BEGIN\n$MIDAS\n$END\n"
	is $CONFIG.rwlcd-backup 'dtparam=audio=on\n'
	is root/boot/config.txt 'This file has moved.\n'
	grep -x "+$MIDAS" output
	[ "$(stat -c %a $CONFIG)" = 640 ]
}

# repeats_and_undoes WHAT FORMAT
repeats_and_undoes() {
	make_pi "$2"
	refuses 0 "+$MIDAS" setup --dry-run midas-mc42005
	rwlcd setup midas-mc21605
	rwlcd setup MC42005
	[ "$(grep -c rw10xx $CONFIG)" = 1 ]
	tr -d '\r' <$CONFIG | grep -x $MIDAS
	is $CONFIG.rwlcd-backup "$2"
	refuses 0 "already has this display" setup midas-mc42005
	rwlcd setup --undo
	is $CONFIG "$2"
	refuses 0 "has no lines" setup --undo
}

keeps_what_was_added_after_it() {
	make_pi '[cm4]\notg_mode=1'
	rwlcd setup midas-mc21605
	echo later=1 >>$CONFIG
	rwlcd setup midas-mc42005
	is $CONFIG "[cm4]\notg_mode=1\n$BEGIN\n[all]\n$MIDAS\n$END\nlater=1\n"
	rwlcd setup --undo
	is $CONFIG '[cm4]\notg_mode=1\n[all]\nlater=1\n'
}

# pi_gets ARGUMENTS LINE: over as many lines as it takes, with parameters that the overlay has
pi_gets() {
	local line parameter

	make_pi ''
	# shellcheck disable=SC2086
	rwlcd setup $1
	fails grep '.\{79\}' $CONFIG
	line=$(grep '^dt' $CONFIG | sed 's/^dt[a-z]*=//' | paste -s -d ,)
	[ "$line" = "$2" ]
	for parameter in $(tr , ' ' <<<"${line#*,}"); do
		fdtget -t bx "$TOP/build/overlays/${line%%,*}.dtbo" /__overrides__ "${parameter%=*}"
	done
}

# bone_gets ARGUMENTS LABEL PROPERTY=VALUE...: once its overlay is on a BeagleBone Black
bone_gets() {
	local node pair

	make_bone 'uname_r=6.12\nenable_uboot_overlays=1\n'
	# shellcheck disable=SC2086
	rwlcd setup $1
	[ -e bone.dtb ] || make_tree bone arm/boot/dts/ti/omap/am335x-boneblack
	fdtoverlay -i bone.dtb -o merged.dtb "root$(sed -n 's/^uboot_overlay_addr4=//p' $UENV)"
	node=$(fdtget merged.dtb /__symbols__ rw10xx)
	[[ $node == $2* ]] || [[ $node == "$(fdtget merged.dtb /__symbols__ "$2")"/* ]]
	for pair in "${@:3}"; do
		# shellcheck disable=SC2053
		[[ $(fdtget merged.dtb "$node" "${pair%=*}") == ${pair#*=} ]]
	done
}

bone_takes_a_free_slot_and_undoes() {
	local original='#enable_uboot_overlays=1\nuboot_overlay_addr4=a.dtbo\n#uboot_overlay_addr5=b\n'

	make_bone "$original"
	refuses 0 "reg = <0x3c>" setup -n midas-mc42005
	rwlcd setup midas-mc42005
	is $UENV "$original\n$BEGIN\nenable_uboot_overlays=1\n\
uboot_overlay_addr5=/lib/firmware/rwlcd-setup.dtbo\n$END\n"
	refuses 0 "already has this display" setup midas-mc42005
	rwlcd setup midas-mc21605 | grep Reboot
	rwlcd setup --undo
	is $UENV "$original"
	[ -z "$(ls root/lib/firmware)" ]
}

every_module_sets_up_on_both_boards() {
	local module

	for module in $(rwlcd setup --list | cut -d ' ' -f 1); do
		make_pi ''
		rwlcd setup "$module"
		grep ^dtoverlay=rw10xx $CONFIG
		make_bone ''
		rwlcd setup "$module"
		[ -s root/lib/firmware/rwlcd-setup.dtbo ]
	done
	[ -n "$module" ]
}

# mistake MESSAGE ARGUMENT...
mistake() {
	make_pi 'dtparam=audio=on\n'
	refuses 2 "$1" setup "${@:2}"
}

# bad_file MESSAGE pi|bone FORMAT
bad_file() {
	"make_$2" "$3"
	refuses 1 "$1" setup midas-mc42005
}

bone_needs_its_tools() {
	make_bone ''
	refuses 2 "pin_bl is for the Raspberry Pi" setup midas-mc42005 pin_bl=4
	rm root/usr/share/rw10xx/*I2C2*
	refuses 1 "found no BB-RW10XX-I2C2.dtso" setup midas-mc42005
	rm $UENV
	refuses 1 "found no config.txt" setup midas-mc42005
}

warns_of_what_would_leave_it_blank() {
	make_pi ''
	rm root/boot/firmware/overlays/*
	make_file root/proc/sys/kernel/osrelease '6.12.1\n'
	rwlcd setup midas-mc42005 2>warnings
	grep 'rw10xx-i2c.dtbo is missing' warnings
	grep 'not built for Linux 6.12.1' warnings
}

SIZE=display_width=20,display_height=4
run shows_its_change_and_keeps_a_backup
run repeats_and_undoes LF '# a\n[all]\n\n'
run repeats_and_undoes CRLF 'a=1\r\n[pi5]\r\nb=2\r\n'
run repeats_and_undoes "no last line end" 'a=1'
run repeats_and_undoes "a byte-order mark" '\xef\xbb\xbfa=1\n'
run repeats_and_undoes empty ''
run keeps_what_was_added_after_it
run pi_gets zettler-acm2004d rw10xx-i2c,addr=0x3f,$SIZE
run pi_gets "midas-mc20805 --address 3D" rw10xx-i2c,addr=0x3d,display_width=8,display_height=2
run pi_gets winstar-wh2004g1 rw10xx-spi,chip=rw1063,$SIZE,pin_rs=24
run pi_gets "crystalfontz-cfah2004ac --bus spi pin_rs=5" rw10xx-spi,chip=rw1063,$SIZE,pin_rs=5
run pi_gets "ea-dip205g-4 --bus parallel" rw10xx-gpio,chip=rw1073,$SIZE
run pi_gets "--chip RW1063 --bus i2c --size 16x1" \
	rw10xx-i2c,addr=0x3c,display_width=16,display_height=1,split_row
run pi_gets "ea-dip205j-6 mirror=off font_width=6 rom=0b charset=a.rwcs label=hall speed=200000 \
spi0-1 pin_bl=4 pin_reset=5 pin_contrast=13 contrast=9 contrast_faint=1 contrast_dark=2" \
	"rw10xx-spi,chip=rw1073,$SIZE,font_width=6,rom=0b,charset=a.rwcs,label=hall,speed=200000,\
spi0-1,pin_bl=4,pin_reset=5,pin_contrast=13,contrast=9,contrast_faint=1,contrast_dark=2"
run pi_gets "winstar-wh2004g pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_en=4 pin_rs=5" \
	rw10xx-gpio,chip=rw1063,$SIZE,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_en=4,pin_rs=5
run bone_gets "zettler-acm2004d label=hall" i2c2 reg=63 label=hall display-height-chars=4
run bone_gets winstar-wh1602b1 spi0 compatible=rockworks,rw1063 'rs-gpios=* 17 0' \
	display-width-chars=16
run bone_gets "--chip rw1067 --bus spi --size 16x4 mirror" spi0 compatible=rockworks,rw1067 \
	rockworks,mirror=
run bone_gets "--chip rw1068 --bus gpio --size 14x2" /character-display display-width-chars=14
run bone_takes_a_free_slot_and_undoes
run every_module_sets_up_on_both_boards
run mistake "name a module"
run mistake "midas-mc42005 is an rw1063 on i2c" MC42005A6W-BNMLW
run mistake "'acme' is no module" acme
run mistake "an rw1073 does not go on i2c" ea-dip205g-4 --bus i2c
run mistake "with an RS line" ea-dip205g-4 pin_rs=4
run mistake "has 1, 2 or 4 rows" midas-mc42005 --size 4x20
run mistake "is 1 to 20 cells wide" midas-mc42005 --size 40x4
run mistake "--size must be like" midas-mc42005 --size 20
run mistake "--address must be 0x3c to 0x3f" midas-mc42005 --address 0x27
run mistake "--address is for I2C" ea-dip205g-4 --address 0x3c
run mistake "'pin_en' is no parameter" midas-mc42005 pin_en=4
run mistake "cannot serve both I2C and pin_bl" midas-mc42005 pin_bl=3
run mistake "cannot serve both pin_d5 and pin_contrast" winstar-wh2004g pin_contrast=13
run mistake "contrast needs pin_contrast" midas-mc42005 contrast=4
run mistake "label must be up to" midas-mc42005 $'label=a\nkernel=b'
run mistake "the ROMs of an rw1073 are: 0b" ea-dip205g-4 rom=0a
run mistake "cannot mirror" midas-mc42005 mirror
run mistake "split_row is for a single row" midas-mc42005 split_row
run bad_file "already has 'dtoverlay=rw10xx-i2c,addr=0x3f'" pi 'dtoverlay=rw10xx-i2c,addr=0x3f\n'
run bad_file "do not pair up" pi "$BEGIN\nkernel=mine\n"
run bad_file "has zero bytes" pi '\xff\xfea\0\n\0'
run bad_file "already has" bone 'dtb_overlay=/lib/firmware/BB-RW10XX-I2C2.dtbo\n'
run bad_file "free one" bone "$(printf 'uboot_overlay_addr%s=a\\n' 4 5 6 7)dtb_overlay=b\n"
run bone_needs_its_tools
run warns_of_what_would_leave_it_blank
finish
