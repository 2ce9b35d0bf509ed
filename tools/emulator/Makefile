# SPDX-License-Identifier: GPL-2.0
# For kselftest, which builds this folder as lcdsim/.

KDIR ?= $(or $(KBUILD_OUTPUT),$(O),$(abspath ../../../../..))

all clean:
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' $(patsubst all,modules,$@)
