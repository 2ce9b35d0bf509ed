#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# rwlcd doctor, on each step from a bare system to a bound display.

# shellcheck source=tools/testing/selftests/rw10xx/host/fake-root.sh
. "$(dirname "$0")/fake-root.sh"

NODE=root/sys/firmware/devicetree/base/i2c/display@3c

# finds PROBLEM CURE
finds() {
	refuses 1 "$1" doctor
	grep '^cure' output | grep -F -e "$2"
}

# diagnoses PROBLEM CURE [PATH FORMAT]: on the system so far, with that file
diagnoses() {
	[ $# = 2 ] || make_file "$3" "$4"
	finds "$1" "$2"
}

misses_dev_lcd() {
	make_display rw1063 20 4
	make_file root/proc/sys/kernel/osrelease '6.1.0-9-arm64\n'
	finds "there is no /dev/lcd" "sudo apt install linux-source-6.1,"
}

make_file root/proc/sys/kernel/osrelease '6.12.1\n'
run diagnoses "not installed for Linux 6.12.1" "sudo apt install linux-headers-6.12.1"
run diagnoses "no Raspberry Pi or BeagleBone" rockworks,rw1063.yaml \
	root/lib/modules/6.12.1/modules.dep 'updates/dkms/rw10xx.ko.xz:\n'
run diagnoses "uEnv.txt enables no display" "sudo rwlcd setup" root/boot/uEnv.txt '#a=rw10xx-\n'
run diagnoses "lib/firmware/BB-RW10XX-GPIO.dtbo, which is missing" "install the driver again" \
	root/boot/uEnv.txt 'dtb_overlay=BB-RW10XX-GPIO.dtbo\n'
run diagnoses "overlays/rw10xx-i2c.dtbo, which is missing" "install the driver again" \
	root/boot/config.txt 'dtoverlay=rw10xx-i2c,addr=0x3f\r\n'
run diagnoses "has not applied that" reboot root/boot/overlays/rw10xx-i2c.dtbo ''
run diagnoses "display@3c has no driver loaded" modprobe $NODE/compatible 'rockworks,rw1063\0'
run diagnoses "has not taken display@3c" dmesg root/sys/class/rw10xx/uevent ''
run diagnoses "waiting: rw10xx-i2c: cannot get pwms" "enable the controller" \
	root/sys/kernel/debug/devices_deferred '1-003c\trw10xx-i2c: cannot get pwms\n'
run diagnoses "has not applied that" reboot $NODE/status 'disabled\0'
run misses_dev_lcd
run diagnoses "/dev/lcd is an ordinary file" reboot root/dev/lcd 'Hello\n'
run diagnoses "transfers to lcd0 fail" dmesg $LCD/status 'error\n'
finish
