/* The group rung's scorer, and its `join`. */
#include "group_fold.h"

#include "../sections/shared_students.h"

#include <lehr/chains.h>

#include <math.h>

enum { OPTION_PENALTY = SCOPE_OPTION_COUNT, OPTION_COUNT };
enum { COUNT_PARTS, COUNT_GROUPS };
enum { MOST_PENALTY = 1000000 };

static const lehr_option options[] = {
    SCOPE_OPTIONS,
    [OPTION_PENALTY] = {"penalty", LEHR_INTEGER, NULL,
                        "Multiplies each group's cost, which is then rounded down", .min = 0,
                        .max = MOST_PENALTY},
    [OPTION_COUNT] = {"count", LEHR_CHOICE, "parts",
                      "Whether each broken pair or day is a violation, or each broken group",
                      .words = LEHR_WORDS("parts", "groups")},
    {.name = NULL}};

typedef struct group_scorer {
    const group_rule *rule;
    const lehr_timetable *shown;
    explain_space space;
    void *totals; /* unless a fold keeps them */
} group_scorer;

static const char *definition_flaw(const lehr_constraint *constraint, const lehr_group_rule *rule) {
    const int32_t ways = (rule->relation != LEHR_NO_RELATION) + !!rule->judge_pair +
                         !!rule->judge_classes + !!rule->judge + !!rule->judge_day;
    if (ways != 1) {
        return "a group rule needs a `relation` or one judge, and not more";
    }
    if ((uint32_t)rule->relation > LEHR_DIFFERENT_ROOMS || (uint32_t)rule->reads > LEHR_ROOM_ONLY ||
        (uint32_t)rule->pairing > LEHR_EITHER_WAY) {
        return "its `relation`, `reads` or `pairing` is unknown";
    }
    const lehr_option *first = constraint->options;
    if (relation_has_number(rule->relation) &&
        (!first || !first->name || first->type != LEHR_INTEGER)) {
        return "its relation needs an integer as the first option";
    }
    if (rule->joins && !(constraint->flags & LEHR_PREPARE_FIRST)) {
        return "a rule that `joins` needs the flag LEHR_PREPARE_FIRST";
    }
    return constraint->combine == LEHR_SUM || constraint->combine == LEHR_RECIPROCAL
               ? NULL
               : "group rules have no mean and no worst";
}

/* No total is to overflow, however many parts there turned out to be. */
static void limit_charges(group_rule *rule) {
    double calls = 0;
    for (int32_t i = 0; i < rule->groups.count; i++) {
        calls += rule->groups.at[i].part_count;
    }
    calls *= rule->definition.judge_day ? rule->basis.blank.timetable->day_count : 1;
    rule->most_per_group = floor(rule->basis.max_sum / fmax(rule->groups.count, 1));
    rule_basis_bound(&rule->basis, calls);
}

static lehr_status prepare(lehr_context *context, void **shared) {
    group_rule *rule = *shared = LEHR_NEW(context, group_rule, 1);
    if (!rule) {
        return LEHR_NO_MEMORY;
    }
    const lehr_group_rule *definition = &rule->definition;
    rule_read_definition(context, &rule->definition, sizeof *definition);
    const char *flaw = definition_flaw(context->constraint, definition);
    if (flaw) {
        return context->host->fail(context, LEHR_BAD_PLUGIN, "%s", flaw);
    }
    if (definition->joins && !context->hard) {
        return context->host->fail(
            context, LEHR_BAD_SETTINGS,
            "classes are one meeting or they are not, so this rule cannot be "
            "soft; a soft Same Time can say what you wish for");
    }
    rule->times = time_index_of(context);
    lehr_status status = rule->times
                             ? rule_basis_open(context, definition->prepare, 1, &rule->basis)
                             : LEHR_NO_MEMORY;
    if (status != LEHR_OK || context->idle) {
        return status;
    }
    const lehr_setting *penalty = &context->rung_options[OPTION_PENALTY];
    rule->basis.blank.timetable = rule->times->timetable;
    rule->related =
        relation_make(rule->times, definition->relation,
                      relation_has_number(definition->relation) ? context->options[0].integer : 0);
    rule->penalty = penalty->is_set ? penalty->integer : NONE;
    rule->counts_groups = context->rung_options[OPTION_COUNT].is_set &&
                          context->rung_options[OPTION_COUNT].word == COUNT_GROUPS;
    rule->hopeless_event = NONE;
    status = rule->penalty == 0 ? LEHR_OK : group_list(context, rule);
    limit_charges(rule);
    return status;
}

static lehr_status create(lehr_context *context, void **self) {
    const group_rule *rule = context->shared;
    group_scorer *scorer = *self = LEHR_NEW(context, group_scorer, 1);
    if (!scorer || !explain_space_open(context, rule, &scorer->space)) {
        return LEHR_NO_MEMORY;
    }
    scorer->rule = rule;
    scorer->shown = lehr_timetable_of(context);
    return rule->alone ? group_totals_open(context, rule->alone, &scorer->totals) : LEHR_OK;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const group_scorer *scorer = self;
    lehr_tally total = {0};
    for (int32_t i = 0; i < scorer->rule->groups.count; i++) {
        const event_group *group = &scorer->rule->groups.at[i];
        const lehr_tally tally =
            group_settle(scorer->rule, group_cost(group, values, scorer->space.meetings));
        if (report && tally.violations > 0) {
            group_explain(group, scorer->shown, values, scorer->space, report);
        }
        tally_join(&total, tally, LEHR_SUM);
    }
    return total;
}

static void reset(void *self, const lehr_value *values) {
    const group_scorer *scorer = self;
    if (scorer->totals) {
        group_totals_reset(scorer->totals, values);
    }
}

/* The search asks the fold. Only `lehr plugin test` asks a rule that is in one. */
static lehr_tally delta(void *self, const lehr_move *move) {
    const group_scorer *scorer = self;
    if (scorer->totals) {
        return group_totals_delta(scorer->totals, move);
    }
    const lehr_tally before = evaluate(self, move->before, NULL);
    const lehr_tally after = evaluate(self, move->after, NULL);
    return (lehr_tally){after.sum - before.sum, 0, after.violations - before.violations};
}

static void commit(void *self, const lehr_move *move) {
    const group_scorer *scorer = self;
    if (scorer->totals) {
        group_totals_commit(scorer->totals, move);
    }
}

static void check(void *self, lehr_report *report) {
    const group_scorer *scorer = self;
    const int32_t *event = &scorer->rule->hopeless_event;
    if (*event != NONE) {
        report->add(report, (lehr_indices){event, 1}, NULL,
                    "This and the other hard rules between classes leave %s none of its times",
                    lehr_event_text(&scorer->shown->events[*event]).text);
    }
}

static lehr_status create_fold(lehr_context *context, void **self) {
    return group_totals_open(context, context->shared, self);
}

static bool is_soft(const rule_basis *basis) {
    return !rule_is_hard(basis);
}

static bool adds_up(const rule_basis *basis) {
    return basis->combine == LEHR_SUM;
}

static lehr_status keep_alone(lehr_context *context, rule_list rule) {
    group_fold *own = LEHR_NEW(context, group_fold, 1);
    const constraint_graph *graph = graph_build(context, rule);
    if (!own || !graph) {
        return LEHR_NO_MEMORY;
    }
    own->graph = graph;
    group_rule_at(rule, 0)->alone = own;
    return LEHR_OK;
}

/* `whole` is the graph of all rules of their type, which they usually are. */
static lehr_status fold_alike(lehr_context *context, rule_list rules,
                              const constraint_graph *whole) {
    int32_t group_count = 0;
    for (int32_t i = 0; i < rules.count; i++) {
        group_count += group_rule_at(rules, i)->groups.count;
    }
    const constraint_graph *graph =
        group_count == whole->group_count ? whole : graph_build(context, rules);
    const group_fold *fold = graph ? group_fold_make(context, graph) : NULL;
    if (!fold) {
        return LEHR_NO_MEMORY;
    }
    const lehr_scorer scorer = {.size = sizeof scorer,
                                .scale = fold->scale,
                                .create = create_fold,
                                .evaluate = group_totals_evaluate,
                                .reset = group_totals_reset,
                                .delta = group_totals_delta,
                                .commit = group_totals_commit};
    return rule_list_fold(context, rules, group_count > 0 ? &scorer : NULL, (void *)fold);
}

static lehr_status fold_all(lehr_context *context, rule_list rules, const group_graphs *graphs) {
    rule_list rest = rule_list_where(context, rules, adds_up);
    lehr_status status = rest.at ? LEHR_OK : LEHR_NO_MEMORY;
    while (status == LEHR_OK && rest.count > 0) {
        const rule_list alike = rule_list_take_alike(context, &rest);
        status = !alike.at ? LEHR_NO_MEMORY
                           : fold_alike(context, alike,
                                        rule_is_hard(alike.at[0]) ? graphs->hard : graphs->soft);
    }
    for (int32_t i = 0; status == LEHR_OK && i < rules.count; i++) {
        status = adds_up(rules.at[i]) ? LEHR_OK : keep_alone(context, (rule_list){&rules.at[i], 1});
    }
    return status;
}

static lehr_status publish_guide(lehr_context *context, const group_graphs *graphs) {
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    lehr_chain_guide *guide = LEHR_NEW(context, lehr_chain_guide, 1);
    bool *linked = LEHR_NEW(context, bool, event_count);
    if (!guide || !linked) {
        return LEHR_NO_MEMORY;
    }
    guide->size = sizeof *guide;
    mark_cohort_sections(lehr_enrolments_of(context), linked);
    for (int32_t event = 0; event < event_count; event++) {
        linked[event] |=
            graphs->hard->edges_of[event].count + graphs->hard->judged_of[event].count > 0;
        guide->linked = linked[event] ? linked : guide->linked;
    }
    for (int32_t i = 0; i < graphs->soft->group_count; i++) {
        guide->has_soft_pairs |= graphs->soft->groups[i]->parts[0].second.count > 0;
    }
    return context->host->publish(context, LEHR_CHAIN_GUIDE, guide);
}

static lehr_status build_graphs(lehr_context *context, rule_list rules, group_graphs *graphs) {
    const rule_list hard = rule_list_where(context, rules, rule_is_hard);
    const rule_list soft = rule_list_where(context, rules, is_soft);
    graphs->hard = hard.at ? graph_build(context, hard) : NULL;
    graphs->soft = soft.at && graphs->hard ? graph_build(context, soft) : NULL;
    if (!graphs->hard || !graphs->soft) {
        return LEHR_NO_MEMORY;
    }
    if (graphs->hard->most_edges == 0) {
        return LEHR_OK;
    }
    graphs->blocks = time_blocks_build(context, graphs->hard->times);
    return graphs->blocks ? graph_narrow(context, graphs, hard) : LEHR_NO_MEMORY;
}

static lehr_status join(lehr_context *context, lehr_context *const *members, int32_t count) {
    const rule_list rules = rule_list_of(context, members, count);
    group_graphs *graphs = LEHR_NEW(context, group_graphs, 1);
    if (!rules.at || !graphs) {
        return LEHR_NO_MEMORY;
    }
    lehr_status status = build_graphs(context, rules, graphs);
    status = status == LEHR_OK ? fold_all(context, rules, graphs) : status;
    status = status == LEHR_OK ? publish_guide(context, graphs) : status;
    return status == LEHR_OK ? context->host->publish(context, GROUP_GRAPHS, graphs) : status;
}

const lehr_rung group_rung = {
    .size = sizeof(lehr_rung),
    .name = LEHR_GROUP_RUNG,
    .help = "Rules that judge pairs or groups of classes",
    .needs = LEHR_TIMETABLE,
    .options = options,
    .scorer = &(const lehr_scorer){.size = sizeof(lehr_scorer),
                                   .prepare = prepare,
                                   .create = create,
                                   .evaluate = evaluate,
                                   .reset = reset,
                                   .delta = delta,
                                   .commit = commit,
                                   .check = check},
    .scale = rule_scale,
    .join = join,
};
