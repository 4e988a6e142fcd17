/* What the sectioner and the chains need to know of the enrolments and the rules on them. */
#ifndef LEHR_TIMETABLE_SECTION_GUIDE_H
#define LEHR_TIMETABLE_SECTION_GUIDE_H

#include "../group/cost.h"

#include <lehr/enrolments.h>

typedef struct section_guide {
    const lehr_enrolments *all;  /* NULL if the model has none */
    const bool *has_alternative; /* per event: its students could be in another section */
    /* Each configuration's components, in the order in which to choose their sections. */
    const int32_t *component_order;
    int32_t most_components; /* of one course */
    bool has_narrowed_seats; /* some seat may not have every section of its component */
    bool starts_from_given;

    /* A rule that is off or soft is left to the search. */
    bool keeps_limits, keeps_cohorts_apart;
    scaled_cost per_conflict; /* of a student without a cohort; 0 if there is none */
} section_guide;

/* False on failure. */
bool section_guide_build(lehr_context *context, section_guide *guide);

#endif
