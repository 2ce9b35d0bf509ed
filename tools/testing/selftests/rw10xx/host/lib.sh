# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the tests that run on the host. A test fails with its first failing command.

# shellcheck source=tools/rig/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../../../rig/common.sh"
set +eu
# shellcheck source=/dev/null
. "$LINUX_SOURCE/tools/testing/selftests/kselftest/ktap_helpers.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# "!" alone would not stop a test.
fails() {
	if "$@"; then
		echo "did not fail: $*"
		return 1
	fi
}

# run FUNCTION [ARGUMENT...]
run() {
	local name="${1//_/ }${2:+: $2}" status

	(set -e; "$@") >"$scratch/.output" 2>&1
	status=$?
	if ((status)); then
		tail -n 30 "$scratch/.output" | sed 's/^/# /'
		ktap_test_fail "$name"
	else
		ktap_test_pass "$name"
	fi
}

finish() {
	ktap_set_plan $((KTAP_TESTNO - 1))
	ktap_finished
}

ktap_print_header
