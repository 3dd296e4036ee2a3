# The README's commands, as a newcomer runs them on a fresh Debian.

DEBIAN ?= 13
DEBIAN_ROOT ?= $(BUILD)/debian-$(DEBIAN)

.PHONY: test-debian
test-debian: ## As root, run the README's commands in a fresh Debian: [DEBIAN=13] [RUN='make demo']
	@tests/debian/run.sh $(call quote,$(DEBIAN)) $(call quote,$(DEBIAN_ROOT)) \
	    $(call quote,$(or $(value RUN),tests/debian/readme.sh))
