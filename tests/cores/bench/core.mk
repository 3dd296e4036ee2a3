# Builds one configuration of the cores for the bench:
#   make -f tests/cores/bench/core.mk OUT=folder NAME=key PARAMETERS='-GWIDTH=128 ...' [RTL=rtl]

RTL ?= rtl
VERILATOR ?= verilator
HERE := $(dir $(lastword $(MAKEFILE_LIST)))
SOURCES := $(RTL)/lcdfb.v $(filter-out $(RTL)/axi/% $(RTL)/soc/%,$(wildcard $(RTL)/*/*.v))
VERILATED := $(shell $(VERILATOR) --getenv VERILATOR_ROOT)/include
COMPILE := $(CXX) -std=gnu++17 -O1 -fPIC -pthread -isystem $(VERILATED) -isystem $(VERILATED)/vltstd
RUNTIME ?= $(OUT)/runtime

$(OUT)/$(NAME).so: $(SOURCES) $(wildcard $(RTL)/common/*.vh) $(HERE)shim.cpp $(HERE)core.h \
        $(RUNTIME)/verilated.o
	rm -rf $(OUT)/$(NAME) && mkdir -p $(OUT)/$(NAME)
	$(VERILATOR) --cc --top-module lcdfb --prefix Vcore --Mdir $(OUT)/$(NAME) -O3 --flatten \
	    --output-split 0 --x-initial unique -Wno-fatal -I$(RTL)/common $(PARAMETERS) $(SOURCES)
	cat $(OUT)/$(NAME)/*.cpp $(HERE)shim.cpp | $(COMPILE) -shared -Wl,-Bsymbolic -I$(HERE) \
	    -I$(OUT)/$(NAME) -include $(RUNTIME)/prelude.h -x c++ - -x none $(RUNTIME)/verilated.o -o $@

# Verilator's library, and its headers precompiled: they would be most of each build's time.
$(RUNTIME)/verilated.o:
	mkdir -p $(@D)
	echo '#include <verilated.h>' >$(@D)/prelude.h
	$(COMPILE) -x c++-header $(@D)/prelude.h
	cat $(VERILATED)/verilated.cpp $(VERILATED)/verilated_threads.cpp | \
	    $(COMPILE) -include $(@D)/prelude.h -c -x c++ - -o $@
