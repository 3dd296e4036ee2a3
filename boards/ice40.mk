# What goes with the iCE40 UltraPlus.

ROUTER_NAME := nextpnr-ice40
ROUTER_VARIABLE := NEXTPNR_ICE40
PACKER_NAME := icepack
PACKER_VARIABLE := ICEPACK

# The bitstream's file is the flash's raw contents, so the program can follow in the same file.
BITSTREAM_NAME := lcdfb.bin
CARRIES_PROGRAM := 1

# On the UP5K the CPU barely makes 24 MHz, so map for depth, and tell ABC what a wire really costs,
# in picoseconds. ABC's own scripts shorten only the deepest path, and any counter longer than the
# CPU's adder is deeper. Here `-F 0 -A 0 -r` shortens them all, and mapping wins the area back.
abc_round := &st;&if,-g,-K,6,-F,0,-A,0,-r;&dch,-f;&if,{W},-v;&save;&load
abc_script := +&scorr;&sweep;&if,{W};&save;$(abc_round);$(abc_round)
steps := synth_ice40 -abc9 -device u -spram -dsp
cpu_sums := r:Y_WIDTH=32 r:Y_WIDTH=3 %u r:A_WIDTH>0 %i r:B_WIDTH>0 %i
synth := scratchpad -set synth_ice40.abc9.W 2200; \
    scratchpad -set abc9.script $(abc_script); \
    $(steps) -top $(BOARD) -run :map_gates; \
    maccmap; techmap -max_iter 1 -map short_carries.map $(cpu_sums); \
    $(steps) -run map_gates:
route_options := --pcf $(CONSTRAINTS) --asc routed
pack_options :=
