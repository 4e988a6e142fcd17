/* Asks a placement rule about every place in the domains, to learn how it can best be served. */
#include "placement.h"

/* Beyond this many calls of a judge, tables would take longer to fill than they save. */
enum { MAX_CALLS = 8 * 1000 * 1000 };

places placement_places(const lehr_domain *domains, int32_t event, lehr_reads reads) {
    static const int32_t unread = LEHR_UNASSIGNED;
    const lehr_indices any = {&unread, 1};
    return (places){reads == LEHR_ROOM_ONLY ? any : domains[lehr_time_variable(event)].values,
                    reads == LEHR_TIME_ONLY ? any : domains[lehr_room_variable(event)].values};
}

static void survey_event(const placement_rule *source, int32_t event, places all,
                         placement_survey *survey) {
    lehr_rule rule = source->basis.blank;
    const lehr_tally first =
        placement_judge(source, &rule, event, all.times.at[0], all.rooms.at[0]);
    survey->count += first.count;
    for (int32_t t = 0; t < all.times.count; t++) {
        for (int32_t r = 0; r < all.rooms.count; r++) {
            const lehr_tally tally =
                placement_judge(source, &rule, event, all.times.at[t], all.rooms.at[r]);
            survey->cost_varies |= tally.sum != first.sum || tally.violations != first.violations;
            survey->count_varies |= tally.count != first.count;
            survey->violated |= tally.violations > 0;
            survey->max_sum = tally.sum > survey->max_sum ? tally.sum : survey->max_sum;
        }
    }
}

placement_survey placement_take_survey(const placement_rule *source, const uint8_t *only) {
    const lehr_domain *domains = source->basis.context->problem->domains;
    const lehr_reads reads = source->definition.reads;
    placement_survey survey = {.complete = true};
    int64_t calls = 0;
    for (int32_t event = 0; event < source->basis.blank.timetable->event_count; event++) {
        if (!source->judged[event] || (only && !(only[event] >> reads & 1))) {
            continue;
        }
        const places all = placement_places(domains, event, reads);
        calls += (int64_t)all.times.count * all.rooms.count;
        /* What the room of an event costs that may lose its time depends on the time after all. */
        const bool hangs_on_time =
            reads == LEHR_ROOM_ONLY &&
            lehr_domain_has(&domains[lehr_time_variable(event)], LEHR_UNASSIGNED);
        if (calls > MAX_CALLS || hangs_on_time) {
            return (placement_survey){.complete = false};
        }
        survey_event(source, event, all, &survey);
    }
    return survey;
}
