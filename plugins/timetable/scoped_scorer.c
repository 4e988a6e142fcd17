#include "scoped_scorer.h"

#include <math.h>

static bool in_its_rooms(const scoped_rule *rule, const lehr_value *values, int32_t event) {
    return scope_has_room(&rule->limits, lehr_room_of(values, event));
}

/* Fills `shown`. The model's own variables are shown as they are. */
static const lehr_value *show(const scoped_rule *rule, int32_t group, const lehr_value *values,
                              lehr_value *shown) {
    for (int32_t variable = 0; variable < rule->variable_count; variable++) {
        shown[variable] = variable < 2 * rule->event_count ? LEHR_UNASSIGNED : values[variable];
    }
    const lehr_indices events = rule->groups.at[group];
    for (int32_t i = 0; i < events.count; i++) {
        const int32_t event = events.at[i];
        if (in_its_rooms(rule, values, event)) {
            shown[lehr_time_variable(event)] = lehr_time_of(values, event);
            shown[lehr_room_variable(event)] = lehr_room_of(values, event);
        }
    }
    return shown;
}

/* Under `per`, the lowest score counts. One that is out of range is passed on, for the host to see.
 */
static double lowest_score(const scoped_scorer *scorer, const lehr_value *values,
                           lehr_report *report) {
    double lowest = 1;
    for (int32_t group = 0; group < scorer->rule->groups.count; group++) {
        const double own = scorer->inner->score(
            scorer->self, show(scorer->rule, group, values, scorer->spare->values), report);
        if (!(own >= 0 && own <= 1)) {
            return own;
        }
        lowest = fmin(lowest, own);
    }
    return lowest;
}

/* Writes the `values` of a known_score, and gives their size in bytes. */
static size_t list_shown(const scoped_rule *rule, const lehr_value *values, lehr_value *list) {
    size_t count = 0;
    for (int32_t i = 0; i < rule->limits.events.count; i++) {
        const int32_t event = rule->limits.events.at[i];
        const bool is_seen = in_its_rooms(rule, values, event);
        list[count++] = is_seen ? lehr_time_of(values, event) : LEHR_UNASSIGNED;
        list[count++] = is_seen ? lehr_room_of(values, event) : LEHR_UNASSIGNED;
    }
    for (int32_t variable = 2 * rule->event_count; variable < rule->variable_count; variable++) {
        list[count++] = values[variable];
    }
    return count * sizeof *list;
}

static double score(void *self, const lehr_value *values, lehr_report *report) {
    scoped_scorer *scorer = self;
    if (report) {
        return lowest_score(scorer, values, report);
    }
    lehr_value *shown = scorer->spare->values;
    const size_t size = list_shown(scorer->rule, values, shown);
    const known_score latest = scorer->known[0];
    if (!isnan(latest.score) && memcmp(latest.values, shown, size) == 0) {
        return latest.score;
    }
    known_score other = scorer->known[1];
    if (isnan(other.score) || memcmp(other.values, shown, size) != 0) {
        memcpy(other.values, shown, size);
        other.score = lowest_score(scorer, values, NULL);
    }
    scorer->known[0] = other;
    scorer->known[1] = latest;
    return other.score;
}

static lehr_tally evaluate_group(const scoped_scorer *scorer, int32_t group,
                                 const lehr_value *values, lehr_report *report) {
    return scorer->inner->evaluate(
        scorer->self, show(scorer->rule, group, values, scorer->spare->values), report);
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const scoped_scorer *scorer = self;
    lehr_tally total = {0};
    for (int32_t group = 0; group < scorer->rule->groups.count; group++) {
        tally_join(&total, evaluate_group(scorer, group, values, report),
                   scorer->rule->constraint->combine);
    }
    return total;
}

static void reset(void *self, const lehr_value *values) {
    scoped_scorer *scorer = self;
    if (!scorer->shown) {
        for (int32_t group = 0; group < scorer->rule->groups.count; group++) {
            scorer->now[group] = evaluate_group(scorer, group, values, NULL);
        }
        return;
    }
    show(scorer->rule, 0, values, scorer->shown);
    show(scorer->rule, 0, values, scorer->move.after);
    scorer->move.count = 0;
    if (scorer->inner->reset) {
        scorer->inner->reset(scorer->self, scorer->shown);
    }
}

static bool touches(const scoped_rule *rule, int32_t group, const lehr_move *move, int32_t change) {
    const int32_t event = move->changes[change].variable >> 1;
    return event >= rule->event_count ||
           (sorted_has(rule->groups.at[group], event) &&
            (in_its_rooms(rule, move->before, event) || in_its_rooms(rule, move->after, event)));
}

static lehr_tally delta_in_full(scoped_scorer *scorer, const lehr_move *move) {
    const scoped_rule *rule = scorer->rule;
    lehr_tally before = {0};
    lehr_tally after = {0};
    for (int32_t group = 0; group < rule->groups.count; group++) {
        bool touched = false;
        for (int32_t i = 0; !touched && i < move->count; i++) {
            touched = touches(rule, group, move, i);
        }
        scorer->after[group] =
            touched ? evaluate_group(scorer, group, move->after, NULL) : scorer->now[group];
        tally_join(&before, scorer->now[group], rule->constraint->combine);
        tally_join(&after, scorer->after[group], rule->constraint->combine);
    }
    return (lehr_tally){after.sum - before.sum, after.count - before.count,
                        after.violations - before.violations};
}

static lehr_tally delta(void *self, const lehr_move *move) {
    scoped_scorer *scorer = self;
    if (!scorer->shown) {
        return delta_in_full(scorer, move);
    }
    lehr_move_clear(&scorer->move);
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t variable = move->changes[i].variable;
        const int32_t event = variable >> 1;
        if (event >= scorer->rule->event_count) {
            lehr_move_set(&scorer->move, variable, move->changes[i].to);
        } else if (touches(scorer->rule, 0, move, i)) {
            const bool is_seen = in_its_rooms(scorer->rule, move->after, event);
            lehr_move_place(&scorer->move, event,
                            is_seen ? lehr_time_of(move->after, event) : LEHR_UNASSIGNED,
                            is_seen ? lehr_room_of(move->after, event) : LEHR_UNASSIGNED);
        }
    }
    return scorer->move.count > 0 ? scorer->inner->delta(scorer->self, &scorer->move)
                                  : (lehr_tally){0};
}

static void commit(void *self, const lehr_move *move) {
    (void)move;
    scoped_scorer *scorer = self;
    if (!scorer->shown) {
        memcpy(scorer->now, scorer->after,
               (size_t)scorer->rule->groups.count * sizeof *scorer->now);
        return;
    }
    if (scorer->move.count > 0 && scorer->inner->commit) {
        scorer->inner->commit(scorer->self, &scorer->move);
    }
    for (int32_t i = 0; i < scorer->move.count; i++) {
        scorer->shown[scorer->move.changes[i].variable] = scorer->move.changes[i].to;
    }
    scorer->move.count = 0;
}

/* It has no `check`: what a constraint proves of all events need not hold for some of them. */
const lehr_rung scoped_scorer_rung = {
    .size = sizeof(lehr_rung),
    .name = "scope/1",
    .help = "Limits a constraint that has its own scorer to some classes",
    .needs = LEHR_TIMETABLE,
    .options = scope_options,
    .scorer = &(const lehr_scorer){.size = sizeof(lehr_scorer),
                                   .prepare = scoped_scorer_prepare,
                                   .create = scoped_scorer_create,
                                   .score = score,
                                   .evaluate = evaluate,
                                   .reset = reset,
                                   .delta = delta,
                                   .commit = commit},
    .wraps_scorers = true,
};
