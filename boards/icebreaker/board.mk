FAMILY := ice40
CONSTRAINTS := icebreaker.pcf
PART := --up5k --package sg48
MEMORY_KIB := 128
FLASH_OFFSET := 131072
PROGRAMMER := ice40_generic
