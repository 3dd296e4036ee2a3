# Where lcdfb is, and how to build a Verilator bench against it.

# An installation, or a source tree's build folder after `make libs`.
# A PREFIX in the environment is ignored: it is often some other program's.
PREFIX := $(patsubst %/bin/lcdfb,%,$(shell command -v lcdfb))
OUT := build
VERILATOR ?= verilator

# Verilator compiles in another folder, so every path that it passes on is absolute.
ROOT := $(abspath $(PREFIX))
SHARE := $(ROOT)/share/lcdfb
COMMON := $(abspath $(dir $(lastword $(MAKEFILE_LIST))))

ifneq ($(word 2,$(ROOT))$(word 2,$(CURDIR))$(word 2,$(OUT)),)
$(error Verilator cannot build with a space in PREFIX, OUT or this folder's path)
endif
ifeq ($(and $(PREFIX),$(wildcard $(ROOT)/lib/liblcdsim.a)),)
$(error PREFIX is '$(PREFIX)': name where lcdfb is installed, or its build folder after `make libs`)
endif

# Verilator finds each module, and each header, by its name in these folders.
RTL := $(addprefix -y ,$(SHARE)/rtl $(filter-out %/soc/,$(wildcard $(SHARE)/rtl/*/)))

# A warning stops the build only with WERROR=1.
STRICT := $(filter 1,$(WERROR))

# It rebuilds only what has changed, so a rule may run it every time.
VERILATE = $(VERILATOR) --cc --exe --build -Wall $(if $(STRICT),,-Wno-fatal) \
    --Mdir $(OUT) $(RTL) -GCLK_HZ=$(CLK_HZ) \
    -CFLAGS '-DCLK_HZ=$(CLK_HZ) -I$(COMMON) -I$(ROOT)/include' \
    -LDFLAGS '$(ROOT)/lib/liblcdsim.a -lpng -lm' -MAKEFLAGS -s

.DELETE_ON_ERROR:
