#!/bin/sh
# SPDX-License-Identifier: GPL-2.0

set -e

@SHARE@/overlays.sh uninstall @SHARE@
[ -z "$(dkms status -m rw10xx -v @VERSION@)" ] || dkms remove -m rw10xx -v @VERSION@ --all
