#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# rwlcd charset and the driver's parser of character set files, both under ASan.

# shellcheck source=tools/testing/selftests/rw10xx/host/lib.sh
. "$(dirname "$0")/lib.sh"

data=$TOP/tools/testing/selftests/rw10xx/data
rwlcd=$TOP/build/host/rwlcd-asan

hex() {
	od -An -v -tx1 "$@" | tr -d ' \n'
}

# The checksum is gzip's, which ends its output with the same CRC-32.
writes_the_documented_format() {
	printf 'glyph € #...# .###.\nwide U+6B63 0x100\nreplace\n' | $rwlcd charset - out
	[ "$(hex -N4 out)" = 52574353 ]
	[ "$(hex -j8 out)" = 0100010001000100636b000000010200ac20000002000000110e00000000000000000000 ]
	[ "$(hex -j4 -N4 out)" = "$(tail -c +9 out | gzip | tail -c 8 | hex -N4)" ]
}

# reads_a_table_saved_with WHAT FILTER
reads_a_table_saved_with() {
	$rwlcd charset "$data/example.table" plain
	eval "$2" <"$data/example.table" | $rwlcd charset - out
	cmp plain out
}

# refuses MESSAGE TABLE: and leaves the old file alone
refuses() {
	echo old >out
	printf '%b' "$2" >table
	fails "$rwlcd" charset table out 2>error
	cat error
	grep -F -e "$1" error
	[ "$(<out)" = old ]
}

refuses_too_many_glyphs() {
	refuses "the driver takes 65536" "$(printf 'glyph U+%X #####\\n' {20000..24000})"
}

keeps_its_table() {
	cp "$data/example.table" table
	fails "$rwlcd" charset table ./table
	cmp table "$data/example.table"
}

parser_survives_fuzzing() {
	$rwlcd charset "$data/example.table" good
	"$TOP/build/host/charset-fuzz" good 200000 1 | tee result
	# The parser has eleven ways to say no.
	grep -q ' 11 kinds' result
}

run writes_the_documented_format
run reads_a_table_saved_with CRLF "sed 's/$/\r/'"
run reads_a_table_saved_with CR "tr '\n' '\r'"
run reads_a_table_saved_with "a byte-order mark" "{ printf '\xef\xbb\xbf'; cat; }"
run reads_a_table_saved_with UTF-16LE "{ printf '\xff\xfe'; iconv -f UTF-8 -t UTF-16LE; }"
run reads_a_table_saved_with UTF-16BE "{ printf '\xfe\xff'; iconv -f UTF-8 -t UTF-16BE; }"
run reads_a_table_saved_with "tabs and no last newline" "tr ' ' '\t' | head -c -1"
run refuses "table:2: 'cod' is none of" '\ncod a 41'
run refuses "table:1: the code is missing" 'code a'
run refuses "table:1: '400': codes are hex" 'code a 400'
run refuses "table:1: '5': codes are hex" 'code a 5'
run refuses "table:1: '3f0': codes are hex" 'code a..z 3f0'
run refuses "table:1: '101': a wide character" 'wide 正 101'
run refuses "table:1: 'ab' is not one character" 'code ab 41'
run refuses "table:1: 'U+D800' cannot be shown" 'code U+D800 41'
run refuses "table:1: '42' is left over" 'code a 41 42'
run refuses "table:1: this is not UTF-8" 'code \xe4 e1'
run refuses "table:3: U+0062 is already on line 1" 'code a..c 41\r\n\r\nglyph b #####'
run refuses "table:1: '##': rows are" 'glyph a ..... ##'
run refuses "table:1: a glyph has at most 12 rows" "glyph a$(printf ' .....%.0s' {1..13})"
run refuses "has zero bytes" 'c\0o\0d\0e\0'
run refuses "has no characters" '# nothing\n'
run refuses_too_many_glyphs
run keeps_its_table
run parser_survives_fuzzing
finish
