/* Writes down what a solve is of, for its checkpoints, and tells the user's settings from those of
 * Lehr's own presets. */
#ifndef LEHR_CORE_API_IDENTITY_H
#define LEHR_CORE_API_IDENTITY_H

#include "core/api/solver.h"

/* Fills in the request's `identity` and `presets_1_0`. */
lehr_status job_identify(lehr_solver *solver, search_request *request);

/* Whether one of Lehr's own presets has the last word on a key. */
bool job_preset_decides(job_state *job, const char *section, const char *key);

#endif
