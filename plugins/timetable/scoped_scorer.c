#include "scoped_scorer.h"

#include "judging.h"
#include "scratch.h"

#include <math.h>

/* The host's services as the constraint gets them while it is being set up. */
typedef struct scoped_host {
    lehr_host seen; /* first, so that a context's pointer leads here */
    const lehr_host *real;
    const struct scoped_rule *rule;
    bool gave_index;
} scoped_host;

typedef struct scoped_rule {
    const lehr_constraint *constraint;
    void *shared; /* the constraint's own */
    scope limits;
    LIST(lehr_indices) groups; /* of events, ascending; one for each value of `per`, or just one */
    int32_t event_count, variable_count;
} scoped_rule;

typedef struct scoped_scorer {
    const scoped_rule *rule;
    const lehr_scorer *inner;
    void *self; /* the constraint's own */
    scratch_space *spare;
    /* If it stays incremental: the state and the latest move as it is shown them. */
    lehr_value *shown;
    lehr_move move;
    /* Otherwise, per group: its tally now, and after the latest move. */
    lehr_tally *now, *after;
} scoped_scorer;

/* What a hard constraint rules out holds for the events in its scope only. */
static lehr_status narrow_in_scope(lehr_context *context, int32_t variable, const bool *keep) {
    const scoped_host *host = (const scoped_host *)context->host;
    const scoped_rule *rule = host->rule;
    const int32_t event = variable >> 1;
    if (rule->limits.rooms.count > 0 && (rule->constraint->flags & LEHR_CONSTANT)) {
        return host->real->fail(context, LEHR_BAD_SETTINGS,
                                "%s: this rule holds in every room or in none",
                                context->rung_options[SCOPE_ROOMS].origin);
    }
    bool holds = event < 0 || event >= rule->event_count;
    for (int32_t i = 0; !holds && i < rule->groups.count; i++) {
        holds = sorted_has(rule->groups.at[i], event);
    }
    return holds && rule->limits.rooms.count == 0 ? host->real->narrow(context, variable, keep)
                                                  : LEHR_OK;
}

static void *note_index(lehr_context *context, const char *name) {
    scoped_host *host = (scoped_host *)context->host;
    host->gave_index = true;
    return host->real->index(context, name);
}

/* Calls the constraint's `prepare` or `create`. */
static lehr_status set_up(lehr_context *context, const scoped_rule *rule, lehr_create callback,
                          void **made, bool *uses_index) {
    scoped_host *host = LEHR_NEW(context, scoped_host, 1);
    if (!host) {
        return LEHR_NO_MEMORY;
    }
    *host = (scoped_host){*context->host, context->host, rule, false};
    host->seen.narrow = narrow_in_scope;
    host->seen.index = note_index;
    context->host = &host->seen;
    const lehr_status status = callback(context, made);
    context->host = host->real;
    *uses_index = host->gave_index;
    return status;
}

static lehr_status list_groups(lehr_context *context, scoped_rule *rule) {
    if (!scope_has_per(context)) {
        return LIST_ADD(context, rule->groups, rule->limits.events) ? LEHR_OK : LEHR_NO_MEMORY;
    }
    scope_groups groups = {0};
    const lehr_status status = scope_list_groups(context, &rule->limits, NULL, &groups);
    for (int32_t i = 0; i < groups.count; i++) {
        const lehr_indices events = scope_group_events(context, &groups.at[i]);
        if (!events.at || !LIST_ADD(context, rule->groups, events)) {
            return LEHR_NO_MEMORY;
        }
    }
    return status;
}

static lehr_status prepare(lehr_context *context, void **shared) {
    scoped_rule *rule = LEHR_NEW(context, scoped_rule, 1);
    if (!rule) {
        return LEHR_NO_MEMORY;
    }
    const lehr_prepare inner = context->constraint->scorer->prepare;
    *rule = (scoped_rule){.constraint = context->constraint,
                          .shared = inner ? NULL : context,
                          .event_count = lehr_timetable_of(context)->event_count,
                          .variable_count = context->problem->variable_count};
    lehr_status status = scope_read(context, &rule->limits);
    status = status == LEHR_OK ? list_groups(context, rule) : status;
    if (status == LEHR_OK && inner) {
        status = set_up(context, rule, inner, &rule->shared, &(bool){false});
    }
    *shared = rule;
    return status;
}

/* An index shows every event, so a constraint that reads one cannot follow a part of the state. */
static lehr_status open_caches(lehr_context *context, scoped_scorer *scorer, bool uses_index) {
    const scoped_rule *rule = scorer->rule;
    if (!scorer->inner->delta || !(rule->constraint->flags & LEHR_TAKES_UNASSIGNED) || uses_index ||
        rule->groups.count != 1) {
        scorer->now = LEHR_NEW(context, lehr_tally, rule->groups.count);
        scorer->after = LEHR_NEW(context, lehr_tally, rule->groups.count);
        return scorer->now && scorer->after ? LEHR_OK : LEHR_NO_MEMORY;
    }
    scorer->shown = LEHR_NEW(context, lehr_value, rule->variable_count);
    scorer->move = (lehr_move){.changes = LEHR_NEW(context, lehr_change, rule->variable_count + 1),
                               .before = scorer->shown,
                               .after = LEHR_NEW(context, lehr_value, rule->variable_count)};
    return scorer->shown && scorer->move.changes && scorer->move.after ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status create(lehr_context *context, void **self) {
    const scoped_rule *rule = context->shared;
    scoped_scorer *scorer = *self = LEHR_NEW(context, scoped_scorer, 1);
    scratch_space *spare = scratch_of(context);
    if (!scorer || !spare) {
        return LEHR_NO_MEMORY;
    }
    const lehr_scorer *inner = rule->constraint->scorer;
    *scorer = (scoped_scorer){
        .rule = rule, .inner = inner, .self = inner->create ? NULL : rule->shared, .spare = spare};
    context->shared = rule->shared;
    bool uses_index = false;
    const lehr_status status =
        inner->create ? set_up(context, rule, inner->create, &scorer->self, &uses_index) : LEHR_OK;
    return status == LEHR_OK ? open_caches(context, scorer, uses_index) : status;
}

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
static double score(void *self, const lehr_value *values, lehr_report *report) {
    const scoped_scorer *scorer = self;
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
                                   .prepare = prepare,
                                   .create = create,
                                   .score = score,
                                   .evaluate = evaluate,
                                   .reset = reset,
                                   .delta = delta,
                                   .commit = commit},
    .wraps_scorers = true,
};
