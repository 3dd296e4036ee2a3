# `make formal`. A proof is named PROOF-WIRING-MHZ, after proofs.txt and wirings.txt.

proofs_of = $(foreach wiring,$2,$(foreach mhz,$3,$1-$(wiring)-$(mhz)))
ENGINES := ks0108 hd44780 hd44780_4bit t6963c
BLIND := ks0108_blind hd44780_blind t6963c_blind

# The slowest come first, so that they do not finish alone. `pins` leans on `ticks`, so they go in
# pairs. The logic that `wishbone` and `stores` are about is the same at every clock rate.
PROOFS := $(call proofs_of,stores,ks0108 hd44780 hd44780_blind t6963c,24) \
    $(call proofs_of,keeper,ks0108 ks0108_wide hd44780_4bit hd44780_twin hd44780_blind t6963c,24) \
    $(call proofs_of,wishbone,t6963c_6x8 t6963c ks0108 hd44780,24) \
    $(foreach proof,pins ticks,$(call proofs_of,$(proof),$(ENGINES),100 50 25 24 12) \
        $(call proofs_of,$(proof),ks0108_wide ks0108_3v3 hd44780_twin $(BLIND),24)) \
    $(call proofs_of,pins,st7920 st7920_4bit,24) $(call proofs_of,i2c,paged_i2c hd44780_i2c,12 50) \
    $(call proofs_of,pins,t6963c_tight,12 24 50) \
    $(call proofs_of,spi,st7920_spi,12) $(call proofs_of,spi,paged_sh1106 paged_ssd1306,12 24 50) \
    $(call proofs_of,link,$(BLIND) $(ENGINES) ks0108_wide hd44780_twin hd44780_clone,24)

$(BUILD)/formal/%/proved: FORCE
	@VENV='$(VENV)' tests/formal/prove.sh $* rtl $(@D)

.PHONY: formal
formal: $(PROOFS:%=$(BUILD)/formal/%/proved) ## Run the proofs: [PROOFS=pins-t6963c-50]
	@echo '$(words $^) proved'

LINTED_APART += tests/formal/%

.PHONY: lint-formal
lint: lint-formal
lint-formal:
	@tests/formal/lint.sh $(PROOFS)
