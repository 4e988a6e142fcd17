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
    int32_t *counted;   /* per joint group: the class whose demand counts, plus 1; 0 between uses */
} checker;

static const lehr_domain *times_of(const clash_rule *rule, int32_t event) {
    return &rule->basis.context->problem->domains[lehr_time_variable(event)];
}

static const lehr_domain *rooms_of(const clash_rule *rule, int32_t event) {
    return &rule->basis.context->problem->domains[lehr_room_variable(event)];
}

static void mark_minutes(uint64_t *day, int32_t start, int32_t end) {
    for (int32_t minute = start; minute < end; minute = (minute | 63) + 1) {
        const uint64_t before_end = end / 64 > minute / 64 ? UINT64_MAX : lehr_bit(end) - 1;
        day[minute / 64] |= before_end & ~(lehr_bit(minute) - 1);
    }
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
            mark_minutes(&made->cover->words[(size_t)lehr_lowest_bit(days) * DAY_WORDS], start,
                         end);
        }
    }
}

/* The host gives equal domains one array, so comparing pointers finds them. */
static bool find_demands(checker *check, lehr_context *context) {
    const lehr_timetable *timetable = check->rule->timetable;
    const lehr_indices events = check->rule->basis.limits.events;
    for (int32_t i = 0; i < events.count; i++) {
        const int32_t event = events.at[i];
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

/* Of classes that are taught together, only the first needs time of its own. */
static bool needs_own_time(checker *check, int32_t event) {
    const int32_t *joint = check->rule->basis.joint;
    if (!joint || joint[event] == NONE) {
        return true;
    }
    int32_t *counted = &check->counted[joint[event]];
    const int32_t own = check->rule->timetable->events[event].course + 1;
    *counted = *counted ? *counted : own;
    return *counted == own;
}

/* Tries all the minutes that the events could use, and then those of each group by itself. */
static void check_load(checker *check, lehr_indices events, int32_t seats, const char *subject) {
    enum { MOST_GROUPS_TRIED = 24 };
    if (check->rule->per) {
        return;
    }
    const int32_t *joint = check->rule->basis.joint;
    minutes all = {{0}};
    int32_t present_count = 0;
    for (int32_t i = 0; i < events.count; i++) {
        const int32_t group = check->demand_of[events.at[i]];
        if (needs_own_time(check, events.at[i]) && check->tally[group]++ == 0) {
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
    for (int32_t i = 0; joint && i < events.count; i++) {
        if (joint[events.at[i]] != NONE) {
            check->counted[joint[events.at[i]]] = 0;
        }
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
    const lehr_timetable *timetable = check->rule->basis.blank.timetable;
    const lehr_phrase subject = lehr_subject_text(kind, id);
    const lehr_time *time = &timetable->times[times_of(check->rule, a)->values.at[0]];
    check->report->add(check->report, (lehr_indices){(const int32_t[]){a, b}, 2}, subject.text,
                       "%s: %s and %s are fixed to times that overlap (%s)", subject.text,
                       lehr_event_text(&timetable->events[a]).text,
                       lehr_event_text(&timetable->events[b]).text,
                       lehr_time_text(timetable, time).text);
}

/* The first later rival that an event cannot avoid, or NONE. */
static int32_t first_fixed_rival(const clash_rule *rule, int32_t event) {
    int32_t first = NONE;
    for (sharer_walk walk = {0}; clash_next_sharer(rule, event, &walk);) {
        const int32_t other = walk.other;
        if (other > event && (first == NONE || other < first) &&
            clash_keeps_apart(rule, event, other) && always_overlap(rule, event, other)) {
            first = other;
        }
    }
    return first;
}

static void check_resource(checker *check, const lehr_resource *resource) {
    int32_t count = 0;
    for (int32_t j = 0; j < resource->events.count; j++) {
        if (rule_covers(&check->rule->basis, resource->events.at[j])) {
            check->chosen[count++] = resource->events.at[j];
        }
    }
    if (count > 1) {
        check_load(check, (lehr_indices){check->chosen, count}, 1,
                   lehr_subject_text(resource->kind, resource->id).text);
    }
}

static void check_resources(checker *check, lehr_context *context) {
    const clash_rule *rule = check->rule;
    const lehr_indices events = rule->basis.limits.events;
    index_list resources = {0};
    if (!list_resources(context, events, rule->definition.of, &resources)) {
        return;
    }
    for (int32_t i = 0; i < resources.count; i++) {
        check_resource(check, &rule->timetable->resources[resources.at[i]]);
    }
    for (int32_t i = 0; i < events.count; i++) {
        const int32_t rival = first_fixed_rival(rule, events.at[i]);
        if (rival != NONE) {
            const lehr_resource *resource = shared_resource(rule, events.at[i], rival);
            report_pair(check, events.at[i], rival, resource->kind, resource->id);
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
    const lehr_indices events = rule->basis.limits.events;
    for (int32_t i = 0; i < kind->values.count; i++) {
        if (!scope_has_room(&rule->basis.limits, kind->values.at[i])) {
            return;
        }
    }
    for (int32_t i = 0; i < events.count; i++) {
        if (is_within(rooms_of(rule, events.at[i]), kind)) {
            check->chosen[count++] = events.at[i];
        }
    }
    check_load(check, (lehr_indices){check->chosen, count}, kind->values.count,
               rooms_text(rule->timetable, kind->values).text);
    for (int32_t i = 0; i < count && kind->values.count == 1; i++) {
        for (int32_t j = i + 1; j < count; j++) {
            if (clash_keeps_apart(rule, check->chosen[i], check->chosen[j]) &&
                always_overlap(rule, check->chosen[i], check->chosen[j])) {
                report_pair(check, check->chosen[i], check->chosen[j], LEHR_ROOM,
                            rule->timetable->rooms[kind->values.at[0]].id);
                break;
            }
        }
    }
}

static void check_rooms(checker *check, lehr_context *context) {
    const clash_rule *rule = check->rule;
    const lehr_indices events = rule->basis.limits.events;
    const int32_t **seen = LEHR_NEW(context, const int32_t *, events.count);
    int32_t seen_count = 0;
    for (int32_t e = 0; seen && e < events.count; e++) {
        const lehr_domain *kind = rooms_of(rule, events.at[e]);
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
    const clash_rule *rule = own->rule;
    const int32_t events = rule->basis.limits.events.count;
    checker check = {.rule = rule,
                     .report = report,
                     .words = (size_t)rule->timetable->day_count * DAY_WORDS,
                     .demands = LEHR_NEW(own->context, demand, events),
                     .demand_of = own->spare->per_event,
                     .tally = LEHR_NEW(own->context, int32_t, events),
                     .present = LEHR_NEW(own->context, int32_t, events),
                     .chosen = own->spare->events,
                     .counted = own->spare->zeros};
    if (!check.demands || !check.tally || !check.present || !find_demands(&check, own->context)) {
        return;
    }
    if (clash_is_about_rooms(rule)) {
        check_rooms(&check, own->context);
    } else if (rule->basis.limits.rooms.count == 0) {
        check_resources(&check, own->context);
    }
}
