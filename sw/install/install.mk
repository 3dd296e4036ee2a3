# Installing, and the source tarball.

PREFIX ?= /usr/local
export PREFIX

DIST := lcdfb-$(VERSION)

.PHONY: install uninstall dist
install: $(KIT) $(MODEL_LIBRARY) ## Install the command, libraries and RTL: [PREFIX=/usr/local]
	@sw/install/install.sh install $(BUILD) $(VERSION) $(filter $(BUILD)/%,$(LIBRARY_SOURCES))

uninstall: ## Remove what was installed: [PREFIX=/usr/local]
	@sw/install/install.sh uninstall

dist: ## Pack the sources into build/lcdfb-VERSION.tar.gz
	@mkdir -p $(BUILD)
	@sw/install/dist.sh $(DIST) $(BUILD)/$(DIST).tar.gz
	@echo $(BUILD)/$(DIST).tar.gz
