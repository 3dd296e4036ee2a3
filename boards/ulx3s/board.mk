DEVICES := 12f 25f 45f 85f
DEVICE ?= 85f

# Program RAM is what each device's block RAM leaves beside three cores.
memory_12f := 36
memory_25f := 80
memory_45f := 128
memory_85f := 128

FAMILY := ecp5
CONSTRAINTS := ulx3s.lpf
PART := --$(DEVICE:f=k) --package CABGA381 --speed 6
MEMORY_KIB := $(memory_$(DEVICE))
MOST_PANELS := 3
# Past the largest bitstream, and inside the smallest flash that is fitted.
FLASH_OFFSET := 3145728
PROGRAMMER := ulx3s
