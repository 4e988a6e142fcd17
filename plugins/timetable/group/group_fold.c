#include "group_fold.h"

#include <math.h>

enum { TOTAL_BITS = 61, FINEST_BITS = 24 };
/* What one call of a judge is taken to charge at the most, to choose a scale. */
#define LARGE_CHARGE 1e4

/* The tallies of groups or parts, and those that the last delta found would change. */
typedef struct tally_cache {
    lehr_tally *now, *next;
    marks is_changed;
    int32_t *changed, changed_count;
} tally_cache;

typedef struct group_totals {
    group_fold fold;
    constraint_graph graph;
    int32_t event_count;
    tally_cache groups, judged;
    int64_t failing_parts;
    lehr_meeting *spare;
} group_totals;

/* A power of two keeps whole costs exact. */
const group_fold *group_fold_make(lehr_context *context, const constraint_graph *graph) {
    group_fold *fold = LEHR_NEW(context, group_fold, 1);
    double *factors = LEHR_NEW(context, double, graph->group_count);
    if (!fold || !factors) {
        return NULL;
    }
    double dearest = 1;
    for (int32_t i = 0; i < graph->group_count; i++) {
        const group_rule *rule = graph->groups[i]->rule;
        const double part = rule->definition.relation == LEHR_NO_RELATION ? LARGE_CHARGE : 1;
        dearest = fmax(dearest, rule_weight(&rule->basis) * fmax(1, (double)rule->penalty) * part *
                                    graph->groups[i]->part_count);
    }
    const double most_per_group = ldexp(1, TOTAL_BITS) / fmax(graph->group_count, 1);
    const int bits = ilogb(most_per_group / dearest);
    const double scale = ldexp(1, bits < FINEST_BITS ? bits : FINEST_BITS);
    for (int32_t i = 0; i < graph->group_count; i++) {
        const group_rule *rule = graph->groups[i]->rule;
        factors[i] = rule_weight(&rule->basis) * scale / rule->basis.scale;
    }
    *fold = (group_fold){graph, factors, scale, most_per_group};
    return fold;
}

static bool open_cache(lehr_context *context, tally_cache *cache, int32_t count) {
    cache->now = LEHR_NEW(context, lehr_tally, count);
    cache->next = LEHR_NEW(context, lehr_tally, count);
    cache->changed = LEHR_NEW(context, int32_t, count);
    return cache->now && cache->next && cache->changed &&
           marks_open(context, &cache->is_changed, count);
}

lehr_status group_totals_open(lehr_context *context, const group_fold *fold, void **totals) {
    const constraint_graph *graph = fold->graph;
    group_totals *own = *totals = LEHR_NEW(context, group_totals, 1);
    if (!own) {
        return LEHR_NO_MEMORY;
    }
    *own =
        (group_totals){.fold = *fold,
                       .graph = *graph,
                       .event_count = graph->times->timetable->event_count,
                       .spare = LEHR_NEW(context, lehr_meeting, 2 * (size_t)graph->longest_part)};
    return own->spare && open_cache(context, &own->groups, graph->group_count) &&
                   open_cache(context, &own->judged, graph->judged_count)
               ? LEHR_OK
               : LEHR_NO_MEMORY;
}

/* What the sum of a group's parts adds to the fold. */
LEHR_INLINE lehr_tally share_of(const group_totals *own, int32_t number, lehr_tally parts) {
    if (parts.violations == 0) {
        return (lehr_tally){0};
    }
    lehr_tally share = group_settle(own->graph.groups[number]->rule, parts);
    if (own->fold.factors) {
        const double weighted = (double)share.sum * own->fold.factors[number] + 0.5;
        const double most = own->fold.most_per_group;
        share.sum = (int64_t)(weighted < most ? weighted : most);
    }
    return share;
}

lehr_tally group_totals_evaluate(void *totals, const lehr_value *values, lehr_report *report) {
    (void)report;
    const group_totals *own = totals;
    lehr_tally total = {0};
    for (int32_t i = 0; i < own->graph.group_count; i++) {
        const lehr_tally parts = group_cost(own->graph.groups[i], values, own->spare);
        tally_join(&total, share_of(own, i, parts), LEHR_SUM);
    }
    return total;
}

LEHR_INLINE lehr_tally judge_part(const group_totals *own, int32_t index,
                                  const lehr_value *values) {
    const judged_part *judged = &own->graph.judged[index];
    return part_cost(judged->group, judged->part, values, UINT32_MAX, own->spare);
}

void group_totals_reset(void *totals, const lehr_value *values) {
    group_totals *own = totals;
    own->failing_parts = 0;
    for (int32_t i = 0; i < own->graph.group_count; i++) {
        own->groups.now[i] = group_cost(own->graph.groups[i], values, own->spare);
        own->failing_parts += own->groups.now[i].violations;
    }
    for (int32_t i = 0; i < own->graph.judged_count; i++) {
        own->judged.now[i] = judge_part(own, i, values);
    }
}

/* True if this delta has not come to it before. */
LEHR_INLINE bool touch(tally_cache *cache, int32_t index) {
    if (!marks_add(&cache->is_changed, index)) {
        return false;
    }
    cache->changed[cache->changed_count++] = index;
    cache->next[index] = cache->now[index];
    return true;
}

LEHR_INLINE void change_group(group_totals *own, int32_t number, int64_t sum, int32_t violations) {
    touch(&own->groups, number);
    own->groups.next[number].sum += sum;
    own->groups.next[number].violations += violations;
}

/* A pair of which both move is counted by its earlier event. */
LEHR_INLINE void follow_edges(group_totals *own, const lehr_move *move, int32_t event) {
    const constraint_graph *graph = &own->graph;
    const bool any_failed = own->failing_parts > 0;
    const whereabouts after = whereabouts_of(graph->times, move->after, event);
    const whereabouts before = whereabouts_of(graph->times, move->before, event);
    const edge *first = graph->edges + graph->edges_of[event].first;
    const edge *end = first + graph->edges_of[event].count;
    for (const edge *link = first; link < end; link++) {
        const int32_t change =
            fails_with(graph->times, &after, link->related, link->other) -
            (any_failed && fails_with(graph->times, &before, link->related, link->other));
        if (change != 0 && !(link->other < event && event_moves(move, link->other))) {
            FOR_RANGE(source, link->sources) {
                const int32_t number = graph->sources[source];
                change_group(own, number,
                             change * (int64_t)graph->groups[number]->rule->basis.scale, change);
            }
        }
    }
}

LEHR_INLINE void follow_judged(group_totals *own, const lehr_move *move, int32_t event) {
    const lehr_indices parts = own->graph.judged_of[event];
    for (int32_t i = 0; i < parts.count; i++) {
        const int32_t index = parts.at[i];
        const judged_part *judged = &own->graph.judged[index];
        const bool matters =
            is_retimed(move, event) || judged->group->rule->definition.reads != LEHR_TIME_ONLY;
        if (matters && touch(&own->judged, index)) {
            const lehr_tally before = own->judged.now[index];
            const lehr_tally after = own->judged.next[index] = judge_part(own, index, move->after);
            change_group(own, judged->group_number, after.sum - before.sum,
                         after.violations - before.violations);
        }
    }
}

LEHR_INLINE void begin_delta(tally_cache *cache) {
    marks_clear(&cache->is_changed);
    cache->changed_count = 0;
}

lehr_tally group_totals_delta(void *totals, const lehr_move *move) {
    group_totals *own = totals;
    begin_delta(&own->groups);
    begin_delta(&own->judged);
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, own->event_count);
        if (event != NONE) {
            follow_edges(own, move, event);
            follow_judged(own, move, event);
        }
    }
    lehr_tally change = {0};
    for (int32_t i = 0; i < own->groups.changed_count; i++) {
        const int32_t number = own->groups.changed[i];
        const lehr_tally before = share_of(own, number, own->groups.now[number]);
        const lehr_tally after = share_of(own, number, own->groups.next[number]);
        change.sum += after.sum - before.sum;
        change.violations += after.violations - before.violations;
    }
    return change;
}

void group_totals_commit(void *totals, const lehr_move *move) {
    (void)move;
    group_totals *own = totals;
    for (int32_t i = 0; i < own->groups.changed_count; i++) {
        const int32_t number = own->groups.changed[i];
        own->failing_parts +=
            own->groups.next[number].violations - own->groups.now[number].violations;
        own->groups.now[number] = own->groups.next[number];
    }
    for (int32_t i = 0; i < own->judged.changed_count; i++) {
        own->judged.now[own->judged.changed[i]] = own->judged.next[own->judged.changed[i]];
    }
}
