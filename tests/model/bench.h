/* A host that works one panel's pins by hand. Its figures are written here again from the
 * datasheets, so a slip in a model's table cannot agree with itself. */
#ifndef TESTS_BENCH_H
#define TESTS_BENCH_H

#include <lcdsim.h>

#include "check.h"

#define NS LCDSIM_NS
#define US LCDSIM_US
#define MS LCDSIM_MS

enum { RS = 1, RW = 2, E = 4, E2 = 8, CS1 = 8, CS2 = 16, RST_N = 32, CS3 = 64 };
enum { CD = 1, RD_N = 2, WR_N = 4, CE_N = 8, FS = 16 };

/* Of one strobe. Address setup counts as the controller's sheet does; `rest` follows the holds. */
struct shape {
    lcdsim_time address_setup, pulse, data_setup, address_hold, data_hold, rest;
};

struct bench {
    struct lcdsim *model;
    struct lcdsim_panel panel;
    struct lcdsim_pins pins;
    lcdsim_time now, strobe_ended;
    uint8_t seen; /* on the data lines */
    struct shape shape;
    uint8_t enable; /* E or E2 */
    bool nibbles;   /* bytes go as two strobes */
    int breach_count;
    struct lcdsim_breach breach; /* the first since the last check */
    char log[4096];              /* "chip text\n" for each event, while there is room */
};

extern struct bench bench;

/* Each replaces the model. `plug_in` leaves it untouched at time 0; `start` resets and initialises
 * it as its sheet says, and leaves it on and blank. */
void plug_in(struct lcdsim_panel_options options, struct lcdsim_config config);
void start(struct lcdsim_panel_options options, struct lcdsim_config config);
void initialise(void);
#define PANEL(...)  ((struct lcdsim_panel_options){.panel = __VA_ARGS__})
#define CONFIG(...) ((struct lcdsim_config){__VA_ARGS__})

void pass(lcdsim_time time);
void apply(void); /* bench.pins, now */
void set_pins(uint8_t mask, bool high);
void pulse_reset(lcdsim_time low);
void select_chips(uint8_t levels); /* of CS1, CS2 and CS3 */

/* Makes the next strobe begin this long after the last one ended. */
void next_strobe_after(lcdsim_time time);

/* One strobe, in bench.shape. Returns the data lines as it ends. */
uint8_t strobe(bool read, bool data, uint8_t value);

/* Whole bytes. Each first waits long enough for the slow corner. */
void command(uint8_t code);
void write_data(uint8_t value);
void write_text(const char *text);
uint8_t read_status(void);
uint8_t read_data(void);

/* T6963C: two operands, low byte first, and their command. */
void command_with(uint8_t code, uint16_t operands);

void inject(const char *fault); /* its time counts from now */
void miswire(const char *text);

/* The dots from (x, y) rightwards, the first in the highest bit. */
unsigned dots_at(int x, int y, int count);
int dots_on(void);
const char *shown_text(void);

/* These forget the breaches that they have seen. */
#define assert_no_breach()  assert_string_equal(take_breach(0), "")
#define assert_breach(rule) assert_string_equal(take_breach(1), rule)
#define assert_too_short(name, time_seen, time_needed)                                             \
    do {                                                                                           \
        assert_breach(name);                                                                       \
        assert_true(bench.breach.timed);                                                           \
        assert_int_equal(bench.breach.seen, time_seen);                                            \
        assert_int_equal(bench.breach.limit, time_needed);                                         \
    } while (0)

/* For a time that is missed at every clock. */
#define assert_first_too_short(name, time_seen, time_needed)                                       \
    do {                                                                                           \
        bench.breach_count = bench.breach_count > 0;                                               \
        assert_too_short(name, time_seen, time_needed);                                            \
    } while (0)

/* The rule if there have been `count` breaches; else what there was. */
const char *take_breach(int count);

#endif
