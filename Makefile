# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
DRIVER := $(CURDIR)/drivers/auxdisplay/rw10xx
SELFTESTS := tools/testing/selftests/rw10xx
OVERLAYS := $(patsubst dts/%.dtso,build/overlays/%.dtbo,$(wildcard dts/*.dtso))

.PHONY: all help modules rwlcd overlays install uninstall deb
.PHONY: demo test test-debug test-faults bench lint clean

all: modules rwlcd overlays

help:
	@echo 'On the board that has the display:'
	@echo '  make              the modules, rwlcd and the overlays'
	@echo '  make modules      the modules alone; takes KDIR, ARCH and CROSS_COMPILE'
	@echo '  make install      all three; takes DESTDIR and PREFIX. make uninstall undoes it'
	@echo '  make deb          a DKMS package in build/, which follows kernel updates'
	@echo 'On a Debian machine, in emulation; these install what they need:'
	@echo '  make demo         show the driver on a panel'
	@echo '     PANEL="CHIP [BUS [WIDTHxHEIGHT]]", such as PANEL="rw1063 i2c 16x2"'
	@echo '     rw1063: 4bit 8bit i2c i2c400 spi4    rw1067, rw1068: 4bit 8bit spi4 spi3'
	@echo '     rw1073: 4bit 8bit serial'
	@echo '  make test         every test; TESTS="text unicode" picks some'
	@echo '  make test-debug   stress and lifetime under KASAN, UBSAN, lockdep and kmemleak'
	@echo '  make test-faults  over 10,000 injected faults'
	@echo '  make bench        the benchmark'
	@echo '  make lint         checkpatch, W=1, sparse and shellcheck'
	@echo '  make clean        remove what was built here; the cached kernel stays'

modules:
	@test -e '$(KDIR)/Makefile' || { echo "No kernel headers in $(KDIR):" \
		"install your kernel's linux-headers package, or set KDIR." >&2; exit 1; }
	$(MAKE) -C '$(KDIR)' M='$(DRIVER)' modules

rwlcd:
	$(MAKE) -C tools rwlcd

overlays: $(OVERLAYS)

build/overlays/%.dtbo: dts/%.dtso $(wildcard dts/*)
	@mkdir -p $(@D)
	dtc -@ -q -I dts -O dtb -o $@ $<

install: all
	KDIR='$(KDIR)' PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' tools/packaging/install.sh install

uninstall:
	KDIR='$(KDIR)' PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' tools/packaging/install.sh uninstall

deb: rwlcd overlays
	tools/packaging/deb.sh

demo:
	@tools/rig/demo.sh '$(PANEL)'

test:
	@$(SELFTESTS)/host/run.sh all $(TESTS)

test-debug:
	@FLAVOUR=debug $(SELFTESTS)/host/run.sh debug

test-faults:
	@$(SELFTESTS)/host/run.sh faults

bench:
	@tools/rig/image.sh
	@TIMEOUT=1800 tools/rig/boot.sh /rig/bench.sh

lint:
	@tools/rig/lint.sh

clean:
	rm -rf build
	find '$(DRIVER)' \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' -o \
		-name '.*.cmd' -o -name '.*.d' -o -name Module.symvers -o -name modules.order \) -delete
