/* The model, and the steps from what was read to the timetable. */
#ifndef LEHR_ITC2019_MODEL_H
#define LEHR_ITC2019_MODEL_H

#include "instance.h"

#include <lehr/model.h>

/* Fills in the draft, but for a solution. False means that memory ran out. */
bool draft_timetable(lehr_context *context, instance *in);
/* Its part that makes days, times, rooms and travel, as people see them and as they are exactly. */
bool draft_week(lehr_context *context, instance *in);
/* Its part that says who stands for lecturers, cohorts and programmes. */
bool list_resources(lehr_context *context, instance *in, lehr_event *events);

extern const lehr_model itc_model;

#endif
