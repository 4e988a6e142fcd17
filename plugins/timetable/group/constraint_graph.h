/* The parts of some group rules as each event sees them, so that a move costs what it touches. */
#ifndef LEHR_TIMETABLE_CONSTRAINT_GRAPH_H
#define LEHR_TIMETABLE_CONSTRAINT_GRAPH_H

#include "../rule_list.h"
#include "../times/time_bits.h"
#include "cost.h"
#include "group_rule.h"

/* What is asked of an event and one other. Equal relations between the two are merged. */
typedef struct edge {
    int32_t other;
    relation related;
    /* In the graph's `sources`. Where a judge decides, `first` is a position in its `judged`. */
    range sources;
    union {
        scaled_cost weight; /* soft: of failing it */
        bool ties;          /* hard: an event that moves must nearly always take the other along */
    };
} edge;

typedef struct judged_part {
    const event_group *group;
    const group_part *part;
    int32_t group_number;
    bool has_edges; /* it is a hard pair of single meetings, and so an edge too */
    bool ties;
} judged_part;

typedef struct constraint_graph {
    const time_index *times;
    const event_group **groups;
    int32_t group_count;
    const range *edges_of; /* per event, by the other event */
    const edge *edges;
    const int32_t *sources; /* numbers of groups */
    const judged_part *judged;
    int32_t judged_count;
    const lehr_indices *judged_of; /* per event */
    int32_t longest_part;
    int32_t most_edges; /* of one event */
} constraint_graph;

LEHR_INLINE group_rule *group_rule_at(rule_list rules, int32_t i) {
    return (group_rule *)rules.at[i];
}

/* For rules that are all hard or all soft. NULL on failure. */
const constraint_graph *graph_build(lehr_context *context, rule_list rules);

/* What the group rung publishes within this plugin. */
#define GROUP_GRAPHS "timetable.group-graphs"
typedef struct group_graphs {
    const constraint_graph *hard, *soft;
    const time_blocks *blocks; /* per event, or NULL if the rung had no need of them */
} group_graphs;

/* Takes the times out of the domains that fail a hard edge whatever time the other event has (arc
 * consistency). If that leaves an event none, nothing is narrowed, and a rule notes that event. */
lehr_status graph_narrow(lehr_context *context, const group_graphs *graphs, rule_list hard);

/* What one unit of a rule's cost weighs. */
static inline double group_rule_weight(const group_rule *rule) {
    return rule->basis.context->weight * (rule->penalty == NONE ? 1 : (double)rule->penalty);
}

LEHR_INLINE bool is_judged(const edge *link) {
    return link->related.kind >= JUDGED_BY_TIMES;
}

/* `spare` has room for four meetings. */
LEHR_INLINE bool edge_fails(const constraint_graph *graph, const lehr_value *values, int32_t event,
                            const edge *link, lehr_meeting *spare) {
    if (!is_judged(link)) {
        return relation_fails(graph->times, values, link->related, event, link->other);
    }
    const judged_part *judged = &graph->judged[link->sources.first];
    return part_cost(judged->group, judged->part, values, UINT32_MAX, spare).violations > 0;
}

/* Those of `among` at which an event would fail a judged edge. It changes `values` for a while. */
uint64_t block_failing_judge(const constraint_graph *graph, const time_block *block, uint64_t among,
                             lehr_value *values, int32_t event, const edge *link);

/* Those of `among` at which an event would fail an edge, in whatever room. */
LEHR_INLINE uint64_t block_failing_edge(const constraint_graph *graph, const time_block *block,
                                        uint64_t among, lehr_value *values, int32_t event,
                                        const edge *link) {
    return __builtin_expect(link->related.kind == JUDGED_BY_TIMES, 0)
               ? block_failing_judge(graph, block, among, values, event, link)
               : block_failing(graph->times, block, among, link->related,
                               time_of(graph->times, values, link->other));
}

#endif
