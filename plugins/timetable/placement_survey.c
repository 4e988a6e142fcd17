/* Asks a placement rule about every place in the domains, to learn how it can best be served. */
#include "placement.h"

/* Beyond this many calls of a judge, tables would take longer to fill than they save. */
enum { MAX_CALLS = 8 * 1000 * 1000, MAX_PAIR_CELLS = 2 * MAX_CALLS };

places placement_places(const lehr_domain *domains, int32_t event, lehr_reads reads) {
    static const int32_t unread = LEHR_UNASSIGNED;
    const lehr_indices any = {&unread, 1};
    return (places){reads == LEHR_ROOM_ONLY ? any : domains[lehr_time_variable(event)].values,
                    reads == LEHR_TIME_ONLY ? any : domains[lehr_room_variable(event)].values};
}

static void note(placement_survey *survey, lehr_tally first, lehr_tally tally) {
    survey->cost_varies |= tally.sum != first.sum || tally.violations != first.violations;
    survey->count_varies |= tally.count != first.count;
    survey->violated |= tally.violations > 0;
    survey->max_sum = tally.sum > survey->max_sum ? tally.sum : survey->max_sum;
}

/* A rule whose scope has rooms charges nothing elsewhere, and is asked about those only. */
static void survey_event(const placement_rule *source, int32_t event, placement_survey *survey) {
    const lehr_domain *domains = source->basis.context->problem->domains;
    const places all = placement_places(domains, event, source->reads);
    const lehr_indices named = source->basis.limits.rooms;
    const lehr_indices rooms = named.count > 0 ? named : all.rooms;
    lehr_rule rule = source->basis.blank;
    const lehr_tally first =
        placement_judge(source, &rule, event, all.times.at[0], all.rooms.at[0]);
    survey->count += first.count;
    int32_t rooms_asked = 0;
    for (int32_t r = 0; r < rooms.count; r++) {
        if (named.count > 0 && !lehr_domain_has(&domains[lehr_room_variable(event)], rooms.at[r])) {
            continue;
        }
        rooms_asked++;
        for (int32_t t = 0; t < all.times.count; t++) {
            note(survey, first,
                 placement_judge(source, &rule, event, all.times.at[t], rooms.at[r]));
        }
    }
    if (rooms_asked < all.rooms.count) {
        note(survey, first, (lehr_tally){0});
    }
}

/* A row has a cell for each room from the event's first to its last. */
static int64_t pair_cells(const lehr_domain *domains, int32_t event) {
    const places all = placement_places(domains, event, LEHR_TIME_AND_ROOM);
    return (int64_t)all.times.count * (all.rooms.at[all.rooms.count - 1] - all.rooms.at[0] + 1);
}

bool placement_pairs_are_few(const lehr_context *context, const rule_index *rules) {
    int64_t cells = 0;
    for (int32_t event = 0; event < rules->event_count; event++) {
        cells += rule_index_has(rules, event) ? pair_cells(context->problem->domains, event) : 0;
    }
    return cells <= MAX_PAIR_CELLS;
}

static bool is_surveyed(const placement_rule *source, const uint8_t *only, int32_t event) {
    return !only || (only[event] >> source->reads & 1);
}

static bool can_survey(const placement_rule *source, const uint8_t *only) {
    const lehr_domain *domains = source->basis.context->problem->domains;
    const int32_t named_rooms = source->basis.limits.rooms.count;
    int64_t calls = 0;
    for (int32_t i = 0; i < source->basis.events.count; i++) {
        const int32_t event = source->basis.events.at[i];
        if (!is_surveyed(source, only, event)) {
            continue;
        }
        const places all = placement_places(domains, event, source->reads);
        calls += (int64_t)all.times.count * (named_rooms > 0 ? named_rooms : all.rooms.count);
        /* What the room of an event costs that may lose its time depends on the time after all. */
        if (source->reads == LEHR_ROOM_ONLY &&
            lehr_domain_has(&domains[lehr_time_variable(event)], LEHR_UNASSIGNED)) {
            return false;
        }
    }
    return calls <= MAX_CALLS;
}

static placement_survey take_survey(const placement_rule *source, const uint8_t *only,
                                    bool is_short) {
    placement_survey survey = {.complete = can_survey(source, only)};
    for (int32_t i = 0; survey.complete && i < source->basis.events.count; i++) {
        if (is_surveyed(source, only, source->basis.events.at[i])) {
            survey_event(source, source->basis.events.at[i], &survey);
            survey.complete = !(is_short && survey.cost_varies);
        }
    }
    return survey;
}

placement_survey placement_take_survey(const placement_rule *source, const uint8_t *only) {
    return take_survey(source, only, false);
}

placement_survey placement_take_short_survey(const placement_rule *source) {
    return take_survey(source, NULL, true);
}
