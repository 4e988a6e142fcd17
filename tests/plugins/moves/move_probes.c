/* Parts that check the occupancy index and the proposed moves against plain loops over all pairs.
 * They assume that lecturers, cohorts and rooms may not clash. */
#include <lehr/occupancy.h>
#include <lehr/plugin.h>

typedef struct probe {
    lehr_context *context;
    const lehr_timetable *timetable;
    const lehr_occupancy *now;
    int32_t *found;
} probe;

static lehr_status create(lehr_context *context, void **self) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    probe *made = *self = LEHR_NEW(context, probe, 1);
    if (!made) {
        return LEHR_NO_MEMORY;
    }
    *made = (probe){context, timetable, lehr_occupancy_of(context),
                    LEHR_NEW(context, int32_t, timetable->event_count)};
    return made->now && made->found ? LEHR_OK : LEHR_NO_MEMORY;
}

static bool share_people(const lehr_timetable *timetable, int32_t a, int32_t b) {
    const lehr_indices own = timetable->events[a].resources;
    for (int32_t i = 0; i < own.count; i++) {
        if ((timetable->resources[own.at[i]].kind & (LEHR_LECTURER | LEHR_COHORT)) &&
            lehr_indices_have(timetable->events[b].resources, own.at[i])) {
            return true;
        }
    }
    return false;
}

static bool is_during(const probe *own, const lehr_value *values, int32_t event, lehr_value time) {
    const lehr_time *times = own->timetable->times;
    return lehr_times_overlap(&times[lehr_time_of(values, event)], &times[time]);
}

static void audit(void *self, const lehr_search *search, lehr_move *move) {
    (void)move;
    const probe *own = self;
    const int32_t count = own->timetable->event_count;
    const int32_t event = lehr_random_below(search->random, count);
    const lehr_value time = lehr_random_below(search->random, own->timetable->time_count);
    const lehr_value room = lehr_random_below(search->random, own->timetable->room_count);
    const lehr_indices listed = {own->found,
                                 lehr_clashing(own->now, event, time, own->found, count)};
    lehr_occupants expected = {0, 0};
    bool right = true;
    for (int32_t other = 0; other < count; other++) {
        const bool overlaps = other != event && is_during(own, search->values, other, time);
        right &= lehr_indices_have(listed, other) ==
                 (overlaps && share_people(own->timetable, event, other));
        if (overlaps && lehr_room_of(search->values, other) == room) {
            expected = (lehr_occupants){expected.count + 1, other};
        }
    }
    const lehr_occupants there = lehr_room_blockers(own->now, event, time, room);
    if (!right || there.count != expected.count ||
        (there.count == 1 && there.event != expected.event)) {
        own->context->host->fail(own->context, LEHR_BAD_PLUGIN, "the index is wrong");
    }
}

static bool applies_if_as_told(void *self, const lehr_search *search) {
    (void)search;
    const probe *own = self;
    return (own->now->occupants != NULL) == own->context->options[0].flag;
}

static lehr_tally nothing(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    (void)values;
    (void)report;
    return (lehr_tally){0};
}

static lehr_tally refuse_clashes(void *self, const lehr_move *move) {
    const probe *own = self;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = move->changes[i].variable / 2;
        const lehr_value room = lehr_room_of(move->after, event);
        for (int32_t other = 0; other < own->timetable->event_count; other++) {
            if (other != event &&
                is_during(own, move->after, other, lehr_time_of(move->after, event)) &&
                (share_people(own->timetable, event, other) ||
                 (room != LEHR_UNASSIGNED && lehr_room_of(move->after, other) == room))) {
                own->context->host->fail(own->context, LEHR_BAD_PLUGIN, "a clash was proposed");
            }
        }
    }
    return (lehr_tally){0};
}

static const lehr_generator audit_index = {
    .size = sizeof(lehr_generator),
    .name = "Audit Index",
    .options = LEHR_OPTIONS({"tables", LEHR_FLAG, "true", .help = "Whether to expect tables"}),
    .flags = LEHR_OFF_BY_DEFAULT,
    .create = create,
    .applies = applies_if_as_told,
    .propose = audit,
};

static const lehr_constraint no_clash_proposed = {
    LEHR_SCORER(.create = create, .evaluate = nothing, .delta = refuse_clashes),
    .name = "No Clash Proposed",
    .flags = LEHR_OFF_BY_DEFAULT,
};

LEHR_PLUGIN(.name = "move-probes", .version = "1",
            .constraints = LEHR_LIST(lehr_constraint, &no_clash_proposed),
            .generators = LEHR_LIST(lehr_generator, &audit_index));
