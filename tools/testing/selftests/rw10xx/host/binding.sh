#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The devicetree binding, its examples, and the overlays on the kernel's own board trees.

# shellcheck source=tools/testing/selftests/rw10xx/host/lib.sh
. "$(dirname "$0")/lib.sh"

bindings=$LINUX_SOURCE/Documentation/devicetree/bindings
binding=$TOP/Documentation/devicetree/bindings/auxdisplay/rockworks,rw1063.yaml
overlays=$TOP/build/overlays

# The tools report on standard error, and exit with 0 regardless.
silently() {
	"$@" >messages 2>&1
	cat messages
	[ ! -s messages ]
}

validate() {
	silently dt-validate -s schema.json -l rockworks "$@"
}

binding_is_valid() {
	mkdir -p schemas/{auxdisplay,spi}
	cp "$binding" schemas/auxdisplay
	# The kernel's own refers to many others, some too new for this dt-schema.
	sed '/^allOf:/,/^$/d' "$bindings/spi/spi-peripheral-props.yaml" \
		>schemas/spi/spi-peripheral-props.yaml
	silently dt-doc-validate -u schemas schemas/auxdisplay/*.yaml
	dt-mk-schema -j -o schema.json schemas
}

examples_are_valid() {
	dt-extract-example "$binding" |
		cpp -nostdinc -undef -x assembler-with-cpp -I "$LINUX_SOURCE/include" >examples.dts
	dtc -q -o examples.dtb examples.dts
	validate examples.dtb
}

# binding_rejects WHAT EDIT: the examples, once sed has changed them
binding_rejects() {
	sed "$2" examples.dts | dtc -q -o bad.dtb -
	fails validate bad.dtb
}

board_trees_build() {
	# The labels and nodes that Raspberry Pi's kernel adds to these trees
	local pi='i2c_arm: &i2c1 { }; spi0: &spi {
		spidev0: spidev@0 { reg = <0>; }; spidev1: spidev@1 { reg = <1>; }; };'

	make_tree pi-zero arm/boot/dts/broadcom/bcm2835-rpi-zero-w "$pi"
	make_tree pi-3 arm64/boot/dts/broadcom/bcm2837-rpi-3-b "$pi"
	make_tree pi-4 arm64/boot/dts/broadcom/bcm2711-rpi-4-b "$pi"
	make_tree bone-black arm/boot/dts/ti/omap/am335x-boneblack
	make_tree bone-green arm/boot/dts/ti/omap/am335x-bonegreen
}

# merge OVERLAY TREE: into merged.dtb; sets node
merge() {
	fdtoverlay -i "$2.dtb" -o merged.dtb "$1"
	node=$(fdtget merged.dtb /__symbols__ lcd 2>/dev/null || fdtget merged.dtb /__symbols__ rw10xx)
	[[ $(fdtget merged.dtb "$node" compatible) == rockworks,* ]]
	[ "$(fdtget -d okay merged.dtb "${node%/*}/" status)" = okay ]
}

# is_valid_on OVERLAY TREE...
is_valid_on() {
	local tree

	for tree in "${@:2}"; do
		merge "$1" "$tree"
		cp merged.dtb "merged-$tree.dtb"
	done
	validate merged-*.dtb
	rm merged-*.dtb
}

overlay_is_valid_on_its_boards() {
	case $1 in
	BB-*) is_valid_on "$overlays/$1.dtbo" bone-black bone-green ;;
	*) is_valid_on "$overlays/$1.dtbo" pi-zero pi-3 pi-4 ;;
	esac
}

# Only the Pi's loader knows parameters, so this wakes all that they could.
overlay_is_valid_with_every_option() {
	local fragment

	dtc -q -I dtb -O dts "$overlays/$1.dtbo" | sed s/__dormant__/__overlay__/g |
		dtc -q -o awake.dtbo -
	# fdtoverlay would copy these onto the display's node.
	for fragment in $(fdtget -l awake.dtbo / | grep ^fragment); do
		fdtput -d awake.dtbo "/$fragment/__overlay__" phandle 2>/dev/null || true
	done
	is_valid_on awake.dtbo pi-4
	fdtget merged.dtb "$node" pwms "$node" backlight-gpios "$node" reset-gpios
}

# overlay_keeps_its_parameters OVERLAY PARAMETER...
overlay_keeps_its_parameters() {
	local parameter

	for parameter in "${@:2}" chip display_{width,height} split_row font_width mirror rom charset \
		label pin_{bl,reset,contrast} contrast{,_faint,_dark}; do
		fdtget -t bx "$overlays/$1.dtbo" /__overrides__ "$parameter" >/dev/null
	done
}

# pads_are_muxed OVERLAY PAD:MODE...: by the names in the kernel's header
pads_are_muxed() {
	local group pad offset

	merge "$overlays/$1.dtbo" bone-black
	for group in $(fdtget -p merged.dtb /__symbols__ | grep ^rw10xx_); do
		fdtget merged.dtb "$(fdtget merged.dtb /__symbols__ "$group")" pinctrl-single,pins
	done | xargs -n 3 | cut -d ' ' -f 1,3 | sort >got
	for pad in "${@:2}"; do
		offset=$(awk -v name="AM335X_PIN_${pad%:*}" '$2 == name { print $3 }' \
			"$LINUX_SOURCE/include/dt-bindings/pinctrl/am33xx.h")
		echo "$((offset - 0x800)) ${pad#*:}"
	done | sort | diff - got
}

# gpios_are_on_the_documented_pins OVERLAY "PROPERTY..." PIN...: by the board's line names
gpios_are_on_the_documented_pins() {
	local property phandle line bank path

	merge "$overlays/$1.dtbo" bone-black
	for property in $2; do
		fdtget merged.dtb "$node" "$property-gpios"
	done | xargs -n 3 | while read -r phandle line _; do
		for bank in gpio{0..3}; do
			path=$(fdtget merged.dtb /__symbols__ "$bank")
			[ "$(fdtget merged.dtb "$path" phandle)" = "$phandle" ] || continue
			fdtget -t bx merged.dtb "$path" gpio-line-names | xargs printf '\\x%s' |
				xargs -0 printf | cut -d '' -f $((line + 1))
		done
	done | diff - <(printf '%s\n' "${@:3}")
}

run binding_is_valid
run examples_are_valid
run binding_rejects "three rows" 's/display-height-chars = <4>/display-height-chars = <3>/'
run binding_rejects "a mirrored RW1063" 's/reg = <0x3c>;/& rockworks,mirror;/'
run binding_rejects "a missing width" '/display-width-chars/d'
run binding_rejects "an unknown property" 's/reg = <0x3c>;/& rockworks,contrast = <1>;/'
run board_trees_build
for overlay in "$TOP"/dts/*.dtso; do
	run overlay_is_valid_on_its_boards "$(basename "$overlay" .dtso)"
done
for bus in i2c spi gpio; do
	run overlay_is_valid_with_every_option rw10xx-$bus
done
run overlay_keeps_its_parameters rw10xx-i2c addr
run overlay_keeps_its_parameters rw10xx-spi speed pin_rs spi0-1
run overlay_keeps_its_parameters rw10xx-gpio pin_{d4,d5,d6,d7,en,rs}
run pads_are_muxed BB-RW10XX-I2C2 UART1_{CTSN,RTSN}:3
run pads_are_muxed BB-RW10XX-SPI0 SPI0_{SCLK,D0,D1,CS0}:0
run pads_are_muxed BB-RW10XX-SPI0-RS SPI0_{SCLK,D0,D1,CS0}:0 GPMC_A1:7
run pads_are_muxed BB-RW10XX-GPIO GPMC_{ADVN_ALE,OEN_REN,BEN0_CLE,WEN,AD13,AD12,AD15}:7
run gpios_are_on_the_documented_pins BB-RW10XX-SPI0-RS rs P9_23
run gpios_are_on_the_documented_pins BB-RW10XX-GPIO "data rs enable backlight" P8_{7..12} P8_15
finish
