/* lcdfb: parallel monochrome LCD modules as plain memory. Programs include only this header. */
#ifndef LCDFB_H
#define LCDFB_H

#include <lcdfb/animation.h>
#include <lcdfb/canvas.h>
#include <lcdfb/cells.h>
#include <lcdfb/console.h>
#include <lcdfb/device.h>
#include <lcdfb/draw.h>
#include <lcdfb/font.h>
#include <lcdfb/format.h>
#include <lcdfb/hd44780.h>
#include <lcdfb/health.h>
#include <lcdfb/ks0108.h>
#include <lcdfb/menu.h>
#include <lcdfb/print.h>
#include <lcdfb/raw.h>
#include <lcdfb/result.h>
#include <lcdfb/settings.h>
#include <lcdfb/t6963c.h>

#endif
