/* Whether a request's seats are filled as the format asks. Strays are not looked at. */
#ifndef LEHR_ITC2019_ENROLMENT_H
#define LEHR_ITC2019_ENROLMENT_H

#include "../instance.h"

/* One class of each subpart of one config, and no other. */
static inline bool fills_one_config(const instance *in, const lehr_value *values,
                                    const itc_request *request) {
    int32_t config = NONE;
    int32_t filled = 0;
    FOR_RANGE(seat, seats_of(in, request)) {
        if (values[seat] != LEHR_UNASSIGNED) {
            const int32_t own = in->subparts.at[in->classes.at[values[seat]].subpart].config;
            if (filled++ > 0 && own != config) {
                return false;
            }
            config = own;
        }
    }
    return filled > 0 && filled == in->configs.at[config].subparts.count;
}

/* How many of its classes lack their parent. */
static inline int32_t orphans_of(const instance *in, const lehr_value *values,
                                 const itc_request *request) {
    int32_t orphans = 0;
    FOR_RANGE(seat, seats_of(in, request)) {
        const int32_t parent =
            values[seat] == LEHR_UNASSIGNED ? NONE : in->classes.at[values[seat]].parent;
        orphans += parent != NONE && values[seat_for(in, request, parent)] != parent;
    }
    return orphans;
}

#endif
