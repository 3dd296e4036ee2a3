# The panel model as a module of LiteX's simulator, whose build runs this.

include ../../variables.mak
include $(EXTRA_MOD_BASE_DIR)/prefix.mk

lcdfb_model.so: $(EXTRA_MOD_BASE_DIR)/lcdfb_model/lcdfb_model.c $(LCDFB_PREFIX)/lib/liblcdsim.a
	$(CC) -std=c11 -O2 -Wall -Wextra -fPIC -shared -isystem $(SRC_DIR) -I$(LCDFB_PREFIX)/include \
	    $(if $(filter 1,$(WERROR)),-Werror) $^ -ljson-c -lpng -lm -o $@
