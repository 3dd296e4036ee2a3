# sw/text/unicode_tables.c is kept in the tree, so that the library compiles with no other tool.

UNICODE_TABLES := sw/text/unicode_tables.c
UNICODE_GENERATOR := $(BUILD)/host/unicode-tables

$(UNICODE_GENERATOR): $(wildcard sw/host/unicode/*.[ch]) sw/text/unicode_tables.h
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) $(filter %.c,$^) -licui18n -licuuc -o $@

.PHONY: unicode
unicode: $(UNICODE_GENERATOR) ## Write the text library's tables from Unicode's data
	@$< >$<.c && cp $<.c $(UNICODE_TABLES)
