#!/bin/sh
# Usage: verilog.sh LCDFB SITE_PACKAGES FILE...
# Lints each file as a top of its own, then the core for every panel and wiring, since Verilator
# sees only the generate branches that the parameters choose. A module is found by its file's name.
# Waivers for a dependency go in a .vlt file beside the Verilog that uses it.
set -u
lcdfb=$1 packages=$2
shift 2
folders=$(for file; do dirname "$file"; done | sort -u)
search=$(echo "$folders" | sed 's/^/-y /')
waivers=$(for folder in $folders; do find "$folder" -maxdepth 1 -name '*.vlt'; done)
cpu=$packages/pythondata_cpu_vexriscv/verilog/VexRiscv_Min.v
picorv32=$packages/pythondata_cpu_picorv32/verilog/picorv32.v
status=0

lint() {
    file=$1
    shift
    name=${file##*/}
    # shellcheck disable=SC2086 # lists of words
    "$VERILATOR" --lint-only -Wall --timing --timescale 1ns/1ps $search $waivers -v "$cpu" \
        --top-module "${name%.*}" "$file" "$@"
}

lint_panel() {
    # shellcheck disable=SC2086 # a list of words
    parameters=$("$lcdfb" panels --format verilator --panel "$@") &&
        lint rtl/lcdfb.v $parameters && return
    echo "lcdfb: that was with --panel $*" >&2
    status=1
}

# A port's name must suit C++ only on the top of a real design.
for each; do
    case $each in
    */picorv32/*) lint "$each" -v "$picorv32" ;;
    *) lint "$each" -Wno-SYMRSVDWORD ;;
    esac || status=1
done

modules=$("$lcdfb" panels)
for panel in $(echo "$modules" | cut -d ' ' -f 1); do
    lint_panel "$panel"
done

# Each controller's first module on every bus, read and not read.
for panel in $(echo "$modules" | awk '!seen[$2]++ { print $1 }'); do
    for bus in 8 4 spi i2c; do
        for readback in 1 0; do
            set -- "$panel" --bus $bus --readback $readback
            ! "$lcdfb" panels --panel "$@" >/dev/null 2>&1 || lint_panel "$@"
        done
    done
done
lint_panel ks0108-192x64 --cs coded
lint_panel hd44780-40x4 --bus 4
lint_panel fecg240128a --font 6x8
lint_panel t6963c-240x64 --pages 2
exit $status
