/* The times that classes may take. Equal times have one index, and equal classes one list. */
#ifndef CAMPUS_TIMES_H
#define CAMPUS_TIMES_H

#include "plugins/collections/catalogue.h"
#include "week.h"

/* One way for a class to meet in a week. */
typedef struct pattern {
    uint32_t days;
    int32_t start;   /* -1 for any of the week's starts */
    int32_t minutes; /* 0 for the class's own length */
} pattern;

typedef struct pattern_list {
    const pattern *at;
    int32_t count;
} pattern_list;

/* What a class's cells `weeks` and `pattern` allow: Lehr chooses one of each. */
typedef struct timing {
    const uint64_t *weeks;
    int32_t week_choices;
    pattern_list patterns; /* none stands for any one teaching day */
} timing;

typedef struct time_list {
    lehr_time *at;
    bool *on_grid; /* for each: on teaching days, at one of the starts, and over in time */
    int32_t count;
    catalogue keys;
    catalogue domain_keys;
    lehr_indices *domains;
    int32_t domain_count;
} time_list;

/* Its end may lie beyond midnight. Pauses stretch it, unless the pattern says start and length. */
lehr_time pattern_time(const week *teaching, pattern way, uint64_t weeks, int32_t start,
                       int32_t minutes);

static inline int32_t end_within_day(lehr_time time) {
    return time.end < DAY_MINUTES ? time.end : DAY_MINUTES;
}

bool timing_has_weeks(const timing *allowed, uint64_t weeks);
bool timing_has_own_starts(const timing *allowed);

/* The index of a time, which is added if it is new; negative on failure. */
int32_t times_add(loading *load, week *teaching, time_list *times, lehr_time time);
/* The times of a meeting of that length. If it fits nowhere, they are those at the first start. */
bool times_allowed(loading *load, week *teaching, time_list *times, const timing *allowed,
                   int32_t minutes, lehr_indices *domain);

#endif
