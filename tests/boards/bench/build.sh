#!/bin/sh
# Usage: build.sh OUTPUT.so BOARD VERILATOR_ARGUMENT...
# Verilates a board's top, or its netlist, into a shared object for bench.c.
set -eu
here=$(dirname "$0") output=$1 board=$2
shift 2
verilator=${VERILATOR:-verilator} work=$output.work
include=$("$verilator" --getenv VERILATOR_ROOT)/include
rm -rf "$work"
mkdir -p "$work"

# shellcheck disable=SC2046 # a list of words
"$verilator" --cc --prefix Vbench --Mdir "$work" -O3 --x-assign unique --x-initial unique \
    --no-timing --output-split 0 --output-split-cfuncs 300 -Wno-fatal -Wno-lint -Wno-style \
    -Wno-UNOPTFLAT $("$here/sources.sh" "$board" "$work") "$@"
{
    (cd "$work" && ls -- *.cpp)
    printf '%s\n' verilated.cpp verilated_threads.cpp fpga.cpp
} | sed 's/.*/#include "&"/' >"$work/all.cc"
${CXX:-g++} -std=gnu++17 -O1 -w -fPIC -shared -pthread -fvisibility=hidden -I"$here" -I"$work" \
    -I"$include" -I"$include/vltstd" "$work/all.cc" -o "$output"
rm -rf "$work"
