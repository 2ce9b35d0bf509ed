#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# install.sh install|uninstall: for the make targets of those names.

set -euo pipefail
cd "$(dirname "$0")/../.."

release=$(sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$KDIR/include/generated/utsrelease.h")
modules=$DESTDIR/lib/modules/$release/updates
shared=$DESTDIR$PREFIX/share/rw10xx

if [ "$1" = install ]; then
	install -D -m 644 -t "$modules" drivers/auxdisplay/rw10xx/*.ko
	install -D -t "$DESTDIR$PREFIX/bin" build/host/rwlcd
	install -D -m 644 -t "$shared" build/overlays/*.dtbo
	tools/packaging/overlays.sh install "$shared"
else
	tools/packaging/overlays.sh uninstall "$shared"
	rm -f "$modules"/rw10xx{,-gpio,-i2c,-spi}.ko "$DESTDIR$PREFIX/bin/rwlcd"
	rm -rf "$shared"
fi
[ -n "$DESTDIR" ] || depmod "$release"
