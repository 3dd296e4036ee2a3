#include "model/controllers/list.h"

#define LCDSIM_CONTROLLER(title, name) extern const struct description lcdsim_##name##_description;
#include <lcdsim/controllers.def>
#undef LCDSIM_CONTROLLER

const struct description *const lcdsim_descriptions[] = {
#define LCDSIM_CONTROLLER(title, name) &lcdsim_##name##_description,
#include <lcdsim/controllers.def>
    NULL};
