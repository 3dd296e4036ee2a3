/* The controllers' descriptions, and the model of a panel's. */
#ifndef LCDSIM_LIST_H
#define LCDSIM_LIST_H

#include "model/controllers/controller.h"
#include "model/controllers/description.h"

/* In the order of enum lcdsim_controller, and ended by null. */
extern const struct description *const lcdsim_descriptions[];

static inline const struct controller *lcdsim_controller_of(const struct lcdsim_panel *panel)
{
    return lcdsim_description_of(panel)->model;
}

static inline const struct interface *lcdsim_interface_of(const struct lcdsim_panel *panel)
{
    return &lcdsim_controller_of(panel)->interfaces[panel->transport];
}

#endif
