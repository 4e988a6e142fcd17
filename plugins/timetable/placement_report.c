/* Puts a placement rule's violations, and the events that it leaves no place, into words. */
#include "placement.h"

typedef struct explainer {
    lehr_rule rule;      /* first, so that a judge's pointer leads here */
    lehr_report *report; /* NULL to keep the reason only */
    const lehr_value *values;
    int32_t event;
    lehr_phrase reason;
} explainer;

/* " with L004 and L027", or nothing */
static lehr_phrase lecturers_text(const lehr_timetable *timetable, const lehr_event *event) {
    const lehr_rule unlimited = {.timetable = timetable};
    lehr_phrase phrase = {{0}};
    LEHR_FOR_EACH (lecturer, LEHR_LECTURER, &unlimited, event) {
        lehr_phrase_add(&phrase, "%s%s", phrase.text[0] ? " and " : " with ", lecturer->id);
    }
    return phrase;
}

static lehr_phrase subject_of(const lehr_timetable *timetable, const lehr_event *event,
                              const lehr_resource *named) {
    const lehr_resource *resource = named ? named : &timetable->resources[event->course];
    return lehr_subject_text(resource->kind, resource->id);
}

LEHR_PRINTF(2, 3) static void explain(lehr_rule *rule, const char *format, ...) {
    explainer *inner = (explainer *)rule;
    if (inner->report && inner->report->items_only) {
        inner->report->add(inner->report, (lehr_indices){&inner->event, 1}, NULL, "%s", "");
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    inner->reason = reason_text(format, arguments);
    va_end(arguments);
    if (inner->report) {
        const lehr_event *event = &rule->timetable->events[inner->event];
        inner->report->add(
            inner->report, (lehr_indices){&inner->event, 1},
            subject_of(rule->timetable, event, rule->subject).text, "%s%s is on %s: %s",
            lehr_event_text(event).text, lecturers_text(rule->timetable, event).text,
            lehr_place_text(rule->timetable, inner->values, inner->event).text, inner->reason.text);
    }
    rule->subject = NULL;
}

void placement_list_violations(const placement_rule *source, const lehr_value *values,
                               lehr_report *report) {
    explainer inner = {.rule = source->basis.blank, .report = report, .values = values};
    inner.rule.explain = explain;
    for (int32_t i = 0; i < source->basis.events.count; i++) {
        inner.event = source->basis.events.at[i];
        placement_judge_in(source, &inner.rule, values, inner.event);
    }
}

typedef struct dead_end {
    const dead_ends *all;
    int32_t event;
    lehr_reads reads;
    places offered;
} dead_end;

/* Where times and rooms fail only together, the rules on either alone have a part in it too. */
static bool takes_part(const dead_end *end, const placement_rule *source) {
    return end->reads == LEHR_TIME_AND_ROOM || source->reads == end->reads;
}

static bool forbids(const placement_rule *source, int32_t event, lehr_value time, lehr_value room) {
    lehr_rule rule = source->basis.blank;
    return sorted_has(source->basis.events, event) &&
           placement_judge(source, &rule, event, time, room).violations > 0;
}

enum { MAX_CULPRITS = 16 };

typedef struct culprits {
    const placement_rule *at[MAX_CULPRITS];
    int32_t count;
} culprits;

/* Finds a place that the culprits allow, but for the one at `spared`. */
static bool find_way_out(const dead_end *end, const culprits *found, int32_t spared,
                         lehr_value *time, lehr_value *room) {
    for (int32_t t = 0; t < end->offered.times.count; t++) {
        for (int32_t r = 0; r < end->offered.rooms.count; r++) {
            *time = end->offered.times.at[t];
            *room = end->offered.rooms.at[r];
            bool allowed = true;
            for (int32_t i = 0; allowed && i < found->count; i++) {
                allowed = i == spared || !forbids(found->at[i], end->event, *time, *room);
            }
            if (allowed) {
                return true;
            }
        }
    }
    return false;
}

/* Rules that together leave no place, and none of which can be spared. None if there is a place. */
static culprits find_culprits(const dead_end *end) {
    const rule_list rules = end->all->rules;
    culprits found = {.count = 0};
    lehr_value time = 0;
    lehr_value room = 0;
    while (find_way_out(end, &found, -1, &time, &room)) {
        int32_t i = 0;
        while (i < rules.count && !(takes_part(end, placement_rule_at(rules, i)) &&
                                    forbids(placement_rule_at(rules, i), end->event, time, room))) {
            i++;
        }
        if (i == rules.count || found.count == MAX_CULPRITS) {
            return (culprits){.count = 0};
        }
        found.at[found.count++] = placement_rule_at(rules, i);
    }
    for (int32_t i = found.count - 1; i >= 0; i--) {
        if (!find_way_out(end, &found, i, &time, &room)) {
            found.at[i] = found.at[--found.count];
        }
    }
    return found;
}

/* " in B2-R1, for example, it has 45 students but the room seats 30". The largest room tells the
 * most. */
static lehr_phrase example_text(const dead_end *end, const placement_rule *source) {
    const lehr_timetable *timetable = source->basis.blank.timetable;
    const lehr_value time = end->offered.times.at[0];
    lehr_value room = end->offered.rooms.at[end->offered.rooms.count - 1];
    for (int32_t r = 0; r < end->offered.rooms.count; r++) {
        const lehr_value other = end->offered.rooms.at[r];
        if (other >= 0 && timetable->rooms[other].capacity > timetable->rooms[room].capacity) {
            room = other;
        }
    }
    explainer inner = {.rule = source->basis.blank};
    inner.rule.explain = explain;
    placement_judge(source, &inner.rule, end->event, time, room);
    lehr_phrase phrase = {{0}};
    if (time != LEHR_UNASSIGNED) {
        lehr_phrase_add(&phrase, " on %s", lehr_time_text(timetable, &timetable->times[time]).text);
    }
    if (room != LEHR_UNASSIGNED) {
        lehr_phrase_add(&phrase, " in %s", timetable->rooms[room].id);
    }
    lehr_phrase_add(&phrase, ", for example, %s", inner.reason.text);
    return phrase;
}

static void report_dead_end(const dead_end *end, const culprits *found, lehr_report *report) {
    static const char *const lacking[] = {[LEHR_TIME_AND_ROOM] = "start and room",
                                          [LEHR_TIME_ONLY] = "start",
                                          [LEHR_ROOM_ONLY] = "room"};
    lehr_phrase why = {{0}};
    if (found->count == 1) {
        lehr_phrase_add(&why, ":%s", example_text(end, found->at[0]).text);
    } else {
        lehr_phrase_add(&why, " under the rules");
        for (int32_t i = 0; i < found->count; i++) {
            const char *joint = i == found->count - 1 ? " and" : i > 0 ? "," : "";
            const lehr_context *rule = found->at[i]->basis.context;
            lehr_phrase_add(&why, "%s '%s'", joint, rule->name);
            if (rule->origin) {
                lehr_phrase_add(&why, " (%s)", rule->origin);
            }
        }
        lehr_phrase_add(&why, " together");
    }
    const lehr_timetable *timetable = found->at[0]->basis.blank.timetable;
    const lehr_event *event = &timetable->events[end->event];
    report->add(report, (lehr_indices){&end->event, 1}, subject_of(timetable, event, NULL).text,
                "%s%s has no possible %s%s", lehr_event_text(event).text,
                lecturers_text(timetable, event).text, lacking[end->reads], why.text);
}

/* Only the first of a dead end's culprits reports it. Every rule that concerns the event asks who
 * that is, so the answer is kept. */
void placement_list_dead_ends(const placement_rule *source, scratch_space *spare,
                              lehr_report *report) {
    const dead_ends *all = source->dead_ends;
    for (int32_t i = 0; all && i < source->basis.events.count; i++) {
        const int32_t event = source->basis.events.at[i];
        for (lehr_reads reads = LEHR_TIME_AND_ROOM; reads <= LEHR_ROOM_ONLY; reads++) {
            const dead_end end = {all, event, reads, placement_places(all->domains, event, reads)};
            const bool explained_better = reads == LEHR_TIME_AND_ROOM && all->stuck[event] > 1;
            const void **reporter = &spare->reporters[event][reads];
            if (!(all->stuck[event] >> reads & 1) || explained_better ||
                !takes_part(&end, source) || (*reporter && *reporter != source)) {
                continue;
            }
            const culprits found = find_culprits(&end);
            *reporter = found.count > 0 ? (const void *)found.at[0] : all;
            if (found.count > 0 && found.at[0] == source) {
                report_dead_end(&end, &found, report);
            }
        }
    }
}
