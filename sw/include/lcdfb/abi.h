/*
 * A program provides the memory for the library's structs, so an object that was compiled when one
 * was smaller must not link. The calls that set such a struct up therefore carry a version in their
 * symbols. When a released struct changes, raise it, and list the old symbols in sw/soc/program.ld.
 * tests/size/abi.c notices every change of size.
 */
#ifndef LCDFB_ABI_H
#define LCDFB_ABI_H

#ifdef __GNUC__
#define LCDFB_VERSIONED(name) __asm__(#name "_v3")
#else
#define LCDFB_VERSIONED(name)
#endif

#endif
