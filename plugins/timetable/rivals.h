/* Which events must not overlap, as a set for each event. */
#ifndef LEHR_TIMETABLE_RIVALS_H
#define LEHR_TIMETABLE_RIVALS_H

#include "rule_list.h"

#include <lehr/occupancy.h>

/* What the hard clash rules keep apart. The clash rung publishes it within this plugin. */
#define HARD_CLASHES "timetable.hard-clashes"
typedef struct hard_clashes {
    const lehr_event_set *rivals;
    bool rooms_exclusive;
    rule_list others; /* those that neither of these covers, because of their scope */
} hard_clashes;

/* Per event: those that any of these clash rules, on shared resources in any room, keeps apart from
 * it. NULL on failure. */
const lehr_event_set *rivals_build(lehr_context *context, rule_list rules);

/* The words of a bit set of all events, in whole blocks. */
static inline size_t event_words(const lehr_timetable *timetable) {
    return (lehr_words_for(timetable->event_count) / LEHR_BLOCK_WORDS + 1) * LEHR_BLOCK_WORDS;
}

/* The least event of a set that is above `after`, or -1. */
int32_t event_set_next(lehr_event_set set, int32_t after);

#endif
