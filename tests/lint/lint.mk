# Static checks. They find their files by pattern, so a new file is covered from the start.

sources_like = $(sort $(shell find .ci rtl sw sim boards tests docs -name build -prune -o -type f \
    \( $(foreach pattern,$1,-name '$(pattern)' -o) -false \) -print))
C_FILES = $(call sources_like,*.c *.h *.cpp)
PYTHON_FILES = $(call sources_like,*.py)

# Verilog that needs a vendor's cells or macros of its own is named in LINTED_APART by its suite,
# which makes a target for it a prerequisite of `lint-rtl`.
LINTS := lint-format lint-warnings lint-c lint-includes lint-shell lint-python lint-rtl lint-docs
LINTED_APART += boards/% tests/boards/% sim/cosim/harness/shim/%

.PHONY: lint format lint-verilog lint-shims $(LINTS)
lint: $(LINTS) ## Check all Verilog, C, Python and shell, the layout and includes of the C, and the links in the docs

lint-rtl: lint-verilog lint-shims lint-boards lint-formal lint-release

format: ## Lay out the C and the Python as lint wants them
	@$(CLANG_FORMAT) -i $(C_FILES)
	@$(VENV)/bin/ruff format --quiet $(PYTHON_FILES)

lint-format:
	@$(CLANG_FORMAT) --dry-run --Werror --ferror-limit=1 $(C_FILES)

# In a folder of its own, since an object that has been built does not warn again.
lint-warnings:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/strict WERROR=1 libs

# The C++ shims are left to the compiler: they mean nothing without the code that Verilator writes.
# ctuuninitvar takes a structure that a callee fills in for one that it reads.
lint-c:
	@mkdir -p $(BUILD)/cppcheck
	@$(CPPCHECK) --quiet --error-exitcode=1 --std=c11 --enable=warning,performance,portability \
	    --inline-suppr --suppress=ctuuninitvar --template=gcc \
	    --cppcheck-build-dir=$(BUILD)/cppcheck \
	    $(MAKE_SETTINGS) -D'_Noreturn=__attribute__((noreturn))' \
	    $(addprefix -I,sw sw/include sw/soc sw/host/tool sim sim/include tests/support) \
	    $(filter %.c,$(C_FILES))

lint-includes: $(STAGED)
	@tests/lint/includes.sh tests/lint/folders.txt $(filter sw/% sim/%,$(C_FILES))
	@tests/lint/calls.sh $(TOOL_OBJECTS)
	@tests/lint/calls.sh $(RV32_liblcdfb) $(RV32_libsoc)

lint-docs:
	@tests/lint/docs.sh README.md $(call sources_like,*.md)

lint-shell:
	@$(SHELLCHECK) .ci/run $(call sources_like,*.sh)

# LiteX and Migen have no type annotations.
lint-python:
	@$(VENV)/bin/ruff check --quiet $(PYTHON_FILES)
	@$(VENV)/bin/ruff format --quiet --diff $(PYTHON_FILES)
	@$(VENV)/bin/mypy --strict --ignore-missing-imports --allow-subclassing-any \
	    --no-error-summary --cache-dir $(BUILD)/mypy $(PYTHON_FILES)

lint-verilog: $(LCDFB)
	@tests/lint/verilog.sh $(LCDFB) $(SITE_PACKAGES) \
	    $(filter-out $(LINTED_APART),$(call sources_like,*.v *.sv))

SHIMS := sim/cosim/harness/shim
lint-shims:
	@for design in 'lcdsim_soc $(SOC_CPU)' 'lcdsim_soc $(SOC_FAST_CPU) -DLCDSIM_FAST_CPU' \
	    'lcdsim_slave $(SOC_CPU)'; do top=$${design%% *}; \
	    $(VERILATOR) --lint-only -Wall --timescale 1ns/1ps $(CORE_INCLUDES) --top-module $$top \
	        '-DLCDSIM_PARAMETERS=.CLK_HZ(24000000)' $(SOC_VERILATOR_CONFIG) \
	        $(addprefix $(SHIMS)/,$$top.sv lcdsim_clock.sv lcdsim_probe.sv) \
	        $(SOC_RTL) $(CORE_RTL) $${design#* } || exit; \
	done
