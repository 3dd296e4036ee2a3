FUZZ_SOURCES_gdb := sim/cosim/debug/hex.c sim/cosim/debug/packet.c sim/cosim/debug/requests.c
