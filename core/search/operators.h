/* One thread's move generators, and the choice among them (E16 to E18, X5). */
#ifndef LEHR_CORE_OPERATORS_H
#define LEHR_CORE_OPERATORS_H

#include "core/scoring/search_totals.h"
#include "core/search/settings.h"

#include <lehr/progress.h>

enum {
    OPERATOR_APPLIES = 1,
    OPERATOR_REPAIRS = 2,  /* E18: a repair operator */
    OPERATOR_NEEDED = 4,   /* E18: and tied to a violated constraint */
    OPERATOR_TARGETED = 8, /* E16 */
    OPERATOR_RETURNS = 16  /* the built-in move of a repair, which has a share of its own */
};

typedef struct live_operator {
    void (*propose)(void *self, const lehr_search *search, lehr_move *move);
    void *self;
    int64_t attempts, accepted, improvements;
    call_site proposing, applying;
    const part *part;
    struct mended *mends; /* the hard constraints that it is tied to, or NULL */
    uint32_t marks;
    double weight; /* as of the last review */
    double share;  /* its chance of being drawn */
} live_operator;

/* A column of an alias table: its first choice below `cut`, else its second. */
typedef struct column {
    uint64_t cut;
    live_operator *choices[2];
} column;

typedef struct operator_set {
    column *columns;
    int32_t column_count; /* 0 if nothing applies */
    live_operator *at;
    int32_t count;
    bool any_asks;  /* one has an `applies` callback */
    bool any_mends; /* one is tied to a hard constraint */
    const search_settings *settings;
} operator_set;

/* `returning`, with its instance, is the built-in move of a repair, or NULL. */
lehr_status operators_open(operator_set *set, thread_state *own, const search_settings *settings,
                           const part *returning, void *returning_self);

/* These two give true if anything changed, and the table must then be rebuilt. */
bool operators_ask_applies(operator_set *set, activity *doing, const lehr_search *view);
bool operators_match_violations(operator_set *set, const search_totals *totals,
                                const lehr_value *values);

/* Brings the weights up to date with the statistics. */
void operators_weigh(operator_set *set);
void operators_build_table(operator_set *set, lehr_phase phase);

LEHR_INLINE live_operator *operators_pick(const operator_set *set, uint64_t bits) {
    const column *drawn = &set->columns[((bits >> 32) * (uint32_t)set->column_count) >> 32];
    return drawn->choices[(uint32_t)bits >= drawn->cut];
}

#endif
