/* Prepares and creates a constraint that has its own scorer, under a scope. */
#include "scoped_scorer.h"

#include <math.h>

/* The host's services as the constraint gets them while it is being set up. */
typedef struct scoped_host {
    lehr_host seen; /* first, so that a context's pointer leads here */
    const lehr_host *real;
    const struct scoped_rule *rule;
    bool gave_index;
} scoped_host;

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

lehr_status scoped_scorer_prepare(lehr_context *context, void **shared) {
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

static lehr_status open_known_scores(lehr_context *context, scoped_scorer *scorer) {
    const scoped_rule *rule = scorer->rule;
    const int32_t count =
        rule->variable_count - 2 * (rule->event_count - rule->limits.events.count);
    scorer->known[0] = (known_score){NAN, LEHR_NEW(context, lehr_value, count)};
    scorer->known[1] = (known_score){NAN, LEHR_NEW(context, lehr_value, count)};
    return scorer->known[0].values && scorer->known[1].values ? LEHR_OK : LEHR_NO_MEMORY;
}

/* An index shows every event, so a constraint that reads one cannot follow a part of the state. */
static lehr_status open_caches(lehr_context *context, scoped_scorer *scorer, bool uses_index) {
    const scoped_rule *rule = scorer->rule;
    if (!scorer->inner->evaluate) {
        return open_known_scores(context, scorer);
    }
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

lehr_status scoped_scorer_create(lehr_context *context, void **self) {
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
