#include "clash.h"

#include "event_fold.h"
#include "search/builder.h"

#include <stdlib.h>

static int by_start(const void *a, const void *b) {
    return compare_numbers(((const lehr_time *)a)->start, ((const lehr_time *)b)->start);
}

static lehr_status refuse_partial_overlaps(lehr_context *context, const lehr_timetable *timetable) {
    const int32_t count = timetable->time_count;
    lehr_time *times = LEHR_NEW(context, lehr_time, count);
    if (!times) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; i < count; i++) {
        times[i] = timetable->times[i];
    }
    qsort(times, (size_t)count, sizeof *times, by_start);
    for (int32_t a = 0; a < count; a++) {
        for (int32_t b = a + 1; b < count && times[b].start < times[a].end; b++) {
            if (lehr_times_overlap(&times[a], &times[b])) {
                return context->host->fail(
                    context, LEHR_BAD_PLUGIN,
                    "`beyond_first` needs times that never overlap each other");
            }
        }
    }
    return LEHR_OK;
}

static bool share_a_value(const clash_rule *rule, int32_t a, int32_t b) {
    const column *per = rule->per;
    if (!per->kind) {
        return per->value_of[a] != NONE && per->value_of[a] == per->value_of[b];
    }
    LEHR_FOR_EACH (resource, per->kind, &rule->basis.blank, &rule->timetable->events[a]) {
        if (lehr_indices_have(resource->events, b)) {
            return true;
        }
    }
    return false;
}

/* A rule on the rooms of some lecturers, say, keeps everyone else out of them too. */
bool clash_scope_has_pair(const clash_rule *rule, int32_t a, int32_t b) {
    const rule_basis *basis = &rule->basis;
    return sorted_has(basis->events, a) && sorted_has(basis->events, b) &&
           (rule_covers(basis, a) || rule_covers(basis, b)) &&
           (!rule->per || share_a_value(rule, a, b));
}

static lehr_status read_scope(lehr_context *context, clash_rule *rule) {
    lehr_status status = rule_basis_open(context, NULL, 1, &rule->basis);
    const scope *limits = &rule->basis.limits;
    rule->basis.scale = 1;
    rule->basis.events = clash_is_about_rooms(rule) ? limits->classes : limits->events;
    if (status == LEHR_OK && scope_has_per(context)) {
        const lehr_setting *key = &context->rung_options[SCOPE_PER];
        column *per = NULL;
        status = scope_find_column(context, scope_names_of(context), key->text, key->origin, &per);
        rule->per = per;
    }
    rule->has_scope = limits->limits_events || limits->rooms.count > 0 || rule->per;
    return status;
}

static void prepare_for_rooms(clash_rule *rule) {
    /* Counting beyond the first needs events that all clash with each other; else pairs count. */
    rule->stops_at_one = rule->definition.beyond_first && !rule->basis.joint;
    rule->times_overlap_themselves = true;
    for (int32_t i = 0; i < rule->timetable->time_count; i++) {
        const lehr_time *time = &rule->timetable->times[i];
        rule->times_overlap_themselves &= lehr_times_overlap(time, time);
    }
}

static lehr_status prepare(lehr_context *context, void **shared) {
    clash_rule *rule = *shared = LEHR_NEW(context, clash_rule, 1);
    if (!rule) {
        return LEHR_NO_MEMORY;
    }
    const lehr_clash_rule *definition = &rule->definition;
    rule_read_definition(context, &rule->definition, sizeof *definition);
    if (!definition->of || ((definition->of & LEHR_ROOM) && definition->of != LEHR_ROOM)) {
        return context->host->fail(context, LEHR_BAD_PLUGIN,
                                   "`of` must name kinds of resource, or LEHR_ROOM alone");
    }
    const lehr_combine combine = context->constraint->combine;
    if (combine != LEHR_SUM && combine != LEHR_RECIPROCAL) {
        return context->host->fail(context, LEHR_BAD_PLUGIN, "clashes have no mean and no worst");
    }
    rule->timetable = lehr_exact_timetable_of(context);
    lehr_status status = read_scope(context, rule);
    if (status == LEHR_OK && definition->beyond_first) {
        status = refuse_partial_overlaps(context, rule->timetable);
    }
    if (status != LEHR_OK || rule->has_scope) {
        return status;
    }
    if (clash_is_about_rooms(rule)) {
        prepare_for_rooms(rule);
        return LEHR_OK;
    }
    rule->rivals = rivals_build(context, (rule_list){&(rule_basis *){&rule->basis}, 1});
    return rule->rivals ? LEHR_OK : LEHR_NO_MEMORY;
}

/* What a fold needs too: an instance without a rule. */
static lehr_status create_common(lehr_context *context, void **self) {
    clash *made = *self = LEHR_NEW(context, clash, 1);
    if (!made) {
        return LEHR_NO_MEMORY;
    }
    *made = (clash){
        .context = context, .now = lehr_occupancy_of(context), .spare = scratch_of(context)};
    return made->now && made->spare ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status create(lehr_context *context, void **self) {
    const lehr_status status = create_common(context, self);
    if (status != LEHR_OK) {
        return status;
    }
    clash *made = *self;
    made->rule = context->shared;
    made->timetable = made->rule->timetable;
    made->rivals = made->rule->rivals;
    made->events = made->spare->events;
    made->moved_bits = LEHR_NEW(context, uint64_t, made->rivals ? event_words(made->timetable) : 0);
    return made->moved_bits ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_tally tally_of(int32_t clashes) {
    return (lehr_tally){.sum = clashes, .violations = clashes};
}

static lehr_tally count_clashes(const clash *own, const clash_rule *rule, const lehr_value *values,
                                lehr_report *report) {
    return tally_of(clash_is_about_rooms(rule) ? room_clashes(rule, own->spare, values, report)
                                               : shared_clashes(rule, values, report));
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    return count_clashes(self, ((const clash *)self)->rule, values, report);
}

static lehr_tally evaluate_rule(void *self, const rule_basis *basis, const lehr_value *values) {
    return count_clashes(self, (const clash_rule *)basis, values, NULL);
}

static lehr_tally part_of(void *self, const rule_basis *basis, const lehr_move *move,
                          const lehr_value *values, int32_t event) {
    const clash_rule *rule = (const clash_rule *)basis;
    return tally_of(clash_is_about_rooms(rule)
                        ? room_clashes_of(rule, ((const clash *)self)->now, move, values, event)
                        : shared_clashes_of(rule, move, values, event));
}

int32_t clashes_of_event(const clash_rule *rule, const lehr_occupancy *now,
                         const lehr_value *values, int32_t event) {
    const lehr_move none = {.before = values, .after = (lehr_value *)values};
    return clash_is_about_rooms(rule) ? room_clashes_of(rule, now, &none, values, event)
                                      : shared_clashes_of(rule, &none, values, event);
}

static bool moves_joint_class(const clash_rule *rule, const lehr_move *move) {
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = move->changes[i].variable >> 1;
        if (event < rule->timetable->event_count && rule->basis.joint[event] != NONE) {
            return true;
        }
    }
    return false;
}

static int32_t delta_by_pairs(clash *own, const lehr_move *move) {
    const rule_basis *basis = &own->rule->basis;
    int32_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, own->timetable->event_count);
        if (event >= 0 && sorted_has(basis->events, event)) {
            change += part_of(own, basis, move, move->after, event).violations -
                      part_of(own, basis, move, move->before, event).violations;
        }
    }
    return change;
}

static lehr_tally delta(void *self, const lehr_move *move) {
    clash *own = self;
    if (own->rivals) {
        return tally_of(shared_clashes_delta(own, move));
    }
    const clash_rule *rule = own->rule;
    const bool by_pairs = rule->has_scope || (rule->basis.joint && moves_joint_class(rule, move));
    return tally_of(by_pairs ? delta_by_pairs(own, move) : room_clashes_delta(own, move));
}

static bool makes_hard_rivals(const rule_basis *basis) {
    return rule_is_hard(basis) && !clash_is_about_rooms((const clash_rule *)basis) &&
           basis->limits.rooms.count == 0;
}

static bool is_other_hard(const rule_basis *basis) {
    return rule_is_hard(basis) && ((const clash_rule *)basis)->has_scope &&
           !makes_hard_rivals(basis);
}

static bool concerns_few(const rule_basis *basis) {
    return basis->events.count < basis->blank.timetable->event_count ||
           basis->limits.rooms.count > 0;
}

static lehr_status publish_hard(lehr_context *context, rule_list rules) {
    hard_clashes *hard = LEHR_NEW(context, hard_clashes, 1);
    const rule_list strict = rule_list_where(context, rules, makes_hard_rivals);
    if (!hard || !strict.at) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; i < rules.count; i++) {
        const clash_rule *rule = (const clash_rule *)rules.at[i];
        hard->rooms_exclusive |=
            rule_is_hard(&rule->basis) && clash_is_about_rooms(rule) && !rule->has_scope;
    }
    hard->others = rule_list_where(context, rules, is_other_hard);
    hard->rivals = strict.count == 1 ? ((const clash_rule *)strict.at[0])->rivals : NULL;
    hard->rivals = hard->rivals ? hard->rivals : rivals_build(context, strict);
    return hard->rivals && hard->others.at ? context->host->publish(context, HARD_CLASHES, hard)
                                           : LEHR_NO_MEMORY;
}

static lehr_status join(lehr_context *context, lehr_context *const *members, int32_t count) {
    static const event_judging judging = {create_common, evaluate_rule, part_of};
    const rule_list rules = rule_list_of(context, members, count);
    lehr_status status = publish_hard(context, rules);
    if (status == LEHR_OK) {
        status = event_fold_rules(context, rule_list_where(context, rules, concerns_few), &judging);
    }
    return status == LEHR_OK ? context->host->publish(context, LEHR_BUILDER, &builder) : status;
}

const lehr_rung clash_rung = {
    .size = sizeof(lehr_rung),
    .name = LEHR_CLASH_RUNG,
    .help = "Events that share a resource or a room must not overlap",
    .needs = LEHR_TIMETABLE,
    .options = scope_options,
    .scorer = &(const lehr_scorer){.size = sizeof(lehr_scorer),
                                   .prepare = prepare,
                                   .create = create,
                                   .evaluate = evaluate,
                                   .delta = delta,
                                   .check = clash_check},
    .join = join,
};
