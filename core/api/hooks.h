/* What the search calls while it runs: progress, the best state so far, and saving. */
#ifndef LEHR_CORE_HOOKS_H
#define LEHR_CORE_HOOKS_H

#include "core/api/solver.h"

/* For a job whose runtime is open. False when memory runs out. */
bool hooks_make(lehr_solver *solver, search_hooks *hooks);

#endif
