/* A program is loaded whole into RAM. The stack comes first, so that an overflow runs off the
 * start of RAM and is caught as a wild address; the heap takes what is left at the end.
 * -Wl,--defsym=__stack_size=N before -T changes the stack, and __memory_size the RAM's size. */

ENTRY(_start)

/* Takes the run-time's system.c even from an archive, where only the C library would ask for it. */
EXTERN(__soc_system)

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
        /* A newer picolibc, such as Debian 13's, walks the two as one. */
        __bothinit_array_start = __preinit_array_start;
        __bothinit_array_end = __init_array_end;
        __fini_array_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.fini_array.*) .fini_array))
        KEEP(*(.fini_array_onexit)) /* how a newer picolibc runs what atexit was given */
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
    "the program does not fit in the SoC's RAM. Try -Os; --panel; a smaller stack than 16 KiB, with
  -Wl,--defsym=__stack_size=4K; lcdfb_format in place of snprintf; -DPICOLIBC_INTEGER_PRINTF_SCANF
  if printf needs no floats; or fewer fonts, pictures and large arrays, which -Wl,-Map=app.map lists
  with their sizes")

/* Only an object compiled with older headers asks for these names: see <lcdfb/abi.h>. */
PROVIDE(lcdfb_init = 0);
PROVIDE(lcdfb_open = 0);
PROVIDE(lcdfb_text_frame_init = 0);
PROVIDE(lcdfb_console_init = 0);
PROVIDE(lcdfb_console_init_box = 0);
PROVIDE(lcdfb_self_test = 0);
ASSERT(!(DEFINED(lcdfb_init) || DEFINED(lcdfb_open) || DEFINED(lcdfb_text_frame_init) ||
         DEFINED(lcdfb_console_init) || DEFINED(lcdfb_console_init_box) || DEFINED(lcdfb_self_test)),
    "an object or archive was compiled with the headers of an older lcdfb, whose structs may have
  another size: recompile it. -Wl,-y,lcdfb_init names the files that call that function")
