/* The items that the current violations name, kept until the state changes. */
#ifndef LEHR_CORE_BLAME_H
#define LEHR_CORE_BLAME_H

#include "core/scoring/search_totals.h"

typedef struct blame_list {
    lehr_report seen;
    const runtime *run;
    const part *reporting;
    int32_t *items;
    int32_t count, capacity;
    bool is_current, is_soft;
} blame_list;

lehr_status blame_open(blame_list *list, thread_state *own);

/* As lehr_search.blame. If they do not all fit, those written are spread evenly over them. */
int32_t blame_write(blame_list *list, const search_totals *totals, const lehr_value *values,
                    int32_t *items, int32_t capacity);
/* As lehr_search.blame_soft. */
int32_t blame_write_soft(blame_list *list, const search_totals *totals, const lehr_value *values,
                         int32_t *items, int32_t capacity);

#endif
