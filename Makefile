# The front door: `make help` lists the targets. Each part of the tree keeps its rules beside it.

VERSION := 0.1.0
BUILD ?= build

.DEFAULT_GOAL := help
.DELETE_ON_ERROR:
.SUFFIXES:

# The user's names stay text: Make does not expand them, and recipes read them as "$$APP".
# This comes before any $(shell), for which Make 4.4 expands the command line's variables.
$(foreach name,APP RTL TRACE TRACES PREFIX DESTDIR, \
    $(if $(value $(name)),$(eval override export $(name) := $$(value $(name)))))

# Use every core unless told otherwise. `clean` must not race the goals beside it.
ifeq ($(MAKELEVEL)$(filter -j% clean,$(MAKEFLAGS) $(MAKECMDGOALS)),0)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN)
endif

# A new compiler's warning must not stop a user's build, so only the lint and CI set WERROR=1.
# Scripts, tests and the examples' Makefiles find it in the environment, as 1 or empty.
override export WERROR := $(filter 1,$(WERROR))
WARNINGS := -Wall -Wextra $(if $(WERROR),-Werror)
HOST_CFLAGS := -std=c11 -O2 -g $(WARNINGS) -D_XOPEN_SOURCE=700

include sw/host/setup/setup.mk
include rtl/rtl.mk
include sw/soc/soc.mk
include sim/model/model.mk
include sw/library.mk
include sw/host/tool/tool.mk
include sw/host/tool/stage.mk
include sim/sim.mk
include boards/boards.mk
include sw/host/install/install.mk
include tests/lint/lint.mk
include tests/tests.mk

.PHONY: help clean FORCE
help: ## List the targets
	@sed -n 's/^\([a-z][a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | sort | expand -t 14

clean: ## Remove everything that was built
	rm -rf $(BUILD)
