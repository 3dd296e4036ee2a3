/* A program that starts from LiteX's ROM. The symbols are those that its start-up code uses. */
INCLUDE generated/output_format.ld
INCLUDE generated/regions.ld
ENTRY(_start)

SECTIONS
{
    .text : { KEEP(*crt0*(.text)) *(.text .text.* .rodata .rodata.* .srodata .srodata.*) } >rom
    .init_array : ALIGN(4) {
        __preinit_array_start = .; KEEP(*(.preinit_array)) __preinit_array_end = .;
        __init_array_start = .; KEEP(*(SORT(.init_array.*))) KEEP(*(.init_array))
        __init_array_end = .;
    } >rom
    .data : ALIGN(8) { _fdata = .; *(.data .data.* .sdata .sdata.*) . = ALIGN(8); _edata = .; } >sram AT>rom
    .bss : { _fbss = .; *(.bss .bss.* .sbss .sbss.*) . = ALIGN(8); _ebss = .; } >sram
    /DISCARD/ : { *(.eh_frame) }

    _fdata_rom = LOADADDR(.data);
    _fstack = ORIGIN(sram) + LENGTH(sram);
}
