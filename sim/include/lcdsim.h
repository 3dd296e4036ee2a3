/* Pin-level models of monochrome display modules, for C and C++ test benches. */
#ifndef LCDSIM_H
#define LCDSIM_H

#include "lcdsim/base.h"
#include "lcdsim/faults.h"
#include "lcdsim/glass.h"
#include "lcdsim/model.h"
#include "lcdsim/panel.h"
#include "lcdsim/session.h"

#endif
