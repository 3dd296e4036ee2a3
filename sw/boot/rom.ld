/* The boot ROM (rtl/soc/soc_rom.v). */

ENTRY(_start)

MEMORY
{
    rom : ORIGIN = 0x20000000, LENGTH = 2K
}

SECTIONS
{
    .text : {
        KEEP(*(.text.start))
        *(.text .text.* .rodata .rodata.* .srodata .srodata.*)
    } >rom
    .variables : { *(.data .data.* .sdata .sdata.* .bss .bss.* .sbss .sbss.*) } >rom
}

ASSERT(SIZEOF(.variables) == 0, "the boot ROM can have no static variables")
