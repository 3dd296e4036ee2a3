#!/bin/sh
# Usage: build.sh OUTPUT
# Compiles the boot ROM into a file for $readmemh.
set -eu
here=$(dirname "$0") output=$1
cc=${RISCV_CC:-riscv64-unknown-elf-gcc}
trap 'rm -f "$output.elf" "$output.bin"' EXIT

"$cc" -march=rv32i -mabi=ilp32 -misa-spec=2.2 -std=c11 -Os -Wall -Wextra ${WERROR:+-Werror} -ffreestanding \
    -nostdlib -T "$here/rom.ld" "$here"/*.S "$here"/*.c -o "$output.elf"
"$("$cc" -print-prog-name=objcopy)" -O binary --pad-to 0x20000800 "$output.elf" "$output.bin"
od -An -v -tx1 "$output.bin" | awk '{ for (i = 1; i < NF; i += 4) print $(i+3) $(i+2) $(i+1) $i }' \
    >"$output"
