#!/bin/sh
# SPDX-License-Identifier: GPL-2.0

while :; do
	read -r load _ </proc/loadavg
	{
		hostname
		hostname -I | grep -o '^[^ ][^ ]*' || echo 'No network'
		echo "Load $load"
		date '+%a %d %b %H:%M'
	} | rwlcd print --scroll --head
	sleep 5
done
