# The C library's sources. Whoever compiles them needs only sw/include on the include path.

LIBRARY_SOURCES := $(wildcard sw/driver/*.c sw/graphics/*.c sw/text/*.c)
