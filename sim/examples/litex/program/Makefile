# A package of LiteX's software tree, whose builder runs this.

include ../include/generated/variables.mak
include $(SOC_DIRECTORY)/software/common.mak
include $(LIBLCDFB_DIRECTORY)/lcdfb.mak

VPATH = $(PROGRAM_DIRECTORY):$(CPU_DIRECTORY)

program.bin: program.elf
	$(OBJCOPY) -O binary $< $@

program.elf: crt0.o main.o ../liblcdfb/liblcdfb.a
	$(CC) $(LDFLAGS) -T $(PROGRAM_DIRECTORY)/rom.ld -N -Wl,--gc-sections -o $@ $(filter %.o,$^) \
	    $(PACKAGES:%=-L../%) -Wl,--start-group $(LIBS:lib%=-l%) -Wl,--end-group

%.o: %.c
	$(call compile,$(if $(filter 1,$(WERROR)),-Werror))

%.o: %.S
	$(assemble)
