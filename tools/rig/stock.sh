#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack Debian's own kernels into the cache, unless it has them: the headers
# for three architectures, the arm64 images, and charlcd's source.

# shellcheck source=tools/rig/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/rig/apt.sh
. "$RIG/apt.sh"

declare -A flavours=([arm64]=arm64 [armhf]=armmp [amd64]=amd64)

# use_own_modpost ROOT KBUILD_PACKAGE: a 64-bit host's gets the size of 32-bit tables wrong.
use_own_modpost() {
	local mod=usr/lib/$2/scripts/mod

	unpack armhf "$1/native" "$2"
	printf '#!/bin/sh\nexec qemu-arm -L /usr/arm-linux-gnueabihf %q "$@"\n' \
		"$1/native/$mod/modpost.real-lsb-32" >"$1/$mod/modpost"
}

# add_kernel SERIES ARCHITECTURE
add_kernel() {
	local root=$STOCK/$1-$2 infix=-$1 headers kbuild packages

	# The metapackages of Debian 12's first kernel name no series.
	[ "$1" != 6.1 ] || infix=
	headers=$(dependency "$2" "linux-headers$infix-${flavours[$2]}" ^linux-headers)
	packages=("$headers" "$(dependency "$2" "$headers" '-common$')")
	[ "$2" != arm64 ] || packages+=("${headers/headers/image}")
	unpack "$2" "$root" "${packages[@]}"
	kbuild=$(dependency "$2" "$headers" ^linux-kbuild)
	unpack "$(dpkg --print-architecture)" "$root" "$kbuild"
	[ "$2" != armhf ] || use_own_modpost "$root" "$kbuild"

	sed -i "s| /usr/src/| $root/usr/src/|" "$root/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$root/headers"
	echo "${headers#linux-headers-}" >"$root/release"
	[ "$2" != arm64 ] || depmod -b "$root" "$(<"$root/release")"
}

# add_charlcd SERIES
add_charlcd() {
	local archive=/usr/src/linux-source-$1.tar.xz

	if [ ! -e "$archive" ]; then
		unpack arm64 "$STOCK/package" "linux-source-$1"
		archive=$STOCK/package$archive
	fi
	"$TOP/$DRIVER/compat/borrow.sh" "$archive" "$STOCK/$1-source/drivers/auxdisplay"
	rm -rf "$STOCK/package"
}

key="${STOCK_SERIES[*]} $(cksum <"$0")"
lock_cache stock
if is_current "$STOCK/.stamp" "$key"; then
	exit 0
fi

say "Fetching Debian's kernels"
rm -rf "$STOCK"
for series in "${STOCK_SERIES[@]}"; do
	for architecture in "${!flavours[@]}"; do
		add_kernel "$series" "$architecture"
	done
	add_charlcd "$series"
done
echo "$key" >"$STOCK/.stamp"
