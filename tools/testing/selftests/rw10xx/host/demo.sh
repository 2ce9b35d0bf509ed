#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make demo without a terminal.

# shellcheck source=tools/testing/selftests/rw10xx/host/lib.sh
. "$(dirname "$0")/lib.sh"

demo_draws_and_saves() {
	make -s -C "$TOP" demo PANEL="$1" >out
	# The top two rows of dots of "Hello", under the icons
	grep -F '█   █' out
	grep -F 正在 out
	[ "$(head -c 4 "$TOP/build/demo.png" | tail -c 3)" = PNG ]
}

demo_explains_an_impossible_panel() {
	fails make -s -C "$TOP" demo PANEL="rw1063 i2c 20x3" >out
	grep display-height-chars out
}

run demo_draws_and_saves rw1068
run demo_explains_an_impossible_panel
finish
