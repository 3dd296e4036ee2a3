#!/bin/sh
# Usage: sources.sh BOARD FOLDER
# Prints the Verilator arguments that surround a board's top: its bench, our models of the cells
# that Yosys has only as black boxes, and Yosys's models of the rest, copied into FOLDER.
set -eu
here=$(dirname "$0")
family=$(sed -n 's/^FAMILY *:= *//p' "boards/$1/board.mk")
models=$(dirname "$(command -v yosys)")/../share/yosys/$family

# Verilator cannot ask whether an input floats, as the pads' models do. None that matters does.
mkdir -p "$2"
sed -e "s/[[:alnum:]_]* === 1'bz/1'b0/" "$models/cells_sim.v" >"$2/yosys_cells.v"

echo "--top-module bench --timescale 1ps/1ps -I$here $here/waivers.vlt $here/on_$1.v"
echo "$here"/../cells/*.v
echo "-DNO_ICE40_DEFAULT_ASSIGNMENTS -I$models -v $2/yosys_cells.v"
