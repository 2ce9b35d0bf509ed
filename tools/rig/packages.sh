#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Install the Debian packages that the rig needs and this machine lacks.

# shellcheck source=tools/rig/common.sh
. "$(dirname "$0")/common.sh"

packages=(
	"$LINUX_PACKAGE" bc bison cpio flex gcc kmod libc6-dev make xz-utils
	gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	device-tree-compiler qemu-system-arm
	libfreetype-dev libpng-dev pkgconf tmux xfonts-base xfonts-wqy
	dt-schema perl shellcheck sparse
)

command -v dpkg-query >/dev/null ||
	die "the rig needs Debian 12, for its $LINUX_PACKAGE package"

missing=()
for package in "${packages[@]}"; do
	[[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
		missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0

as_root=(env DEBIAN_FRONTEND=noninteractive)
[ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")

say "Installing ${missing[*]}"
"${as_root[@]}" apt-get -qq update
"${as_root[@]}" apt-get -qq install --no-install-recommends "${missing[@]}" >/dev/null
