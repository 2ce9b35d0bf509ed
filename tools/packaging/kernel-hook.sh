#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Installing a kernel may lay out the boot loader's overlays anew, without ours.

[ ! -x @SHARE@/overlays.sh ] || @SHARE@/overlays.sh install @SHARE@ ||
	echo "rw10xx: cannot copy the overlays to the boot loader" >&2
