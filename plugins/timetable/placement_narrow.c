/* Takes what the hard placement rules forbid out of the domains. Where they forbid everything, the
 * values with the fewest violations stay. */
#include "placement.h"

/* A large university cannot afford to ask about all its pairs of time and room. */
enum { MAX_PAIRS = 10 * 1000 * 1000 };

typedef struct narrowing {
    lehr_context *context;
    placement_rules rules;
    int32_t *violations; /* these two: per value of the domain at hand */
    bool *keep;
    uint8_t *stuck;
    int64_t pairs_asked;
} narrowing;

static bool judges(const placement_rule *source, lehr_reads reads, int32_t event) {
    return source->definition.reads == reads && source->judged[event];
}

int32_t placement_violations(placement_rules rules, lehr_reads reads, int32_t event,
                             lehr_value time, lehr_value room) {
    int32_t violations = 0;
    for (int32_t i = 0; i < rules.count; i++) {
        if (judges(rules.at[i], reads, event)) {
            lehr_rule rule = rules.at[i]->basis.blank;
            violations += placement_judge(rules.at[i], &rule, event, time, room).violations;
        }
    }
    return violations;
}

static bool may_forbid(const placement_rule *source, lehr_reads reads, int32_t event) {
    return judges(source, reads, event) && (source->survey.violated || !source->survey.complete);
}

static bool any_may_forbid(placement_rules rules, lehr_reads reads, int32_t event) {
    for (int32_t i = 0; i < rules.count; i++) {
        if (may_forbid(rules.at[i], reads, event)) {
            return true;
        }
    }
    return false;
}

static void count_violations(narrowing *work, int32_t event, lehr_reads reads,
                             lehr_indices values) {
    memset(work->violations, 0, (size_t)values.count * sizeof *work->violations);
    for (int32_t i = 0; i < work->rules.count; i++) {
        const placement_rule *source = work->rules.at[i];
        if (may_forbid(source, reads, event)) {
            lehr_rule rule = source->basis.blank;
            for (int32_t v = 0; v < values.count; v++) {
                work->violations[v] +=
                    placement_judge(source, &rule, event, values.at[v], values.at[v]).violations;
            }
        }
    }
}

static lehr_status narrow_alone(narrowing *work, int32_t event, lehr_reads reads) {
    if (!any_may_forbid(work->rules, reads, event)) {
        return LEHR_OK;
    }
    const int32_t variable =
        reads == LEHR_TIME_ONLY ? lehr_time_variable(event) : lehr_room_variable(event);
    const lehr_indices values = work->context->problem->domains[variable].values;
    count_violations(work, event, reads, values);
    /* Going without is always clean, and must not push out every real value. */
    int32_t fewest = work->violations[values.count - 1];
    for (int32_t v = values.at[0] == LEHR_UNASSIGNED; v < values.count; v++) {
        fewest = work->violations[v] < fewest ? work->violations[v] : fewest;
    }
    for (int32_t v = 0; v < values.count; v++) {
        work->keep[v] = work->violations[v] <= fewest;
    }
    if (fewest > 0) {
        work->stuck[event] |= (uint8_t)(1U << reads);
    }
    return work->context->host->narrow(work->context, variable, work->keep);
}

static bool has_clean_partner(narrowing *work, int32_t event, int32_t variable, lehr_value value) {
    const bool is_time = variable == lehr_time_variable(event);
    const lehr_indices partners = work->context->problem->domains[variable ^ 1].values;
    for (int32_t p = 0; p < partners.count; p++) {
        work->pairs_asked++;
        if (placement_violations(work->rules, LEHR_TIME_AND_ROOM, event,
                                 is_time ? value : partners.at[p],
                                 is_time ? partners.at[p] : value) == 0) {
            return true;
        }
    }
    return false;
}

static lehr_status narrow_in_pairs(narrowing *work, int32_t event, int32_t variable) {
    if (work->pairs_asked > MAX_PAIRS || !any_may_forbid(work->rules, LEHR_TIME_AND_ROOM, event)) {
        return LEHR_OK;
    }
    const lehr_indices values = work->context->problem->domains[variable].values;
    bool any = false;
    for (int32_t v = 0; v < values.count; v++) {
        work->keep[v] = has_clean_partner(work, event, variable, values.at[v]);
        any |= work->keep[v];
    }
    if (!any) {
        work->stuck[event] |= 1U << LEHR_TIME_AND_ROOM;
        return LEHR_OK;
    }
    return work->context->host->narrow(work->context, variable, work->keep);
}

/* Rooms in pairs come last: times are fewer, and their turn finds every event that is stuck. */
static lehr_status narrow_all(narrowing *work, int32_t event_count) {
    lehr_status status = LEHR_OK;
    for (int32_t event = 0; status == LEHR_OK && event < event_count; event++) {
        (void)work->context->host->seconds_left(work->context); /* shows that this is no hang */
        status = narrow_alone(work, event, LEHR_TIME_ONLY);
        if (status == LEHR_OK) {
            status = narrow_alone(work, event, LEHR_ROOM_ONLY);
        }
        if (status == LEHR_OK) {
            status = narrow_in_pairs(work, event, lehr_time_variable(event));
        }
    }
    for (int32_t event = 0; status == LEHR_OK && event < event_count; event++) {
        status = narrow_in_pairs(work, event, lehr_room_variable(event));
    }
    return status;
}

/* A rule on times alone or rooms alone can now be broken only by the events that are stuck. */
static void survey_again(placement_rule *source, const uint8_t *stuck) {
    if (source->survey.complete && !source->survey.violated) {
        return;
    }
    if (source->definition.reads != LEHR_TIME_AND_ROOM) {
        source->survey = placement_take_survey(source, stuck);
        if (source->basis.combine != LEHR_MEAN || !source->survey.violated) {
            return;
        }
    }
    if (source->survey.complete) {
        source->survey = placement_take_survey(source, NULL);
    }
}

lehr_status placement_narrow(lehr_context *context, placement_rules hard) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const size_t most_values = (size_t)timetable->time_count + (size_t)timetable->room_count + 1;
    const size_t variable_count = 2 * (size_t)timetable->event_count;
    narrowing work = {.context = context,
                      .rules = hard,
                      .violations = LEHR_NEW(context, int32_t, most_values),
                      .keep = LEHR_NEW(context, bool, most_values),
                      .stuck = LEHR_NEW(context, uint8_t, timetable->event_count)};
    lehr_domain *domains = LEHR_NEW(context, lehr_domain, variable_count);
    dead_ends *ends = LEHR_NEW(context, dead_ends, 1);
    if (!work.violations || !work.keep || !work.stuck || !domains || !ends) {
        return LEHR_NO_MEMORY;
    }
    memcpy(domains, context->problem->domains, variable_count * sizeof *domains);
    *ends = (dead_ends){.rules = hard, .domains = domains, .stuck = work.stuck};
    const lehr_status status = narrow_all(&work, timetable->event_count);
    for (int32_t i = 0; status == LEHR_OK && i < hard.count; i++) {
        hard.at[i]->dead_ends = ends;
        survey_again(hard.at[i], work.stuck);
    }
    return status;
}
