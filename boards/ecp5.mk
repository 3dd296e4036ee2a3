# What goes with the ECP5.

ROUTER_NAME := nextpnr-ecp5
ROUTER_VARIABLE := NEXTPNR_ECP5
PACKER_NAME := ecppack
PACKER_VARIABLE := ECPPACK

# openFPGALoader checks a .bit against the FPGA's size, and writes it without its header.
BITSTREAM_NAME := lcdfb.bit
CARRIES_PROGRAM := 0
TAKES_FAST_CPU := 1

synth := synth_ecp5
route_options := --lpf $(CONSTRAINTS) --textcfg routed
pack_options := --compress
