/* Proofs that a clash rule cannot be met: too much teaching for the week, and fixed classes. */
#include "clash.h"

#include <lehr/timetable_text.h>

/* A set of minutes of the week, two days' worth per day so that late classes fit. */
enum { DAY_MINUTES = 2880, DAY_WORDS = DAY_MINUTES / 64, MOST_PAIRS_TRIED = 4096 };
typedef struct minutes {
    uint64_t words[LEHR_MAX_DAYS * DAY_WORDS];
} minutes;

/* What is known of a group of events that have the same time domain. */
typedef struct demand {
    const int32_t *domain;
    minutes *cover;   /* every minute that they could use */
    int64_t shortest; /* the minutes in a term that each needs at the least */
} demand;

typedef struct checker {
    const clash_rule *rule;
    lehr_report *report;
    size_t words;
    demand *demands;
    int32_t demand_count;
    int32_t *demand_of; /* per event */
    int32_t *tally;     /* per demand; zero between uses */
    int32_t *present;   /* the demands with a tally */
    int32_t *chosen;    /* events */
} checker;

static const lehr_domain *times_of(const clash_rule *rule, int32_t event) {
    return &rule->problem->domains[lehr_time_variable(event)];
}

static const lehr_domain *rooms_of(const clash_rule *rule, int32_t event) {
    return &rule->problem->domains[lehr_room_variable(event)];
}

static void measure_demand(const lehr_timetable *timetable, lehr_indices domain, demand *made) {
    made->shortest = domain.at[0] == LEHR_UNASSIGNED ? 0 : INT64_MAX;
    for (int32_t i = domain.at[0] == LEHR_UNASSIGNED; i < domain.count; i++) {
        const lehr_time *time = &timetable->times[domain.at[i]];
        const int32_t start = time->start > 0 ? time->start : 0;
        const int32_t end = time->end < DAY_MINUTES ? time->end : DAY_MINUTES;
        const int64_t length = (int64_t)(end > start ? end - start : 0) *
                               lehr_bit_count(time->days) * lehr_bit_count(time->weeks);
        made->shortest = length < made->shortest ? length : made->shortest;
        for (uint32_t days = time->days; days; days &= days - 1) {
            uint64_t *day = &made->cover->words[(size_t)lehr_lowest_bit(days) * DAY_WORDS];
            for (int32_t minute = start; minute < end; minute++) {
                lehr_bit_set(day, minute);
            }
        }
    }
}

/* The host gives equal domains one array, so comparing pointers finds them. */
static bool find_demands(checker *check, lehr_context *context) {
    const lehr_timetable *timetable = check->rule->timetable;
    for (int32_t event = 0; event < timetable->event_count; event++) {
        const lehr_indices domain = times_of(check->rule, event)->values;
        int32_t found = 0;
        while (found < check->demand_count && check->demands[found].domain != domain.at) {
            found++;
        }
        if (found == check->demand_count) {
            demand *made = &check->demands[check->demand_count++];
            *made = (demand){.domain = domain.at, .cover = LEHR_NEW(context, minutes, 1)};
            if (!made->cover) {
                return false;
            }
            measure_demand(timetable, domain, made);
        }
        check->demand_of[event] = found;
    }
    return true;
}

static bool covers(const checker *check, const minutes *whole, const minutes *piece) {
    for (size_t w = 0; w < check->words; w++) {
        if (piece->words[w] & ~whole->words[w]) {
            return false;
        }
    }
    return true;
}

/* Whether the events that must fall within some minutes need more than `seats` times those. */
static bool overfills(checker *check, int32_t present_count, const minutes *within, int32_t seats,
                      lehr_indices events, const char *subject) {
    const lehr_timetable *timetable = check->rule->timetable;
    int64_t needed = 0;
    int64_t offered = 0;
    for (int32_t i = 0; i < present_count; i++) {
        const demand *group = &check->demands[check->present[i]];
        needed += covers(check, within, group->cover)
                      ? group->shortest * check->tally[check->present[i]]
                      : 0;
    }
    for (size_t w = 0; w < check->words; w++) {
        offered += (int64_t)lehr_bit_count(within->words[w]) * seats * timetable->week_count;
    }
    if (needed <= offered) {
        return false;
    }
    const double period = (double)timetable->period_minutes * timetable->week_count;
    check->report->add(check->report, events, subject,
                       "%s: classes that need %.4g periods a week have only %.4g to share", subject,
                       (double)needed / period, (double)offered / period);
    return true;
}

/* Tries all the minutes that the events could use, and then those of each group by itself. */
static void check_load(checker *check, lehr_indices events, int32_t seats, const char *subject) {
    enum { MOST_GROUPS_TRIED = 24 };
    minutes all = {{0}};
    int32_t present_count = 0;
    for (int32_t i = 0; i < events.count; i++) {
        const int32_t group = check->demand_of[events.at[i]];
        if (check->tally[group]++ == 0) {
            check->present[present_count++] = group;
            for (size_t w = 0; w < check->words; w++) {
                all.words[w] |= check->demands[group].cover->words[w];
            }
        }
    }
    bool proved = overfills(check, present_count, &all, seats, events, subject);
    for (int32_t i = 0; !proved && i < present_count && i < MOST_GROUPS_TRIED; i++) {
        proved = overfills(check, present_count, check->demands[check->present[i]].cover, seats,
                           events, subject);
    }
    for (int32_t i = 0; i < present_count; i++) {
        check->tally[check->present[i]] = 0;
    }
}

static bool always_overlap(const clash_rule *rule, int32_t a, int32_t b) {
    const lehr_indices first = times_of(rule, a)->values;
    const lehr_indices second = times_of(rule, b)->values;
    if ((int64_t)first.count * second.count > MOST_PAIRS_TRIED ||
        (first.at[0] | second.at[0]) < 0) {
        return false;
    }
    for (int32_t i = 0; i < first.count; i++) {
        for (int32_t j = 0; j < second.count; j++) {
            if (!lehr_times_overlap(&rule->timetable->times[first.at[i]],
                                    &rule->timetable->times[second.at[j]])) {
                return false;
            }
        }
    }
    return true;
}

/* One pair for each event is enough to name them all. */
static void report_pair(const checker *check, int32_t a, int32_t b, lehr_kind kind,
                        const char *id) {
    const lehr_timetable *timetable = check->rule->timetable;
    const lehr_phrase subject = lehr_subject_text(kind, id);
    const lehr_time *time = &timetable->times[times_of(check->rule, a)->values.at[0]];
    check->report->add(check->report, (lehr_indices){(const int32_t[]){a, b}, 2}, subject.text,
                       "%s: %s and %s are fixed to times that overlap (%s)", subject.text,
                       lehr_event_text(&timetable->events[a]).text,
                       lehr_event_text(&timetable->events[b]).text,
                       lehr_time_text(timetable, time).text);
}

static void check_resources(checker *check) {
    const clash_rule *rule = check->rule;
    for (int32_t i = 0; i < rule->timetable->resource_count; i++) {
        const lehr_resource *resource = &rule->timetable->resources[i];
        int32_t count = 0;
        for (int32_t j = 0; j < resource->events.count && (resource->kind & rule->scope.kinds);
             j++) {
            if (clash_in_scope(rule, resource->events.at[j])) {
                check->chosen[count++] = resource->events.at[j];
            }
        }
        if (count > 1) {
            check_load(check, (lehr_indices){check->chosen, count}, 1,
                       lehr_subject_text(resource->kind, resource->id).text);
        }
    }
    for (int32_t a = 0; a < rule->timetable->event_count; a++) {
        for (int32_t b = event_set_next(rule->rivals[a], a); b >= 0;
             b = event_set_next(rule->rivals[a], b)) {
            if (always_overlap(rule, a, b)) {
                const lehr_resource *resource = shared_resource(rule, a, b);
                report_pair(check, a, b, resource->kind, resource->id);
                break;
            }
        }
    }
}

static bool is_within(const lehr_domain *piece, const lehr_domain *whole) {
    for (size_t w = 0; w < lehr_words_for(piece->limit + 1); w++) {
        if (piece->members[w] & ~whole->members[w]) {
            return false;
        }
    }
    return true;
}

static lehr_phrase rooms_text(const lehr_timetable *timetable, lehr_indices rooms) {
    enum { NAMED = 4 };
    lehr_phrase phrase = lehr_subject_text(LEHR_ROOM, timetable->rooms[rooms.at[0]].id);
    for (int32_t i = 1; i < rooms.count && i < NAMED; i++) {
        lehr_phrase_add(&phrase, ", %s", timetable->rooms[rooms.at[i]].id);
    }
    if (rooms.count > NAMED) {
        lehr_phrase_add(&phrase, " and %d more", rooms.count - NAMED);
    }
    return phrase;
}

/* A kind of room is the set of rooms that some event is limited to. */
static void check_kind_of_room(checker *check, const lehr_domain *kind) {
    const clash_rule *rule = check->rule;
    int32_t count = 0;
    for (int32_t event = 0; event < rule->timetable->event_count; event++) {
        if (clash_in_scope(rule, event) && is_within(rooms_of(rule, event), kind)) {
            check->chosen[count++] = event;
        }
    }
    check_load(check, (lehr_indices){check->chosen, count}, kind->values.count,
               rooms_text(rule->timetable, kind->values).text);
    for (int32_t i = 0; i < count && kind->values.count == 1; i++) {
        for (int32_t j = i + 1; j < count; j++) {
            if (always_overlap(rule, check->chosen[i], check->chosen[j])) {
                report_pair(check, check->chosen[i], check->chosen[j], LEHR_ROOM,
                            rule->timetable->rooms[kind->values.at[0]].id);
                break;
            }
        }
    }
}

static void check_rooms(checker *check, lehr_context *context) {
    const clash_rule *rule = check->rule;
    const int32_t **seen = LEHR_NEW(context, const int32_t *, rule->timetable->event_count);
    int32_t seen_count = 0;
    for (int32_t event = 0; seen && event < rule->timetable->event_count; event++) {
        const lehr_domain *kind = rooms_of(rule, event);
        int32_t i = 0;
        while (i < seen_count && seen[i] != kind->values.at) {
            i++;
        }
        if (i == seen_count && kind->values.at[0] != LEHR_UNASSIGNED) {
            seen[seen_count++] = kind->values.at;
            check_kind_of_room(check, kind);
        }
    }
}

void clash_check(void *self, lehr_report *report) {
    const clash *own = self;
    const int32_t events = own->rule.timetable->event_count;
    checker check = {.rule = &own->rule,
                     .report = report,
                     .words = (size_t)own->rule.timetable->day_count * DAY_WORDS,
                     .demands = LEHR_NEW(own->context, demand, events),
                     .demand_of = LEHR_NEW(own->context, int32_t, events),
                     .tally = LEHR_NEW(own->context, int32_t, events),
                     .present = LEHR_NEW(own->context, int32_t, events),
                     .chosen = own->events};
    if (!check.demands || !check.demand_of || !check.tally || !check.present ||
        !find_demands(&check, own->context)) {
        return;
    }
    if (own->rule.rivals) {
        check_resources(&check);
    } else {
        check_rooms(&check, own->context);
    }
}
