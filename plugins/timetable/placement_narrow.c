/* Takes what the hard placement rules forbid out of the domains. Where they forbid everything, the
 * values with the fewest violations stay. */
#include "placement.h"

/* A large university cannot afford to ask about all its pairs of time and room. */
enum { MAX_PAIRS = 10 * 1000 * 1000 };

typedef struct narrowing {
    lehr_context *context;
    rule_index rules[READS_COUNT]; /* those that may forbid something */
    int64_t *violations;           /* by value, from -1 */
    bool *keep;                    /* per value of the domain at hand */
    uint8_t *stuck;
    int64_t pairs_asked;
} narrowing;

static lehr_status narrow_alone(narrowing *work, int32_t event, lehr_reads reads) {
    const int32_t variable =
        reads == LEHR_TIME_ONLY ? lehr_time_variable(event) : lehr_room_variable(event);
    if (!rule_index_has(&work->rules[reads], event)) {
        return LEHR_OK;
    }
    const lehr_indices values = work->context->problem->domains[variable].values;
    const int64_t *violations = work->violations;
    placement_fill_row(&work->rules[reads], NULL, event, LEHR_UNASSIGNED, values, work->violations);
    /* Going without is always clean, and must not push out every real value. */
    int64_t fewest = violations[values.at[values.count - 1]];
    for (int32_t v = values.at[0] == LEHR_UNASSIGNED; v < values.count; v++) {
        fewest = violations[values.at[v]] < fewest ? violations[values.at[v]] : fewest;
    }
    for (int32_t v = 0; v < values.count; v++) {
        work->keep[v] = violations[values.at[v]] <= fewest;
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
        if (placement_allowed(&work->rules[LEHR_TIME_AND_ROOM], event,
                              is_time ? value : partners.at[p], is_time ? partners.at[p] : value)) {
            return true;
        }
    }
    return false;
}

static lehr_status narrow_in_pairs(narrowing *work, int32_t event, int32_t variable) {
    if (work->pairs_asked > MAX_PAIRS || !rule_index_has(&work->rules[LEHR_TIME_AND_ROOM], event)) {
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

static bool may_forbid(const rule_basis *basis) {
    const placement_survey *survey = &((const placement_rule *)basis)->survey;
    return survey->violated || !survey->complete;
}

/* A rule on times alone or rooms alone can now be broken only by the events that are stuck. */
static void survey_again(placement_rule *source, const uint8_t *stuck, bool pairs_are_few) {
    if (!may_forbid(&source->basis)) {
        return;
    }
    if (source->reads == LEHR_TIME_AND_ROOM) {
        source->survey = pairs_are_few ? placement_take_survey(source, NULL)
                                       : placement_take_short_survey(source);
        return;
    }
    source->survey = placement_take_survey(source, stuck);
    if (source->survey.complete && source->survey.violated && source->basis.combine == LEHR_MEAN) {
        source->survey = placement_take_survey(source, NULL);
    }
}

lehr_status placement_narrow(lehr_context *context, rule_list hard) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const size_t most_values = (size_t)timetable->time_count + (size_t)timetable->room_count + 1;
    const size_t variable_count = 2 * (size_t)timetable->event_count;
    narrowing work = {.context = context,
                      .violations = LEHR_NEW(context, int64_t, most_values),
                      .keep = LEHR_NEW(context, bool, most_values),
                      .stuck = LEHR_NEW(context, uint8_t, timetable->event_count)};
    lehr_domain *domains = LEHR_NEW(context, lehr_domain, variable_count);
    dead_ends *ends = LEHR_NEW(context, dead_ends, 1);
    if (!work.violations || !work.keep || !work.stuck || !domains || !ends) {
        return LEHR_NO_MEMORY;
    }
    work.violations++;
    const rule_list strict = rule_list_where(context, hard, may_forbid);
    if (!strict.at || placement_index_rules(context, strict, work.rules) != LEHR_OK) {
        return LEHR_NO_MEMORY;
    }
    memcpy(domains, context->problem->domains, variable_count * sizeof *domains);
    *ends = (dead_ends){.rules = hard, .domains = domains, .stuck = work.stuck};
    const lehr_status status = narrow_all(&work, timetable->event_count);
    const bool pairs_are_few = placement_pairs_are_few(context, &work.rules[LEHR_TIME_AND_ROOM]);
    for (int32_t i = 0; status == LEHR_OK && i < hard.count; i++) {
        placement_rule_at(hard, i)->dead_ends = ends;
        survey_again(placement_rule_at(hard, i), work.stuck, pairs_are_few);
    }
    return status;
}
