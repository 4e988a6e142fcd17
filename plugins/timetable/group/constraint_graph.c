#include "constraint_graph.h"

#include <lehr/random.h>

#include <stdlib.h>

/* A judged part ties its events if random places break it this often. */
enum { SAMPLES = 32, SAMPLES_BROKEN_BY_A_TIE = 22 };

typedef struct graph_builder {
    lehr_context *context;
    constraint_graph *graph;
    int32_t event_count;
    bool hard;
    /* Both are filled in two rounds: one that counts, while the arrays are NULL, and one that
     * writes. An edge has its group in `sources.first` until it is merged. */
    range *edges_of, *judged_of;
    edge *edges;
    int32_t *memberships;
    judged_part *judged;
    int64_t edge_count, membership_count, judged_count;
} graph_builder;

static void add_edge(graph_builder *work, int32_t event, edge added) {
    range *own = &work->edges_of[event];
    if (work->edges) {
        work->edges[own->first + own->count] = added;
    }
    own->count++;
    work->edge_count++;
}

/* An event that is listed twice makes one pair with itself. */
static void add_pair(graph_builder *work, int32_t first, int32_t second, edge added) {
    added.other = second;
    add_edge(work, first, added);
    if (first != second) {
        added.other = first;
        added.related.other_first = added.related.kind == LEHR_TERM_ORDER;
        add_edge(work, second, added);
    }
}

static void add_memberships(graph_builder *work, const event_group *group, range events) {
    FOR_RANGE(i, events) {
        range *own = &work->judged_of[group->events.at[i]];
        int32_t *next = work->memberships ? &work->memberships[own->first + own->count] : NULL;
        if (next && own->count > 0 && next[-1] == work->judged_count) {
            continue;
        }
        if (next) {
            *next = (int32_t)work->judged_count;
        }
        own->count++;
        work->membership_count++;
    }
}

static void add_judged(graph_builder *work, int32_t number, const group_part *part) {
    const event_group *group = work->graph->groups[number];
    const bool has_edges = work->hard && part->first.count == 1 && part->second.count == 1;
    if (has_edges) {
        const bool by_times = group->rule->definition.reads == LEHR_TIME_ONLY;
        add_pair(work, group->events.at[part->first.first], group->events.at[part->second.first],
                 (edge){.related.kind = by_times ? JUDGED_BY_TIMES : JUDGED_BY_PLACES,
                        .sources.first = (int32_t)work->judged_count});
    }
    add_memberships(work, group, part->first);
    add_memberships(work, group, part->second);
    if (work->judged) {
        work->judged[work->judged_count] = (judged_part){group, part, number, has_edges, false};
    }
    work->judged_count++;
}

static void add_parts(graph_builder *work) {
    work->edge_count = work->membership_count = work->judged_count = 0;
    for (int32_t number = 0; number < work->graph->group_count; number++) {
        const event_group *group = work->graph->groups[number];
        const group_rule *rule = group->rule;
        const edge asked = {.related = rule->related,
                            .sources.first = number,
                            .weight = work->hard ? 0 : cost_of(group_rule_weight(rule))};
        for (const group_part *part = group->parts; part < group->parts + group->part_count;
             part++) {
            if (rule->definition.relation == LEHR_NO_RELATION) {
                add_judged(work, number, part);
            } else {
                add_pair(work, group->events.at[part->first.first],
                         group->events.at[part->second.first], asked);
            }
        }
    }
}

static void draw_places(const lehr_domain *domains, const event_group *group, range events,
                        lehr_random *random, lehr_value *values) {
    FOR_RANGE(i, events) {
        const int32_t time = lehr_time_variable(group->events.at[i]);
        const int32_t room = lehr_room_variable(group->events.at[i]);
        values[time] = lehr_random_pick(random, domains[time].values);
        values[room] = lehr_random_pick(random, domains[room].values);
    }
}

static bool find_ties(const graph_builder *work) {
    const lehr_domain *domains = work->context->problem->domains;
    lehr_value *values = LEHR_NEW(work->context, lehr_value, 2 * (size_t)work->event_count);
    lehr_meeting *spare =
        LEHR_NEW(work->context, lehr_meeting, 2 * (size_t)work->graph->longest_part);
    lehr_random random = {0};
    for (int32_t i = 0; values && spare && i < work->judged_count; i++) {
        judged_part *judged = &work->judged[i];
        int32_t broken = 0;
        for (int32_t sample = 0; judged->part->second.count > 0 && sample < SAMPLES; sample++) {
            draw_places(domains, judged->group, judged->part->first, &random, values);
            draw_places(domains, judged->group, judged->part->second, &random, values);
            broken +=
                part_cost(judged->group, judged->part, values, UINT32_MAX, spare).violations > 0;
        }
        judged->ties = broken >= SAMPLES_BROKEN_BY_A_TIE;
    }
    return values && spare;
}

static int64_t demand_of(const edge *link) {
    const relation asked = link->related;
    return (((int64_t)link->other << 8 | asked.kind) << 16 | asked.limit) << 1 | asked.other_first;
}

static int by_demand(const void *first, const void *second) {
    const edge *a = first;
    const edge *b = second;
    return demand_of(a) != demand_of(b) ? compare_numbers(demand_of(a), demand_of(b))
                                        : compare_numbers(a->sources.first, b->sources.first);
}

/* Closes the gaps as it goes, so that the edges of the next event follow at once. */
static void merge_edges(const graph_builder *work, int32_t *sources) {
    edge *edges = work->edges;
    int32_t kept = 0;
    int32_t source_count = 0;
    for (int32_t event = 0; event < work->event_count; event++) {
        const range own = work->edges_of[event];
        const int32_t first = kept;
        qsort(edges + own.first, (size_t)own.count, sizeof *edges, by_demand);
        FOR_RANGE(i, own) {
            const edge next = edges[i];
            if (is_judged(&next)) {
                edges[kept] = next;
                edges[kept++].ties = work->judged[next.sources.first].ties;
                continue;
            }
            if (kept == first || demand_of(&edges[kept - 1]) != demand_of(&next)) {
                edges[kept++] = (edge){next.other, next.related, {source_count, 0}, {0}};
            }
            edge *merged = &edges[kept - 1];
            if (work->hard) {
                merged->ties = relation_ties(next.related);
            } else {
                merged->weight += next.weight;
            }
            merged->sources.count++;
            sources[source_count++] = next.sources.first;
        }
        work->edges_of[event] = (range){first, kept - first};
        if (kept - first > work->graph->most_edges) {
            work->graph->most_edges = kept - first;
        }
    }
}

static bool list_groups(lehr_context *context, rule_list rules, constraint_graph *graph) {
    size_t count = 0;
    for (int32_t i = 0; i < rules.count; i++) {
        count += (size_t)group_rule_at(rules, i)->groups.count;
    }
    graph->groups = LEHR_NEW(context, const event_group *, count);
    for (int32_t i = 0; graph->groups && i < rules.count; i++) {
        const group_rule *rule = group_rule_at(rules, i);
        for (int32_t g = 0; g < rule->groups.count; g++) {
            graph->groups[graph->group_count++] = &rule->groups.at[g];
        }
        if (rule->longest_part > graph->longest_part) {
            graph->longest_part = rule->longest_part;
        }
    }
    return graph->groups != NULL;
}

static bool fill(graph_builder *work) {
    lehr_context *context = work->context;
    constraint_graph *graph = work->graph;
    add_parts(work);
    if (work->edge_count > INT32_MAX || work->membership_count > INT32_MAX) {
        context->host->fail(context, LEHR_NO_MEMORY,
                            "the rules between classes make too many pairs");
        return false;
    }
    ranges_lay_out(work->edges_of, work->event_count);
    ranges_lay_out(work->judged_of, work->event_count);
    work->edges = LEHR_NEW(context, edge, work->edge_count);
    work->memberships = LEHR_NEW(context, int32_t, work->membership_count);
    work->judged = LEHR_NEW(context, judged_part, work->judged_count);
    int32_t *sources = LEHR_NEW(context, int32_t, work->edge_count);
    lehr_indices *judged_of = LEHR_NEW(context, lehr_indices, work->event_count);
    if (!work->edges || !work->memberships || !work->judged || !sources || !judged_of) {
        return false;
    }
    add_parts(work);
    if (work->hard && work->judged_count > 0 && !find_ties(work)) {
        return false;
    }
    merge_edges(work, sources);
    for (int32_t event = 0; event < work->event_count; event++) {
        const range own = work->judged_of[event];
        judged_of[event] = (lehr_indices){work->memberships + own.first, own.count};
    }
    graph->edges_of = work->edges_of;
    graph->edges = work->edges;
    graph->sources = sources;
    graph->judged = work->judged;
    graph->judged_count = (int32_t)work->judged_count;
    graph->judged_of = judged_of;
    return true;
}

const constraint_graph *graph_build(lehr_context *context, rule_list rules) {
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    graph_builder work = {.context = context,
                          .graph = LEHR_NEW(context, constraint_graph, 1),
                          .event_count = event_count,
                          .hard = rules.count > 0 && rule_is_hard(rules.at[0]),
                          .edges_of = LEHR_NEW(context, range, event_count),
                          .judged_of = LEHR_NEW(context, range, event_count)};
    if (!work.graph || !work.edges_of || !work.judged_of) {
        return NULL;
    }
    work.graph->times = time_index_of(context);
    return work.graph->times && list_groups(context, rules, work.graph) && fill(&work) ? work.graph
                                                                                       : NULL;
}

uint64_t block_failing_judge(const constraint_graph *graph, const time_block *block, uint64_t among,
                             lehr_value *values, int32_t event, const edge *link) {
    const judged_part *judged = &graph->judged[link->sources.first];
    lehr_meeting spare[2];
    part_judge judge;
    part_judge_begin(&judge, judged->group->rule, spare);
    lehr_value *own = &values[lehr_time_variable(event)];
    const lehr_value present = *own;
    uint64_t failing = 0;
    FOR_BITS(bit, among) {
        *own = block->times[bit];
        const lehr_tally tally =
            part_judge_ask(&judge, judged->group, judged->part, values, UINT32_MAX);
        failing |= (uint64_t)(tally.violations > 0) << bit;
    }
    *own = present;
    return failing;
}
