/* The link names of all that takes or fills a struct which may grow. When one does, the number
 * rises, so that an object compiled with older headers fails to link and has no memory overwritten.
 */
#ifndef LCDSIM_VERSION_H
#define LCDSIM_VERSION_H

#define LCDSIM_VERSIONED(name) name##_v2

#define lcdsim_all_parameters  LCDSIM_VERSIONED(lcdsim_all_parameters)
#define lcdsim_create          LCDSIM_VERSIONED(lcdsim_create)
#define lcdsim_describe        LCDSIM_VERSIONED(lcdsim_describe)
#define lcdsim_idle_pins       LCDSIM_VERSIONED(lcdsim_idle_pins)
#define lcdsim_load_shot       LCDSIM_VERSIONED(lcdsim_load_shot)
#define lcdsim_modules         LCDSIM_VERSIONED(lcdsim_modules)
#define lcdsim_panel_key       LCDSIM_VERSIONED(lcdsim_panel_key)
#define lcdsim_panel_option    LCDSIM_VERSIONED(lcdsim_panel_option)
#define lcdsim_parameter_value LCDSIM_VERSIONED(lcdsim_parameter_value)
#define lcdsim_parameters      LCDSIM_VERSIONED(lcdsim_parameters)
#define lcdsim_pin_name        LCDSIM_VERSIONED(lcdsim_pin_name)
#define lcdsim_recovery_time   LCDSIM_VERSIONED(lcdsim_recovery_time)
#define lcdsim_render          LCDSIM_VERSIONED(lcdsim_render)
#define lcdsim_session_open    LCDSIM_VERSIONED(lcdsim_session_open)
#define lcdsim_set_option      LCDSIM_VERSIONED(lcdsim_set_option)

#endif
