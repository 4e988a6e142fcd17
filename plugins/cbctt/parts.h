/* What the plugin offers, and what its rules share. */
#ifndef LEHR_CBCTT_PARTS_H
#define LEHR_CBCTT_PARTS_H

#include "instance.h"

#include <lehr/rules.h>

extern const lehr_model cbctt_model;
extern const lehr_constraint cbctt_lectures, cbctt_conflicts, cbctt_availability,
    cbctt_room_occupation, cbctt_room_capacity, cbctt_min_working_days, cbctt_isolated_lectures,
    cbctt_windows, cbctt_room_stability, cbctt_student_min_max_load, cbctt_travel_distance,
    cbctt_room_suitability, cbctt_double_lectures;

/* For a constraint that `needs` CBCTT_INSTANCE. */
static inline const cbctt_instance *cbctt_instance_of(lehr_context *context) {
    return context->host->find(context, CBCTT_INSTANCE);
}

/* The `prepare` of a rule that reads what only an .ectt file says. Its data is the instance. */
static inline lehr_status cbctt_prepare_extended(lehr_context *context, void **shared) {
    const cbctt_instance *instance = cbctt_instance_of(context);
    if (!instance || !instance->extended) {
        return context->host->fail(context, LEHR_BAD_INPUT,
                                   "it needs an .ectt file, and %s is not one",
                                   instance ? instance->path : "the input");
    }
    *shared = (void *)instance;
    return LEHR_OK;
}

#endif
