# Test programs that link the models, under the address and undefined-behaviour sanitizers.
ifndef MODEL_CHECKED

MODEL_CHECKED := -O0 -fsanitize=address,undefined -fno-sanitize-recover=all
MODEL_CHECKED_OBJECTS := $(MODEL_SOURCES:%.c=$(TESTS)/model/%.o)
MODEL_BENCH := $(addprefix $(TESTS)/model/tests/,model/bench.o model/serial.o support/process.o)

$(TESTS)/model/%.o: %.c $(MODEL_HEADERS) $(wildcard tests/model/*.h tests/replay/*.h)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(MODEL_CHECKED) $(MODEL_INCLUDES) -c $< -o $@

define link_with_models
@mkdir -p $(@D)
@$(CC) $(MODEL_CHECKED) $(filter %.o,$^) $(MODEL_LIBS) $(TEST_LIBS) -o $@
endef

endif
