/* A plugin as one was written for ABI 1.0, with a part of each common kind. */
#include <lehr/occupancy.h>
#include <lehr/rules.h>

static void judge_start(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, meeting->start < rule->options[0].integer, "it starts early");
}

static const lehr_constraint early = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge_start),
    .name = "Old Placement",
    .options = LEHR_OPTIONS({"before", LEHR_CLOCK, "10:00", .help = "What is early"}),
};

static void judge_day(lehr_rule *rule, const lehr_schedule *day) {
    lehr_charge(rule, day->count - 1, "%s has %d classes", day->resource->id, day->count);
}

static const lehr_constraint busy = {
    LEHR_RESOURCE_RULE(.of = LEHR_LECTURER, .judge = judge_day),
    .name = "Old Resource",
};

static const lehr_constraint together = {LEHR_CLASH_RULE(.of = LEHR_PROGRAMME),
                                         .name = "Old Clash"};

static lehr_tally count_in_first_room(void *self, const lehr_value *values, lehr_report *report) {
    (void)report;
    lehr_tally tally = {0};
    for (int32_t event = 0; event < lehr_timetable_of(self)->event_count; event++) {
        tally.violations += lehr_room_of(values, event) == 0;
    }
    tally.sum = tally.violations;
    return tally;
}

static lehr_tally change_in_first_room(void *self, const lehr_move *move) {
    (void)self;
    lehr_tally tally = {0};
    for (int32_t i = 0; i < move->count; i++) {
        const lehr_change change = move->changes[i];
        tally.violations += (change.variable % 2) * ((change.to == 0) - (change.from == 0));
    }
    tally.sum = tally.violations;
    return tally;
}

static const lehr_constraint first_room = {
    LEHR_SCORER(.evaluate = count_in_first_room, .delta = change_in_first_room),
    .name = "Old Delta",
    .needs = LEHR_TIMETABLE,
};

typedef struct shifter {
    const lehr_problem *problem;
    const lehr_occupancy *now;
} shifter;

static lehr_status create_shifter(lehr_context *context, void **self) {
    shifter *made = *self = LEHR_NEW(context, shifter, 1);
    if (made) {
        *made = (shifter){context->problem, lehr_occupancy_of(context)};
    }
    return made && made->now ? LEHR_OK : LEHR_NO_MEMORY;
}

static void shift(void *self, const lehr_search *search, lehr_move *move) {
    const shifter *own = self;
    const int32_t event = lehr_random_below(search->random, own->problem->item_count);
    const lehr_domain *times = &own->problem->domains[lehr_time_variable(event)];
    const lehr_value time = lehr_random_pick(search->random, times->values);
    if (!lehr_would_clash(own->now, event, time)) {
        lehr_move_set(move, lehr_time_variable(event), time);
    }
    if (search->preview(search, move).hard_violations > 0) {
        lehr_move_clear(move);
    }
}

static const lehr_generator old_move = {.size = sizeof(lehr_generator),
                                        .name = "Old Move",
                                        .needs = LEHR_TIMETABLE,
                                        .create = create_shifter,
                                        .propose = shift};

static bool hash_first_time(void *self, const lehr_value *values, uint64_t *signature) {
    (void)self;
    *signature = lehr_hash_pair(0, values[0]);
    return true;
}

static const lehr_signature old_signature = {
    .size = sizeof(lehr_signature), .name = "Old Signature", .compute = hash_first_time};

static lehr_status write_places(lehr_context *context, const lehr_export *output) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    FILE *stream = output->open(output, "old.txt");
    for (int32_t event = 0; stream && event < timetable->event_count; event++) {
        (void)fprintf(stream, "%s: %s\n", timetable->events[event].id,
                      lehr_place_text(timetable, output->values, event).text);
    }
    return stream ? LEHR_OK : LEHR_BAD_OUTPUT;
}

static const lehr_exporter old_exporter = {
    .size = sizeof(lehr_exporter), .name = "old", .needs = LEHR_TIMETABLE, .write = write_places};

LEHR_PLUGIN(.name = "old", .version = "1",
            .constraints = LEHR_LIST(lehr_constraint, &early, &busy, &together, &first_room),
            .generators = LEHR_LIST(lehr_generator, &old_move),
            .signatures = LEHR_LIST(lehr_signature, &old_signature),
            .exporters = LEHR_LIST(lehr_exporter, &old_exporter));
