/* The steps from a problem file to a first state. */
#ifndef LEHR_ITC2019_MODEL_H
#define LEHR_ITC2019_MODEL_H

#include "instance.h"

#include <lehr/model.h>

/* Gives every request its seats, and every variable its domain. */
lehr_status declare_variables(lehr_context *context, instance *in, lehr_problem *problem);
/* Fills in `in->timetable`, and publishes it. */
lehr_status publish_timetable(lehr_context *context, instance *in);
/* Its part that says who stands for lecturers, cohorts and programmes. */
bool list_resources(lehr_context *context, instance *in, lehr_event *events);

extern const lehr_model itc_model;

#endif
