/* The constraint graph says what the groups say, from the side of each event. */
#include "plugins/timetable/group/constraint_graph.h"
#include "random_rules.h"

#include <criterion/criterion.h>

TestSuite(constraint_graph, .timeout = 120);

static const group_graphs *graphs_of(lehr_context *context) {
    const group_graphs *graphs = context->host->find(context, GROUP_GRAPHS);
    cr_assert_not_null(graphs);
    return graphs;
}

static bool names(const event_group *group, range events, int32_t event) {
    return lehr_indices_have((lehr_indices){group->events.at + events.first, events.count}, event);
}

/* The failing pairs of a group that an event is in, by the group's own list. */
static int32_t failing_by_parts(const event_group *group, const lehr_value *values, int32_t event) {
    const group_rule *rule = group->rule;
    int32_t failing = 0;
    for (int32_t i = 0; i < group->part_count; i++) {
        const int32_t first = group->events.at[group->parts[i].first.first];
        const int32_t second = group->events.at[group->parts[i].second.first];
        failing += (first == event || second == event) &&
                   relation_fails(rule->times, values, rule->related, first, second);
    }
    return failing;
}

static void compare_edges(const constraint_graph *graph, const lehr_value *values, int32_t event) {
    for (int32_t number = 0; number < graph->group_count; number++) {
        if (graph->groups[number]->rule->definition.relation == LEHR_NO_RELATION) {
            continue;
        }
        int32_t failing = 0;
        FOR_RANGE(i, graph->edges_of[event]) {
            const edge *link = &graph->edges[i];
            const range sources = is_judged(link) ? (range){0} : link->sources;
            FOR_RANGE(source, sources) {
                failing += graph->sources[source] == number &&
                           relation_fails(graph->times, values, link->related, event, link->other);
            }
        }
        if (failing != failing_by_parts(graph->groups[number], values, event)) {
            cr_assert_fail("the edges of event %d differ from group %d", event, number);
        }
    }
}

static void compare_judged(const constraint_graph *graph, int32_t event) {
    int32_t expected = 0;
    for (int32_t number = 0; number < graph->group_count; number++) {
        const event_group *group = graph->groups[number];
        for (int32_t i = 0; i < group->part_count; i++) {
            expected += group->rule->definition.relation == LEHR_NO_RELATION &&
                        (names(group, group->parts[i].first, event) ||
                         names(group, group->parts[i].second, event));
        }
    }
    const lehr_indices listed = graph->judged_of[event];
    bool right = listed.count == expected;
    for (int32_t i = 0; i < listed.count; i++) {
        const judged_part *judged = &graph->judged[listed.at[i]];
        right &= (i == 0 || listed.at[i - 1] < listed.at[i]) &&
                 (names(judged->group, judged->part->first, event) ||
                  names(judged->group, judged->part->second, event));
    }
    cr_assert(right, "the judged parts of event %d", event);
}

static void inspect(void *self, const lehr_search *search, lehr_move *move) {
    (void)move;
    const group_graphs *graphs = graphs_of(self);
    const constraint_graph *graph =
        lehr_random_below(search->random, 2) ? graphs->hard : graphs->soft;
    const int32_t event = lehr_random_below(search->random, lehr_timetable_of(self)->event_count);
    cr_assert_gt(graph->group_count, 0);
    compare_edges(graph, search->values, event);
    compare_judged(graph, event);
}

Test(constraint_graph, lists_each_part_for_each_of_its_events) {
    for (int seed = 1; seed <= 2; seed++) {
        lehr_solver *solver = university_solver(seed, LEHR_WORDS("[annealing]\nverify = 0\n"));
        add_random_rules(solver, seed, SOME_HARD);
        solve_and_inspect(solver, (inspector){NULL, inspect});
    }
}

static void inspect_merged(void *self, const lehr_search *search, lehr_move *move) {
    (void)search, (void)move;
    const group_graphs *graphs = graphs_of(self);
    cr_assert_eq(graphs->soft->edges_of[0].count, 1);
    const edge *soft = &graphs->soft->edges[graphs->soft->edges_of[0].first];
    cr_assert(soft->sources.count == 2 && soft->weight == cost_of(2 + 3 * 5));
    cr_assert_eq(graphs->hard->edges_of[0].count, 2);
    FOR_RANGE(i, graphs->hard->edges_of[0]) {
        const edge *hard = &graphs->hard->edges[i];
        cr_assert_eq(hard->ties, hard->related.kind != LEHR_NO_OVERLAP);
    }
}

Test(constraint_graph, merges_equal_relations_and_knows_which_edges_tie) {
    static const char rules[] =
        "[constraint:a]\nrule = Same Hour\nclasses = K0#1, K1#1\ntype = soft\nweight = 2\n"
        "[constraint:b]\nrule = Same Hour\nclasses = K1#1, K0#1\ntype = soft\nweight = 3\n"
        "penalty = 5\n"
        "[constraint:c]\nrule = No Overlap\nclasses = K0#1, K2#1\n"
        "[constraint:d]\nrule = Same Time\nclasses = K0#1, K9#1\n";
    solve_and_inspect(university_solver(1, LEHR_WORDS(rules)), (inspector){NULL, inspect_merged});
}
