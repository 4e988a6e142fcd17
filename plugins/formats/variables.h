#ifndef LEHR_FORMATS_VARIABLES_H
#define LEHR_FORMATS_VARIABLES_H

#include "timetable_draft.h"

/* Fills in the problem from a draft whose seats are laid out. */
bool variables_declare(lehr_context *context, const timetable_draft *draft, lehr_problem *problem);

#endif
