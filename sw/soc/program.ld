/* A program is loaded whole into RAM. The stack comes first, so that an overflow runs off the
 * start of RAM and is caught as a wild address; the heap takes what is left at the end.
 * -Wl,--defsym=__stack_size=N before -T changes the stack, and __memory_size the RAM's size. */

ENTRY(_start)

/* Taken from the run-time even when it is an archive and only the C library refers to them. */
EXTERN(stdout memcpy memmove memset sbrk _exit abort __soc_system)

__stack_size = DEFINED(__stack_size) ? __stack_size : 16K;
__memory_size = DEFINED(__memory_size) ? __memory_size : 128K;

/* This makes the linker say by how many bytes a program is too large. */
MEMORY
{
    RAM : ORIGIN = 0x40000000 + ALIGN(__stack_size, 16),
          LENGTH = __memory_size - ALIGN(__stack_size, 16)
}

PHDRS
{
    program PT_LOAD;
    tls PT_TLS;
}

SECTIONS
{
    .text : {
        __stack_top = .;
        KEEP(*(.text.start))
        *(.text .text.*)
        __text_end = .;
    } >RAM :program

    .rodata : {
        *(.rodata .rodata.*)
        . = ALIGN(4);
        __preinit_array_start = .;
        KEEP(*(.preinit_array))
        __preinit_array_end = .;
        __init_array_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*) .init_array))
        __init_array_end = .;
        __fini_array_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.fini_array.*) .fini_array))
        __fini_array_end = .;
    } >RAM

    .data : {
        *(.data .data.*)
        __global_pointer$ = . + 0x800;
        *(.srodata .srodata.* .sdata .sdata.*)
    } >RAM

    /* There is one thread, which uses the thread-local template in place. */
    .tdata : { *(.tdata .tdata.*) } >RAM :program :tls
    .tbss : { *(.tbss .tbss.* .tcommon) } >RAM :program :tls
    __tls_base = SIZEOF(.tdata) ? ADDR(.tdata) : ADDR(.tbss);
    __bss_start = ADDR(.tbss);

    .bss (NOLOAD) : {
        . = MAX(ABSOLUTE(.), ADDR(.tbss) + SIZEOF(.tbss)); /* the linker keeps no room for it */
        *(.sbss .sbss.* .scommon) /* first, to be within reach of the global pointer */
        *(.bss .bss.* COMMON)
        . = ALIGN(16);
        __bss_end = .;
    } >RAM :program

    /DISCARD/ : { *(.eh_frame .eh_frame_hdr) }
}

ASSERT(__stack_size >= 2K, "the stack must be at least 2 KiB: the boot ROM works there")
ASSERT(__bss_end <= 0x40000000 + __memory_size,
    "the program does not fit in the SoC's RAM. Try -Os; a smaller stack than 16 KiB, with
  -Wl,--defsym=__stack_size=4K; -DPICOLIBC_INTEGER_PRINTF_SCANF if printf needs no floats; or fewer
  fonts, pictures and large arrays, which -Wl,-Map=app.map lists with their sizes")
