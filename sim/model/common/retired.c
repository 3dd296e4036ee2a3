/* The link names of earlier releases, which lcdsim/version.h has replaced. Only an object that was
 * compiled with those releases' headers draws this file out of the library. The link then fails on
 * a name that says what to do. */
void lcdsim_structs_have_grown__recompile_with_the_new_headers(void);

#define RETIRED(name)                                                                              \
    void (*const name)(void) = lcdsim_structs_have_grown__recompile_with_the_new_headers

RETIRED(lcdsim_create);
RETIRED(lcdsim_describe);
RETIRED(lcdsim_idle_pins);
RETIRED(lcdsim_load_shot);
RETIRED(lcdsim_modules);
RETIRED(lcdsim_panel_key);
RETIRED(lcdsim_panel_option);
RETIRED(lcdsim_parameters);
RETIRED(lcdsim_pin_name);
RETIRED(lcdsim_recovery_time);
RETIRED(lcdsim_render);
RETIRED(lcdsim_session_open);
RETIRED(lcdsim_set_option);
