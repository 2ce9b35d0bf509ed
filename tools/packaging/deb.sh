#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Builds a package for this machine's architecture: rwlcd, overlays, and the driver for DKMS.

set -euo pipefail
cd "$(dirname "$0")/../.."
umask 022

VERSION=1.0

driver=drivers/auxdisplay/rw10xx
architecture=$(dpkg --print-architecture)
root=build/deb
sources=$root/usr/src/rw10xx-$VERSION

rm -rf $root
mkdir -p $root/DEBIAN $sources
(cd $driver && find . \( -name '*.[ch]' ! -name '*.mod.c' -o -name Makefile \) \
	-exec cp --parents -t "$OLDPWD/$sources" {} +)
install -D -s -t $root/usr/bin build/host/rwlcd
install -D -m 644 -t $root/usr/share/rw10xx build/overlays/*.dtbo
install -t $root/usr/share/rw10xx tools/packaging/overlays.sh
install -D -m 644 -t $root/usr/share/doc/rw10xx-dkms README.md COPYING
cp -r Documentation dts $root/usr/share/doc/rw10xx-dkms

{
	printf '%s\n' PACKAGE_NAME=rw10xx PACKAGE_VERSION=$VERSION AUTOINSTALL=yes
	index=0
	for module in rw10xx{,-gpio,-i2c,-spi}; do
		echo "BUILT_MODULE_NAME[$index]=$module"
		echo "DEST_MODULE_LOCATION[$((index++))]=/updates"
	done
} >$sources/dkms.conf

cat >$root/DEBIAN/control <<EOT
Package: rw10xx-dkms
Version: $VERSION
Architecture: $architecture
Maintainer: The rw10xx project <rw10xx@example.org>
Depends: dkms, libc6
Section: kernel
Priority: optional
Description: driver for RockWorks RW1063, RW1067, RW1068 and RW1073 character LCDs
 With overlays for the Raspberry Pi and the BeagleBone, and the rwlcd tool.
EOT

cat >$root/DEBIAN/postinst <<EOT
#!/bin/sh -e
[ "\$1" = configure ] || exit 0
/usr/share/rw10xx/overlays.sh install /usr/share/rw10xx
/usr/lib/dkms/common.postinst rw10xx $VERSION /usr/share/rw10xx-dkms "" "\$2"
EOT

cat >$root/DEBIAN/prerm <<EOT
#!/bin/sh -e
/usr/share/rw10xx/overlays.sh uninstall /usr/share/rw10xx
[ -z "\$(dkms status -m rw10xx -v $VERSION)" ] || dkms remove -m rw10xx -v $VERSION --all
EOT

chmod 755 $root/DEBIAN/{postinst,prerm}
dpkg-deb --root-owner-group --build $root "build/rw10xx-dkms_${VERSION}_$architecture.deb"
