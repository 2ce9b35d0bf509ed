#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Put bash, busybox and dtc for the guest into the cache, unless it has them.

# shellcheck source=tools/rig/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/rig/apt.sh
. "$RIG/apt.sh"

packages=(bash-static busybox-static)
out=$CACHE/userland
key="${packages[*]} dtc"

lock_cache
if is_current "$out/.stamp" "$key"; then
	exit 0
fi

say "Fetching the guest's programs"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$out"
unpack arm64 "$scratch/root" "${packages[@]}"
cp "$(find "$scratch" -type f -name bash-static -executable)" "$out/bash"
cp "$(find "$scratch" -type f -name busybox -executable -size +100k)" "$out/busybox"

# With dtc in the guest, each test spells out the overlay that it applies.
dtc=$LINUX_SOURCE/scripts/dtc
generated=$LINUX_BUILD/scripts/dtc
${CROSS}gcc -O2 -static -s -DNO_YAML -I"$dtc" -I"$dtc/libfdt" -I"$generated" -o "$out/dtc" \
	"$dtc"/{checks,data,dtc,flattree,fstree,livetree,srcpos,treesource,util}.c \
	"$generated"/dtc-{lexer.lex,parser.tab}.c

echo "$key" >"$out/.stamp"
