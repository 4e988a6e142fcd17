/* What both Friday moves know about the week. */
#ifndef LEHR_UISI_FRIDAY_H
#define LEHR_UISI_FRIDAY_H

#include "uisi.h"

typedef struct friday {
    const lehr_timetable *timetable;
    const lehr_domain *domains;
    bool *is_friday, *hinders; /* per time, from LEHR_UNASSIGNED on */
    /* The events that may be in the prayer's way, and could be elsewhere. While the rule against
     * that is hard there are none, because it keeps such times out of the domains. */
    lehr_indices at_risk;
} friday;

/* A generator's `prepare`. */
lehr_status friday_prepare(lehr_context *context, void **shared);

/* An event that is in the prayer's way, looking from position `first` of `at_risk` on; or -1. */
int32_t friday_offender(const friday *week, const lehr_value *values, int32_t first);

#endif
