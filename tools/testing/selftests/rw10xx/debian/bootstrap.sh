#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Makes a Debian of packages that are only unpacked, and gives it the user "pi".

set -e
# The guest brings its own initramfs, and making one takes minutes.
export DEBIAN_FRONTEND=noninteractive INITRD=No
exec 3>&1
trap '[ $? = 0 ] || tail -n 30 /bootstrap.log >&3' EXIT

{
	cd /debs
	printf '#!/bin/sh\nexit 101\n' | install /dev/stdin /usr/sbin/policy-rc.d
	echo force-unsafe-io >/etc/dpkg/dpkg.cfg.d/unsafe-io
	ln -sf mawk /usr/bin/awk
	rm /etc/passwd /etc/group
	for first in base-passwd base-files dpkg libc6 perl-base mawk debconf; do
		dpkg --force-depends -i "$first"_*.deb
	done
	dpkg --force-depends --force-confold --skip-same-version --unpack ./*.deb
	dpkg --force-confold --configure -a

	useradd -m -G video -s /bin/bash pi
	echo 'pi ALL=(ALL) NOPASSWD: ALL' >/etc/sudoers.d/pi
	echo '127.0.0.1 localhost raspberrypi' >/etc/hosts
	rm -r /debs
} >/bootstrap.log 2>&1
