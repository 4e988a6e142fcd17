/* Decides how each placement rule is served, and publishes the guide. */
#include "placement.h"

#include "event_fold.h"

typedef struct guide {
    lehr_placement_guide seen; /* first, so that a caller's pointer leads here */
    const lehr_domain *domains;
    const bool *pair_events;
    /* The hard rules on time and room together, and tables that hold them all, if some can. */
    rule_index hard_pairs;
    const placement_tables *hard_tables;
    rule_index unfolded[READS_COUNT]; /* the soft rules that are summed, but not in `seen` */
} guide;

static bool allows(const lehr_placement_guide *seen, int32_t event, lehr_value time,
                   lehr_value room) {
    const guide *inner = (const guide *)seen;
    if (inner->hard_tables && lehr_domain_has(&inner->domains[lehr_time_variable(event)], time) &&
        lehr_domain_has(&inner->domains[lehr_room_variable(event)], room)) {
        return placement_tables_allow(inner->hard_tables, event, time, room);
    }
    return placement_allowed(&inner->hard_pairs, event, time, room);
}

const bool *placement_pair_events(const lehr_placement_guide *seen) {
    return ((const guide *)seen)->pair_events;
}

bool placement_has_unfolded(const lehr_placement_guide *seen, lehr_reads reads) {
    return ((const guide *)seen)->unfolded[reads].rules.count > 0;
}

double placement_unfolded_cost(const lehr_placement_guide *seen, int32_t event, lehr_reads reads,
                               lehr_value value) {
    const rule_index *rules = &((const guide *)seen)->unfolded[reads];
    const rule_numbers found =
        rule_index_find(rules, event, reads == LEHR_ROOM_ONLY ? value : LEHR_UNASSIGNED);
    double cost = 0;
    for (int32_t i = 0; i < found.count; i++) {
        const placement_rule *source = placement_rule_at(rules->rules, rule_number_at(&found, i));
        lehr_rule rule = source->basis.blank;
        const lehr_tally tally = placement_judge(source, &rule, event, value, value);
        cost += (double)tally.sum * placement_factor(source);
    }
    return cost;
}

static bool is_constant(const rule_basis *basis) {
    const placement_survey *survey = &((const placement_rule *)basis)->survey;
    const bool count_matters = basis->combine == LEHR_MEAN && survey->violated;
    return survey->complete && !survey->cost_varies && !(count_matters && survey->count_varies);
}

static bool is_open_and_hard(const rule_basis *basis) {
    return !basis->is_folded && rule_is_hard(basis);
}

static bool is_open_and_soft(const rule_basis *basis) {
    return !basis->is_folded && !rule_is_hard(basis);
}

static bool reads_pairs(const rule_basis *basis) {
    return ((const placement_rule *)basis)->reads == LEHR_TIME_AND_ROOM;
}

/* Folds rules of one type into tables, a heading at a time, and gives tables of them all. */
static const placement_tables *fold_tables(lehr_context *context, rule_list rules,
                                           lehr_placement_guide *costs) {
    placement_tables *all = placement_tabulate(context, rules, costs);
    rule_list rest = rule_list_where(context, rules, rule_is_unfolded);
    while (all && rest.count > 0) {
        const rule_list alike = rule_list_take_alike(context, &rest);
        placement_tables *own =
            alike.count == rules.count ? all : placement_tabulate(context, alike, NULL);
        if (!own || placement_fold(context, own, alike) != LEHR_OK) {
            return NULL;
        }
    }
    return rest.at ? all : NULL;
}

static lehr_status join_hard(lehr_context *context, rule_list rules, guide *hints) {
    if (rules.at && rules.count == 0) {
        return LEHR_OK;
    }
    const rule_list pairs = rule_list_where(context, rules, reads_pairs);
    const placement_tables *tables = fold_tables(context, rules, NULL);
    if (!tables || !pairs.at) {
        return LEHR_NO_MEMORY;
    }
    if (pairs.count == 0) {
        return LEHR_OK;
    }
    bool *events = LEHR_NEW(context, bool, lehr_timetable_of(context)->event_count);
    if (!events || rule_index_build(context, pairs, &hints->hard_pairs) != LEHR_OK) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t event = 0; event < hints->hard_pairs.event_count; event++) {
        events[event] = rule_index_has(&hints->hard_pairs, event);
    }
    bool holds_all = true;
    for (int32_t i = 0; i < pairs.count; i++) {
        holds_all &= placement_tables_hold(tables, placement_rule_at(pairs, i));
    }
    hints->hard_tables = holds_all ? tables : NULL;
    hints->pair_events = events;
    hints->seen.allows = allows;
    return LEHR_OK;
}

static lehr_status join_soft(lehr_context *context, rule_list rules, guide *hints) {
    const placement_tables *tables = fold_tables(context, rules, &hints->seen);
    if (!tables) {
        return LEHR_NO_MEMORY;
    }
    int32_t count = 0;
    for (int32_t i = 0; i < rules.count; i++) {
        const placement_rule *source = placement_rule_at(rules, i);
        if (placement_is_summed(source) && !placement_tables_hold(tables, source)) {
            rules.at[count++] = rules.at[i];
        }
    }
    return placement_index_rules(context, (rule_list){rules.at, count}, hints->unfolded);
}

static lehr_tally evaluate_rule(void *self, const rule_basis *basis, const lehr_value *values) {
    (void)self;
    return placement_evaluate((const placement_rule *)basis, values);
}

static lehr_tally part_of(void *self, const rule_basis *basis, const lehr_move *move,
                          const lehr_value *values, int32_t event) {
    (void)self;
    (void)move;
    lehr_rule rule = basis->blank;
    return placement_judge_in((const placement_rule *)basis, &rule, values, event);
}

static bool is_left_over(const rule_basis *basis) {
    return !basis->is_folded && rule_is_one_of_many(basis) && basis->combine != LEHR_WORST;
}

lehr_status placement_join(lehr_context *context, lehr_context *const *members, int32_t count) {
    static const event_judging judging = {.evaluate = evaluate_rule, .part_of = part_of};
    const rule_list rules = rule_list_of(context, members, count);
    guide *hints = LEHR_NEW(context, guide, 1);
    if (!hints) {
        return LEHR_NO_MEMORY;
    }
    *hints = (guide){.seen.size = sizeof hints->seen, .domains = context->problem->domains};
    lehr_status status = placement_narrow(context, rule_list_where(context, rules, rule_is_hard));
    if (status == LEHR_OK) {
        status = rule_list_fold(context, rule_list_where(context, rules, is_constant), NULL, NULL);
    }
    if (status == LEHR_OK) {
        status = join_hard(context, rule_list_where(context, rules, is_open_and_hard), hints);
    }
    if (status == LEHR_OK) {
        status = join_soft(context, rule_list_where(context, rules, is_open_and_soft), hints);
    }
    if (status == LEHR_OK) {
        status = event_fold_rules(context, rule_list_where(context, rules, is_left_over), &judging);
    }
    return status == LEHR_OK ? context->host->publish(context, LEHR_PLACEMENT_GUIDE, hints)
                             : status;
}
