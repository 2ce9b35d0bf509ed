#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The devicetree binding, its examples, and the overlays.

# shellcheck source=tools/testing/selftests/rw10xx/host/lib.sh
. "$(dirname "$0")/lib.sh"

bindings=$LINUX_SOURCE/Documentation/devicetree/bindings
binding=$TOP/Documentation/devicetree/bindings/auxdisplay/rockworks,rw1063.yaml

# The tools report on standard error, and exit with 0 regardless.
silently() {
	"$@" >messages 2>&1
	cat messages
	[ ! -s messages ]
}

validate() {
	silently dt-validate -s schema.json -l rockworks "$1"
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

# On a board that has just the labels that the real ones have
overlay_applies_and_is_valid() {
	local bus='#address-cells = <1>; #size-cells = <0>;'

	make -s -C "$TOP" overlays
	dtc -q -@ -o board.dtb - <<-EOT
		/dts-v1/;
		/ {
			compatible = "test,board"; model = "test";
			#address-cells = <1>; #size-cells = <1>;
			gpio: gpio { gpio-controller; #gpio-cells = <2>; };
			i2c_arm: i2c2: i2c { $bus };
			spi0: spi { $bus spidev0: spidev@0 { reg = <0>; }; };
			am33xx_pinmux: pinmux { };
		};
	EOT
	fdtoverlay -i board.dtb -o merged.dtb "$TOP/build/overlays/$1.dtbo"
	dtc -q -I dtb -O dts merged.dtb | grep '"rockworks,rw10'
	validate merged.dtb
}

run binding_is_valid
run examples_are_valid
run binding_rejects "three rows" 's/display-height-chars = <4>/display-height-chars = <3>/'
run binding_rejects "a mirrored RW1063" 's/reg = <0x3c>;/& rockworks,mirror;/'
run binding_rejects "a missing width" '/display-width-chars/d'
run binding_rejects "an unknown property" 's/reg = <0x3c>;/& rockworks,contrast = <1>;/'
for overlay in "$TOP"/dts/*.dtso; do
	run overlay_applies_and_is_valid "$(basename "$overlay" .dtso)"
done
finish
