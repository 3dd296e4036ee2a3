DEVICES := 12f 25f 45f 85f
DEVICE ?= 85f

# Program RAM is what the device's rated block RAM leaves beside the largest core, and beside three.
# The third figure is how much of that goes to the fast CPU's caches.
memory_12f := 44 36 16
memory_25f := 92 84 16
memory_45f := 128 128 0
memory_85f := 128 128 0

FAMILY := ecp5
CONSTRAINTS := ulx3s.lpf
PART := --$(DEVICE:f=k) --package CABGA381 --speed 6
MEMORY_KIB := $(word 1,$(memory_$(DEVICE)))
MEMORY_KIB_WITH_THREE := $(word 2,$(memory_$(DEVICE)))
FAST_CPU_CACHE_KIB := $(word 3,$(memory_$(DEVICE)))
# Past the largest bitstream, and inside the smallest flash that is fitted.
FLASH_OFFSET := 3145728
PROGRAMMER := ulx3s
SERIAL_PORT_NAME := *ULX3S*
