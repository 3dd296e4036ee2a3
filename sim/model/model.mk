# The panel models as a static library. Link $(MODEL_LIBRARY) and then $(MODEL_LIBS), and compile
# with $(MODEL_INCLUDES); or compile $(MODEL_SOURCES) in with the same flags.

MODEL_FOLDERS := $(addprefix sim/,base panel model model/* glass trace session)
MODEL_SOURCES := $(wildcard $(MODEL_FOLDERS:%=%/*.c))
MODEL_HEADERS := $(wildcard sim/include/*.h sim/include/lcdsim/*.h $(MODEL_FOLDERS:%=%/*.h))
MODEL_INCLUDES := -Isim/include -Isim
MODEL_LIBS := -lpng -lm
MODEL_LIBRARY := $(BUILD)/lib/liblcdsim.a
MODEL_OBJECTS := $(MODEL_SOURCES:%.c=$(BUILD)/model/%.o)

$(BUILD)/model/%.o: %.c $(MODEL_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(HOST_CFLAGS) $(MODEL_INCLUDES) -c $< -o $@

$(MODEL_LIBRARY): $(MODEL_OBJECTS)
	@mkdir -p $(@D)
	@rm -f $@
	$(AR) rcs $@ $^
