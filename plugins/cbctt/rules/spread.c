#include "spread.h"

/* A place is a day or a room. A course costs its `excess`, where that is above 0. */
typedef struct spread {
    const cbctt_instance *instance;
    spread_over over; /* also the lowest bit of the variables that matter */
    int32_t step;     /* what one more place adds to the excess */
    size_t place_count;
    int32_t *place_of;  /* per value */
    int32_t *course_of; /* per event */
    int32_t *excess;    /* per course */
    int32_t *lectures;  /* per course and place */
    int32_t *seen_in;   /* per place, for evaluate: the last course there */
} spread;

lehr_status spread_create(lehr_context *context, spread_over over, void **self) {
    const cbctt_instance *instance = cbctt_instance_of(context);
    const lehr_timetable *timetable = &instance->draft.timetable;
    const bool days = over == OVER_DAYS;
    const int32_t value_count = days ? timetable->time_count : timetable->room_count;
    const size_t places = (size_t)(days ? timetable->day_count : timetable->room_count);
    spread *rule = *self = LEHR_NEW(context, spread, 1);
    if (!rule) {
        return LEHR_NO_MEMORY;
    }
    *rule =
        (spread){.instance = instance,
                 .over = over,
                 .step = days ? -1 : 1,
                 .place_count = places,
                 .place_of = LEHR_NEW(context, int32_t, value_count),
                 .course_of = LEHR_NEW(context, int32_t, timetable->event_count),
                 .excess = LEHR_NEW(context, int32_t, instance->course_count),
                 .lectures = LEHR_NEW(context, int32_t, (size_t)instance->course_count * places),
                 .seen_in = LEHR_NEW(context, int32_t, places)};
    if (!rule->place_of || !rule->course_of || !rule->excess || !rule->lectures || !rule->seen_in) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t value = 0; value < value_count; value++) {
        rule->place_of[value] = days ? value / instance->periods_per_day : value;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        rule->course_of[event] = timetable->events[event].course;
    }
    return LEHR_OK;
}

static int32_t excess_with(const spread *rule, int32_t course, int32_t places) {
    return rule->over == OVER_DAYS ? rule->instance->courses[course].min_days - places : places - 1;
}

static lehr_value value_of(const spread *rule, const lehr_value *values, int32_t event) {
    return rule->over == OVER_DAYS ? lehr_time_of(values, event) : lehr_room_of(values, event);
}

LEHR_INLINE void add_change(lehr_tally *tally, int32_t before, int32_t after) {
    tally->sum += (after > 0 ? after : 0) - (before > 0 ? before : 0);
    tally->violations += (after > 0) - (before > 0);
}

static void explain(const spread *rule, int32_t number, int32_t places, lehr_report *report) {
    const cbctt_course *course = &rule->instance->courses[number];
    const lehr_indices events = cbctt_course_events(rule->instance, number);
    const lehr_phrase subject = lehr_subject_text(LEHR_COURSE, course->name);
    if (rule->over == OVER_DAYS) {
        report->add(report, events, subject.text, "%s meets on only %d of at least %d days",
                    subject.text, places, course->min_days);
    } else {
        report->add(report, events, subject.text, "%s uses %d rooms", subject.text, places);
    }
}

lehr_tally spread_evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const spread *rule = self;
    lehr_tally tally = {0};
    memset(rule->seen_in, -1, rule->place_count * sizeof *rule->seen_in);
    for (int32_t course = 0; course < rule->instance->course_count; course++) {
        const lehr_indices events = cbctt_course_events(rule->instance, course);
        int32_t places = 0;
        for (int32_t i = 0; i < events.count; i++) {
            const lehr_value value = value_of(rule, values, events.at[i]);
            if (value != LEHR_UNASSIGNED) {
                places += rule->seen_in[rule->place_of[value]] != course;
                rule->seen_in[rule->place_of[value]] = course;
            }
        }
        const int32_t excess = excess_with(rule, course, places);
        add_change(&tally, 0, excess);
        if (report && excess > 0) {
            explain(rule, course, places, report);
        }
    }
    return tally;
}

LEHR_INLINE int32_t *lectures_at(const spread *rule, int32_t course, lehr_value value) {
    return &rule->lectures[(size_t)course * rule->place_count + (size_t)rule->place_of[value]];
}

void spread_reset(void *self, const lehr_value *values) {
    const spread *rule = self;
    const int32_t course_count = rule->instance->course_count;
    memset(rule->lectures, 0, (size_t)course_count * rule->place_count * sizeof *rule->lectures);
    for (int32_t course = 0; course < course_count; course++) {
        const lehr_indices events = cbctt_course_events(rule->instance, course);
        int32_t places = 0;
        for (int32_t i = 0; i < events.count; i++) {
            places += (*lectures_at(rule, course, value_of(rule, values, events.at[i])))++ == 0;
        }
        rule->excess[course] = excess_with(rule, course, places);
    }
}

/* Makes the move in the counts, or takes it back. */
LEHR_INLINE lehr_tally apply(const spread *rule, const lehr_move *move, bool forwards) {
    lehr_tally tally = {0};
    for (const lehr_change *change = move->changes; change < move->changes + move->count;
         change++) {
        if ((change->variable & 1) == (int32_t)rule->over) {
            const int32_t course = rule->course_of[change->variable >> 1];
            const int32_t before = rule->excess[course];
            const bool left =
                --*lectures_at(rule, course, forwards ? change->from : change->to) == 0;
            const bool came =
                ++*lectures_at(rule, course, forwards ? change->to : change->from) == 1;
            rule->excess[course] += rule->step * (came - left);
            add_change(&tally, before, rule->excess[course]);
        }
    }
    return tally;
}

static lehr_tally try_out(const spread *rule, const lehr_move *move) {
    const lehr_tally tally = apply(rule, move, true);
    apply(rule, move, false);
    return tally;
}

/* Lectures of different courses do not affect each other, so most moves need no write. */
lehr_tally spread_delta(void *self, const lehr_move *move) {
    const spread *rule = self;
    lehr_tally tally = {0};
    uint64_t maybe_seen = 0;
    for (const lehr_change *change = move->changes; change < move->changes + move->count;
         change++) {
        if ((change->variable & 1) != (int32_t)rule->over) {
            continue;
        }
        const int32_t course = rule->course_of[change->variable >> 1];
        if (maybe_seen & lehr_bit(course)) {
            return try_out(rule, move);
        }
        maybe_seen |= lehr_bit(course);
        const int32_t *from = lectures_at(rule, course, change->from);
        const int32_t *to = lectures_at(rule, course, change->to);
        const int32_t more_places = (from != to) * ((*to == 0) - (*from == 1));
        add_change(&tally, rule->excess[course], rule->excess[course] + rule->step * more_places);
    }
    return tally;
}

void spread_commit(void *self, const lehr_move *move) {
    apply(self, move, true);
}
