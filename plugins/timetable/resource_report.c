/* Puts a resource rule's violations, and what it proves impossible, into words. */
#include "resource.h"

#include "group/violation_text.h"

/* "Lecturer L004 (Lecturer 4)" */
static lehr_phrase opening_text(lehr_phrase owner) {
    owner.text[0] = (char)(owner.text[0] - 'a' + 'A');
    return owner;
}

static lehr_indices blamed_events(resource_judge *judge) {
    const lehr_event *events = judge->judging.rule.timetable->events;
    const lehr_meeting *const *pair = judge->judging.rule.pair;
    const int32_t count = pair[0] && pair[1] ? 2 : judge->judging.schedule->count;
    for (int32_t i = 0; i < count; i++) {
        const lehr_meeting *meeting =
            pair[0] && pair[1] ? pair[i] : &judge->judging.schedule->meetings[i];
        judge->items[i] = (int32_t)(meeting->event - events);
    }
    return (lehr_indices){judge->items, count};
}

void resource_explain(lehr_rule *rule, const char *format, ...) {
    resource_judge *judge = (resource_judge *)rule;
    const lehr_schedule *schedule = judge->judging.schedule;
    const lehr_indices events = blamed_events(judge);
    rule->pair[0] = rule->pair[1] = NULL;
    if (judge->report->items_only) {
        judge->report->add(judge->report, events, NULL, "%s", "");
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    const lehr_phrase reason = reason_text(format, arguments);
    va_end(arguments);
    const lehr_resource *resource = schedule->resource;
    const lehr_phrase subject = resource ? lehr_subject_text(resource->kind, resource->id)
                                         : lehr_subject_text(LEHR_ROOM, schedule->room->id);
    lehr_phrase when = schedule_when_text(&judge->judging);
    if (judge->label[0]) {
        lehr_phrase_add(&when, ", for %s", judge->label);
    }
    judge->report->add(judge->report, events, subject.text, "%s%s: %s. Classes: %s",
                       opening_text(resource ? resource_text(resource) : subject).text, when.text,
                       reason.text, meetings_text(rule->timetable, judge->values, events).text);
}

typedef struct prover {
    lehr_rule rule; /* first, so that a check's pointer leads here */
    const lehr_resource *resource;
    lehr_report *report;
} prover;

LEHR_PRINTF(2, 3) static void explain_proof(lehr_rule *rule, const char *format, ...) {
    const prover *proof = (const prover *)rule;
    const lehr_resource *resource = proof->resource;
    va_list arguments;
    va_start(arguments, format);
    const lehr_phrase reason = reason_text(format, arguments);
    va_end(arguments);
    proof->report->add(proof->report, resource->events,
                       lehr_subject_text(resource->kind, resource->id).text, "%s: %s",
                       opening_text(resource_text(resource)).text, reason.text);
}

/* None where nothing is certain, because an event may go without a time or skip a week. */
static uint32_t open_days(const resource_rule *source, const lehr_resource *resource) {
    const lehr_timetable *timetable = source->basis.blank.timetable;
    const lehr_domain *domains = source->basis.context->problem->domains;
    uint32_t days = 0;
    uint64_t common_weeks = UINT64_MAX;
    for (int32_t i = 0; i < resource->events.count; i++) {
        const lehr_indices times = domains[lehr_time_variable(resource->events.at[i])].values;
        if (times.at[0] == LEHR_UNASSIGNED) {
            return 0;
        }
        for (int32_t t = 0; t < times.count; t++) {
            days |= timetable->times[times.at[t]].days;
            common_weeks &= timetable->times[times.at[t]].weeks;
        }
    }
    return common_weeks ? days : 0;
}

/* Puts an event on an otherwise empty schedule, at each of its times. */
static bool always_violates(const resource_rule *source, const lehr_resource *resource,
                            int32_t event) {
    const lehr_domain *domains = source->basis.context->problem->domains;
    const lehr_indices times = domains[lehr_time_variable(event)].values;
    bool violates = times.at[0] != LEHR_UNASSIGNED;
    for (int32_t t = 0; violates && t < times.count; t++) {
        lehr_rule rule = source->basis.blank;
        const lehr_meeting alone = meeting_at(rule.timetable, event, times.at[t], LEHR_UNASSIGNED);
        if (alone.time->days) {
            const bool by_day = source->definition.span == LEHR_EACH_DAY;
            const int32_t day = by_day ? lehr_lowest_bit(alone.time->days) : -1;
            source->definition.judge(&rule, &(lehr_schedule){resource, NULL, day, &alone, 1});
        }
        violates = rule.violations > 0;
    }
    return violates;
}

/* A rule's `check` counts all of a resource's events, so it is asked only where the rule sees all.
 */
static void check_resource(const resource_rule *source, const schedule_view *view,
                           lehr_report *report) {
    const lehr_resource_rule *definition = &source->definition;
    const lehr_resource *resource = &source->basis.blank.timetable->resources[view->owner];
    prover proof = {source->basis.blank, resource, report};
    proof.rule.explain = explain_proof;
    const bool tries_alone = definition->only_worsens && source->reads == LEHR_TIME_ONLY;
    for (int32_t i = 0; tries_alone && i < view->events.count; i++) {
        const int32_t event = view->events.at[i];
        lehr_charge(&proof.rule, always_violates(source, resource, event),
                    "%s alone breaks this rule at every start that is open to it",
                    lehr_event_text(&proof.rule.timetable->events[event]).text);
    }
    const uint32_t days = definition->check && !view->is_filtered ? open_days(source, resource) : 0;
    if (days) {
        definition->check(&proof.rule, resource, days);
    }
}

void resource_check(const resource_rule *source, lehr_report *report) {
    for (int32_t i = 0; i < source->views.count; i++) {
        if (source->views.at[i].kind != LEHR_ROOM) {
            check_resource(source, &source->views.at[i], report);
        }
    }
}
