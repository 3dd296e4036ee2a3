/* lcdfb: parallel monochrome LCD modules as plain memory. Programs include only this header. */
#ifndef LCDFB_H
#define LCDFB_H

#include <lcdfb/canvas.h>
#include <lcdfb/cells.h>
#include <lcdfb/device.h>
#include <lcdfb/draw.h>
#include <lcdfb/result.h>

#endif
