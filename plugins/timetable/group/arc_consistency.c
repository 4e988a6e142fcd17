/* Narrows the domains by the hard edges. */
#include "constraint_graph.h"

typedef struct narrower {
    lehr_context *context;
    const constraint_graph *graph;
    const time_blocks *blocks;
    uint64_t **live;    /* per event and block */
    lehr_value *values; /* for trying times out */
    /* The round in which an event last lost a time. Edges need a look only after that. */
    int32_t *changed_in;
    int32_t round;
} narrower;

static const lehr_domain *times_of(const narrower *work, int32_t event) {
    return &work->context->problem->domains[lehr_time_variable(event)];
}

static bool open_narrower(narrower *work, int32_t event_count) {
    size_t block_count = 0;
    for (int32_t event = 0; event < event_count; event++) {
        block_count += (size_t)work->blocks[event].count;
    }
    uint64_t *words = LEHR_NEW(work->context, uint64_t, block_count);
    work->live = LEHR_NEW(work->context, uint64_t *, event_count);
    work->values = LEHR_NEW(work->context, lehr_value, 2 * (size_t)event_count);
    work->changed_in = LEHR_NEW(work->context, int32_t, event_count);
    if (!words || !work->live || !work->values || !work->changed_in) {
        return false;
    }
    for (int32_t event = 0; event < event_count; event++) {
        work->live[event] = words;
        for (int32_t k = 0; k < work->blocks[event].count; k++) {
            *words++ = work->blocks[event].at[k].all;
        }
    }
    return true;
}

/* Those of `doomed` that fail with every time that the other event has left. */
static uint64_t unsupported(const narrower *work, const time_block *block, uint64_t doomed,
                            int32_t event, const edge *link) {
    const time_blocks theirs = work->blocks[link->other];
    for (int32_t k = 0; k < theirs.count; k++) {
        FOR_BITS(bit, work->live[link->other][k]) {
            work->values[lehr_time_variable(link->other)] = theirs.at[k].times[bit];
            doomed = block_failing_edge(work->graph, block, doomed, work->values, event, link);
            if (!doomed) {
                return 0;
            }
        }
    }
    return doomed;
}

/* Gives the edge that left the event no time, or NULL. One that may go without a time keeps all. */
static const edge *revise(const narrower *work, int32_t event) {
    if (lehr_domain_has(times_of(work, event), LEHR_UNASSIGNED)) {
        return NULL;
    }
    FOR_RANGE(i, work->graph->edges_of[event]) {
        const edge *link = &work->graph->edges[i];
        if (link->other == event || work->changed_in[link->other] < work->round - 1 ||
            lehr_domain_has(times_of(work, link->other), LEHR_UNASSIGNED)) {
            continue;
        }
        uint64_t left = 0;
        for (int32_t k = 0; k < work->blocks[event].count; k++) {
            uint64_t *live = &work->live[event][k];
            const uint64_t doomed =
                *live ? unsupported(work, &work->blocks[event].at[k], *live, event, link) : 0;
            *live &= ~doomed;
            left |= *live;
            work->changed_in[event] = doomed ? work->round : work->changed_in[event];
        }
        if (!left) {
            return link;
        }
    }
    return NULL;
}

static void note_hopeless(const constraint_graph *graph, rule_list hard, int32_t event,
                          const edge *link) {
    const int32_t number = is_judged(link) ? graph->judged[link->sources.first].group_number
                                           : graph->sources[link->sources.first];
    for (int32_t i = 0; i < hard.count; i++) {
        if (group_rule_at(hard, i) == graph->groups[number]->rule) {
            group_rule_at(hard, i)->hopeless_event = event;
        }
    }
}

static lehr_status keep_live_times(const narrower *work, int32_t event, bool *keep) {
    for (int32_t i = 0; i < work->blocks[event].times.count; i++) {
        keep[i] = lehr_bit_test(work->live[event], i);
    }
    return work->context->host->narrow(work->context, lehr_time_variable(event), keep);
}

lehr_status graph_narrow(lehr_context *context, const group_graphs *graphs, rule_list hard) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    narrower work = {.context = context, .graph = graphs->hard, .blocks = graphs->blocks};
    bool *keep = LEHR_NEW(context, bool, timetable->time_count);
    if (!keep || !open_narrower(&work, timetable->event_count)) {
        return LEHR_NO_MEMORY;
    }
    for (bool changed = true; changed;) {
        changed = false;
        work.round++;
        (void)context->host->seconds_left(context); /* shows that this is no hang */
        for (int32_t event = 0; event < timetable->event_count; event++) {
            const edge *fatal = revise(&work, event);
            if (fatal) {
                note_hopeless(work.graph, hard, event, fatal);
                return LEHR_OK;
            }
            changed |= work.changed_in[event] == work.round;
        }
    }
    lehr_status status = LEHR_OK;
    for (int32_t event = 0; status == LEHR_OK && event < timetable->event_count; event++) {
        status = work.changed_in[event] > 0 ? keep_live_times(&work, event, keep) : LEHR_OK;
    }
    return status;
}
