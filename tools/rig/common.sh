# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# Paths and helpers that every script of the rig shares.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
RIG=$TOP/tools/rig
CACHE=${RW10XX_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/rw10xx}
CROSS=aarch64-linux-gnu-
LINUX_PACKAGE=linux-source-6.12

# "guest" is the everyday kernel; "debug" adds the sanitizers.
FLAVOUR=${FLAVOUR:-guest}
LINUX_SOURCE=$CACHE/$LINUX_PACKAGE
LINUX_BUILD=$CACHE/kernel-$FLAVOUR
BUILD=${RW10XX_BUILD:-$TOP/build/$FLAVOUR}
QEMU_MACHINE=(-M virt -cpu cortex-a53 -m 1G -nodefaults -display none)

# An outer make's variables (KDIR, ARCH) must not reach the guest's builds.
unset MAKEFLAGS MFLAGS MAKELEVEL KBUILD_OUTPUT

say() {
	echo "$*" >&2
}

die() {
	say "error: $*"
	exit 1
}

guest_make() {
	make -s -j"$(nproc)" ARCH=arm64 CROSS_COMPILE=$CROSS "$@"
}

# is_current STAMP KEY: was STAMP left by a finished build of KEY?
is_current() {
	[ -f "$1" ] && [ "$(<"$1")" = "$2" ]
}

# Checkouts share the cache, so only one of them may fill it at a time.
lock_cache() {
	mkdir -p "$CACHE"
	exec 9>"$CACHE/lock"
	flock 9
}
