#include "clash.h"

#include "builder.h"
#include "scope.h"

static bool is_about_rooms(const clash_rule *rule) {
    return rule->scope.kinds == LEHR_ROOM;
}

static bool has_partial_overlaps(const lehr_timetable *timetable) {
    for (int32_t a = 0; a < timetable->time_count; a++) {
        for (int32_t b = 0; b < a; b++) {
            if (lehr_times_overlap(&timetable->times[a], &timetable->times[b])) {
                return true;
            }
        }
    }
    return false;
}

static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_clash_rule *definition = context->constraint->definition;
    if (!definition || !definition->of ||
        ((definition->of & LEHR_ROOM) && definition->of != LEHR_ROOM)) {
        return context->host->fail(context, LEHR_BAD_PLUGIN,
                                   "`of` must name kinds of resource, or LEHR_ROOM alone");
    }
    const lehr_combine combine = context->constraint->combine;
    if (combine != LEHR_SUM && combine != LEHR_RECIPROCAL) {
        return context->host->fail(context, LEHR_BAD_PLUGIN, "clashes have no mean and no worst");
    }
    clash_rule *rule = *shared = LEHR_NEW(context, clash_rule, 1);
    if (!rule) {
        return LEHR_NO_MEMORY;
    }
    *rule = (clash_rule){.timetable = lehr_timetable_of(context),
                         .problem = context->problem,
                         .scope.kinds = definition->of,
                         .beyond_first = definition->beyond_first};
    if (rule->beyond_first && has_partial_overlaps(rule->timetable)) {
        return context->host->fail(context, LEHR_BAD_PLUGIN,
                                   "`beyond_first` needs times that never overlap each other");
    }
    const lehr_status status = scope_events(context, &rule->scope.in_scope);
    if (status != LEHR_OK || is_about_rooms(rule)) {
        return status;
    }
    rule->rivals = rivals_build(context, &rule->scope, 1);
    return rule->rivals ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status create(lehr_context *context, void **self) {
    const clash_rule *rule = context->shared;
    clash *made = *self = LEHR_NEW(context, clash, 1);
    if (!made) {
        return LEHR_NO_MEMORY;
    }
    *made = (clash){.rule = *rule,
                    .context = context,
                    .now = lehr_occupancy_of(context),
                    .moved_bits = LEHR_NEW(context, uint64_t, event_words(rule->timetable)),
                    .events = LEHR_NEW(context, int32_t, rule->timetable->event_count),
                    .room_heads = LEHR_NEW(context, int32_t, rule->timetable->room_count)};
    return made->now && made->moved_bits && made->events && made->room_heads ? LEHR_OK
                                                                             : LEHR_NO_MEMORY;
}

static lehr_tally tally_of(int32_t clashes) {
    return (lehr_tally){.sum = clashes, .violations = clashes};
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    clash *own = self;
    return tally_of(is_about_rooms(&own->rule) ? room_clashes(own, values, report)
                                               : shared_clashes(own, values, report));
}

static lehr_tally delta(void *self, const lehr_move *move) {
    clash *own = self;
    return tally_of(is_about_rooms(&own->rule) ? room_clashes_delta(own, move)
                                               : shared_clashes_delta(own, move));
}

static lehr_status join(lehr_context *context, lehr_context *const *members, int32_t count) {
    hard_clashes *hard = LEHR_NEW(context, hard_clashes, 1);
    rivalry *rivalries = LEHR_NEW(context, rivalry, count);
    if (!hard || !rivalries) {
        return LEHR_NO_MEMORY;
    }
    int32_t rivalry_count = 0;
    for (int32_t i = 0; i < count; i++) {
        const clash_rule *rule = members[i]->shared;
        if (members[i]->hard && is_about_rooms(rule)) {
            hard->rooms_exclusive |= !rule->scope.in_scope;
        } else if (members[i]->hard) {
            rivalries[rivalry_count++] = rule->scope;
            hard->rivals = rule->rivals;
        }
    }
    if (rivalry_count != 1) {
        hard->rivals = rivals_build(context, rivalries, rivalry_count);
    }
    if (!hard->rivals) {
        return LEHR_NO_MEMORY;
    }
    const lehr_status status = context->host->publish(context, HARD_CLASHES, hard);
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
