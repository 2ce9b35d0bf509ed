#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Runs the planner's KUnit suite, and passes its results on.

# shellcheck source=tools/testing/selftests/rw10xx/lib.sh
. "$(dirname "$0")/lib.sh"

modprobe rw10xx-plan-test
while IFS= read -r line; do
	case $line in
	"    ok "*) ktap_test_pass "${line#*ok * }" ;;
	"    not ok "*) ktap_test_fail "${line#*ok * }" ;;
	*) ktap_print_msg "$line" ;;
	esac
done </sys/kernel/debug/kunit/rw10xx-plan/results
((KTAP_TESTNO > 1)) || ktap_test_fail "the suite ran"
finish
