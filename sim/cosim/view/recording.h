/* An animated GIF of the glass, which plays at the speed of simulated time. */
#ifndef VIEW_RECORDING_H
#define VIEW_RECORDING_H

#include <lcdsim.h>

struct recording;

/* Dies if the file cannot be written. */
struct recording *recording_open(const char *path, const struct lcdsim *model);
void recording_update(struct recording *recording, lcdsim_time now);

/* False, with a report, if the file is not complete. */
bool recording_close(struct recording *recording, lcdsim_time now);

#endif
