/* What each lehr_relation asks of two meetings. */
#ifndef LEHR_TIMETABLE_RELATION_H
#define LEHR_TIMETABLE_RELATION_H

#include "time_index.h"

#include <lehr/rules.h>

/* A relation as one of its two events sees it. */
typedef struct relation {
    int16_t limit; /* in ticks or days */
    uint8_t kind;  /* a lehr_relation, or one of those below */
    bool other_first;
} relation;

/* Not relations, but what stands in their place where a judge decides. */
enum { JUDGED_BY_TIMES = LEHR_DIFFERENT_ROOMS + 1, JUDGED_BY_PLACES };

/* `number` is the rule's first option, for the relations that have one. */
relation relation_make(const time_index *index, lehr_relation kind, int64_t number);
bool relation_has_number(lehr_relation kind);
/* What is wrong with two classes that fail it, such as "start at different times of day". */
lehr_phrase relation_complaint(lehr_relation kind, int64_t number);

/* Whether an event that moves must nearly always take the other along. */
LEHR_INLINE bool relation_ties(relation asked) {
    const uint32_t tying = 1U << LEHR_SAME_HOUR | 1U << LEHR_NESTED_HOURS | 1U << LEHR_NESTED_DAYS |
                           1U << LEHR_NESTED_WEEKS | 1U << LEHR_SAME_ROOM | 1U << LEHR_OVERLAP;
    return (tying >> asked.kind) & 1U;
}

LEHR_INLINE bool is_about_rooms(relation asked) {
    return asked.kind == LEHR_SAME_ROOM || asked.kind == LEHR_DIFFERENT_ROOMS;
}

/* These two only keep events apart, and are most of what real problems have. */
LEHR_INLINE bool keeps_apart(relation asked) {
    return asked.kind <= LEHR_NO_OVERLAP;
}

LEHR_INLINE bool sets_nest(uint64_t a, uint64_t b) {
    return (a & b) == a || (a & b) == b;
}

/* The position of the first day or week; after all others if there is none. */
LEHR_INLINE int32_t first_of(uint64_t set) {
    return set ? lehr_lowest_bit(set) : LEHR_MAX_WEEKS;
}

LEHR_INLINE bool is_earlier_in_term(const tick_time *a, const tick_time *b) {
    if (first_of(a->weeks) != first_of(b->weeks)) {
        return first_of(a->weeks) < first_of(b->weeks);
    }
    if (first_of(a->days) != first_of(b->days)) {
        return first_of(a->days) < first_of(b->days);
    }
    return a->end <= b->start;
}

/* Whether a day of one set is fewer than `limit` days from one of the other. */
bool days_within(const time_index *index, uint32_t a, uint32_t b, int32_t limit);

/* Whether two times fail a relation in whatever rooms. */
LEHR_INLINE bool times_fail(const time_index *index, relation asked, const tick_time *own,
                            const tick_time *other) {
    switch (asked.kind) {
    case LEHR_ATTENDABLE:
    case LEHR_NO_OVERLAP:
        return times_within(own, other, 0);
    case LEHR_OVERLAP:
        return !times_within(own, other, 0);
    case LEHR_SAME_HOUR:
        return own->start != other->start;
    case LEHR_NESTED_HOURS:
        return !(own->start <= other->start && other->end <= own->end) &&
               !(other->start <= own->start && own->end <= other->end);
    case LEHR_DIFFERENT_HOURS:
        return own->start < other->end && other->start < own->end;
    case LEHR_NESTED_DAYS:
        return !sets_nest(own->days, other->days);
    case LEHR_DAYS_APART:
        return asked.limit == 1 ? (own->days & other->days) != 0
                                : days_within(index, own->days, other->days, asked.limit);
    case LEHR_NESTED_WEEKS:
        return !sets_nest(own->weeks, other->weeks);
    case LEHR_DIFFERENT_WEEKS:
        return (own->weeks & other->weeks) != 0;
    case LEHR_TERM_ORDER:
        return asked.other_first ? !is_earlier_in_term(other, own)
                                 : !is_earlier_in_term(own, other);
    case LEHR_DAY_SPAN: {
        const int32_t end = own->end > other->end ? own->end : other->end;
        const int32_t start = own->start < other->start ? own->start : other->start;
        return (end - start > asked.limit) & times_meet(own, other);
    }
    case LEHR_MIN_GAP:
        return times_within(own, other, asked.limit);
    default:
        return false;
    }
}

/* Whether an event fails a relation with another. It never does unless both are placed. */
LEHR_INLINE bool fails_with(const time_index *index, const whereabouts *own, relation asked,
                            int32_t other) {
    const tick_time *theirs = &own->times[lehr_time_of(own->values, other)];
    const lehr_value room = lehr_room_of(own->values, other);
    if (keeps_apart(asked)) {
        return times_within(&own->time, theirs,
                            own->travel[room] & -(asked.kind == LEHR_ATTENDABLE));
    }
    return own->is_placed & is_placed(own->values, other) &
           (is_about_rooms(asked) ? (own->room == room) != (asked.kind == LEHR_SAME_ROOM)
                                  : times_fail(index, asked, &own->time, theirs));
}

LEHR_INLINE bool relation_fails(const time_index *index, const lehr_value *values, relation asked,
                                int32_t event, int32_t other) {
    const whereabouts own = whereabouts_of(index, values, event);
    return fails_with(index, &own, asked, other);
}

#endif
