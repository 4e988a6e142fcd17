/* What the 19 types of distribution ask. */
#ifndef LEHR_ITC2019_DISTRIBUTION_H
#define LEHR_ITC2019_DISTRIBUTION_H

#include "instance.h"

#include <lehr/timetable_text.h>

/* Reads a type such as "MaxBlock(72,6)". Returns what is wrong with it, or NULL. */
const char *distribution_parse(const char *text, itc_distribution *into);
lehr_phrase distribution_name(const itc_distribution *rule);
/* What is wrong with a pair that fails, or what the excess of a whole set counts. */
const char *distribution_complaint(distribution_type type);

/* Builds `in->required` and `in->preferred`. */
lehr_status distributions_weave(lehr_context *context, instance *in);

LEHR_INLINE bool is_pairwise(distribution_type type) {
    return type < MAX_DAYS;
}

LEHR_INLINE bool is_about_rooms(distribution_type type) {
    return type == SAME_ROOM || type == DIFFERENT_ROOM;
}

LEHR_INLINE bool sets_nest(uint64_t a, uint64_t b) {
    return (a & b) == a || (a & b) == b;
}

/* The position of the first day or week; after all others if there is none. */
LEHR_INLINE int32_t first_of(uint64_t set) {
    return set ? lehr_lowest_bit(set) : LEHR_MAX_WEEKS;
}

LEHR_INLINE bool time_precedes(const itc_time *a, const itc_time *b) {
    if (first_of(a->weeks) != first_of(b->weeks)) {
        return first_of(a->weeks) < first_of(b->weeks);
    }
    if (first_of(a->days) != first_of(b->days)) {
        return first_of(a->days) < first_of(b->days);
    }
    return a->end <= b->start;
}

/* Whether two times fail a tie in whatever rooms, given the travel between them. */
LEHR_INLINE bool times_fail(const tie *bond, const itc_time *own, const itc_time *other,
                            int32_t travel) {
    switch ((distribution_type)bond->type) {
    case SAME_ATTENDEES:
        return times_crowd(own, other, travel);
    case NOT_OVERLAP:
        return times_crowd(own, other, 0);
    case OVERLAP:
        return !times_crowd(own, other, 0);
    case SAME_START:
        return own->start != other->start;
    case SAME_TIME:
        return !(own->start <= other->start && other->end <= own->end) &&
               !(other->start <= own->start && own->end <= other->end);
    case DIFFERENT_TIME:
        return own->start < other->end && other->start < own->end;
    case SAME_DAYS:
        return !sets_nest(own->days, other->days);
    case DIFFERENT_DAYS:
        return (own->days & other->days) != 0;
    case SAME_WEEKS:
        return !sets_nest(own->weeks, other->weeks);
    case DIFFERENT_WEEKS:
        return (own->weeks & other->weeks) != 0;
    case PRECEDENCE:
        return bond->other_first ? !time_precedes(other, own) : !time_precedes(own, other);
    case WORK_DAY: {
        const int32_t end = own->end > other->end ? own->end : other->end;
        const int32_t start = own->start < other->start ? own->start : other->start;
        return (end - start > bond->limit) & times_meet(own, other);
    }
    case MIN_GAP:
        return times_crowd(own, other, bond->limit);
    default:
        return false;
    }
}

/* Whether class c, which must be placed, fails a tie. It never does with a class that is not. */
LEHR_INLINE bool tie_fails(const instance *in, const lehr_value *values, int32_t c,
                           const tie *bond) {
    if (bond->type == SAME_ATTENDEES) {
        return classes_clash(in, values, c, bond->other);
    }
    const bool same_room = lehr_room_of(values, c) == lehr_room_of(values, bond->other);
    return is_placed(values, bond->other) &
           (is_about_rooms(bond->type)
                ? same_room != (bond->type == SAME_ROOM)
                : times_fail(bond, time_of(in, values, c), time_of(in, values, bond->other), 0));
}

/* The tie that a pairwise distribution makes from a class to another that it lists later. */
LEHR_INLINE tie tie_to(const itc_distribution *rule, int32_t later) {
    /* No two times are further apart than this. */
    const int32_t limit = rule->limit < INT16_MAX ? rule->limit : INT16_MAX;
    return (tie){.other = later,
                 .limit = (int16_t)limit,
                 .type = (uint8_t)rule->type,
                 .penalty = rule->penalty};
}

/* How far a whole-set distribution is broken on some days; MaxDays always looks at all.
 * `scratch` has room for the largest distribution. */
int64_t set_excess(const instance *in, const lehr_value *values, const itc_distribution *rule,
                   uint32_t days, const itc_time **scratch);

/* What an excess, or a number of failing pairs, costs if the distribution is not required. */
LEHR_INLINE int64_t excess_penalty(const instance *in, const itc_distribution *rule,
                                   int64_t excess) {
    return rule->type > MAX_DAYS ? rule->penalty * excess / in->week_count : rule->penalty * excess;
}

#endif
