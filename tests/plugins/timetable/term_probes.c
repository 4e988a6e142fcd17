/* Rules that let a test reach the inside of the rungs, and rules with scorers of their own. */
#include "small_term.h"

#include "plugins/timetable/joint_classes.h"
#include "plugins/timetable/scope.h"

int64_t crowding_evaluations, crowding_deltas;

static lehr_status inspect(lehr_context *context, void **data) {
    (void)data;
    running_script->inspect(context);
    return LEHR_OK;
}

static lehr_status join_classes(lehr_context *context, void **data) {
    (void)data;
    scope limits;
    const lehr_status status = scope_read(context, &limits);
    return status == LEHR_OK ? joint_classes_add(context, limits.events) : status;
}

static void charge_nothing(lehr_rule *rule, const lehr_schedule *schedule) {
    (void)schedule;
    lehr_pass(rule);
}

static void charge_each(lehr_rule *rule, const lehr_schedule *schedule) {
    lehr_charge(rule, schedule->count, "%d meetings", schedule->count);
}

static void charge_seats(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, meeting->room->capacity, "by seats");
}

static lehr_status stay_idle(lehr_context *context, void **data) {
    (void)data;
    context->idle = true;
    return LEHR_OK;
}

static void never_judge(lehr_rule *rule, const lehr_meeting *meeting) {
    (void)rule;
    (void)meeting;
    cr_assert_fail("an idle rule was asked");
}

static bool never_concern(const lehr_rule *rule, const lehr_resource *resource) {
    (void)resource;
    never_judge(NULL, NULL);
    return rule != NULL;
}

/* Each two meetings that have the same time cost 1. */
typedef struct crowding {
    int32_t now[TIME_COUNT + 1], tried[TIME_COUNT + 1]; /* per time + 1 */
} crowding;

static lehr_tally pairs_in(const int32_t *crowds) {
    int32_t pairs = 0;
    for (int32_t time = 1; time <= TIME_COUNT; time++) {
        pairs += crowds[time] * (crowds[time] - 1) / 2;
    }
    return (lehr_tally){.sum = pairs, .violations = pairs};
}

static lehr_status create_crowding(lehr_context *context, void **self) {
    *self = LEHR_NEW(context, crowding, 1);
    return *self ? LEHR_OK : LEHR_NO_MEMORY;
}

static void reset_crowding(void *self, const lehr_value *values) {
    crowding *own = self;
    *own = (crowding){0};
    for (int32_t event = 0; event < EVENT_COUNT; event++) {
        own->now[lehr_time_of(values, event) + 1]++;
    }
}

static lehr_tally evaluate_crowding(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    (void)report;
    crowding fresh;
    reset_crowding(&fresh, values);
    crowding_evaluations++;
    return pairs_in(fresh.now);
}

static lehr_tally crowding_delta(void *self, const lehr_move *move) {
    crowding *own = self;
    memcpy(own->tried, own->now, sizeof own->now);
    for (const lehr_change *change = move->changes; change < move->changes + move->count;
         change++) {
        if (change->variable % 2 == 0) {
            own->tried[change->from + 1]--;
            own->tried[change->to + 1]++;
        }
    }
    crowding_deltas++;
    const int32_t change = pairs_in(own->tried).violations - pairs_in(own->now).violations;
    return (lehr_tally){.sum = change, .violations = change};
}

static void commit_crowding(void *self, const lehr_move *move) {
    (void)move;
    crowding *own = self;
    memcpy(own->now, own->tried, sizeof own->now);
}

static double score_crowding(void *self, const lehr_value *values, lehr_report *report) {
    return 1.0 / (1 + evaluate_crowding(self, values, report).violations);
}

static lehr_status keep_first_time(lehr_context *context, void **shared) {
    (void)shared;
    lehr_status status = LEHR_OK;
    for (int32_t event = 0; status == LEHR_OK && event < EVENT_COUNT; event++) {
        status = context->host->narrow(context, lehr_time_variable(event),
                                       (const bool[TIME_COUNT + 1]){true});
    }
    return status;
}

#define CROWDING                                                                                   \
    LEHR_SCORER(.create = create_crowding, .evaluate = evaluate_crowding, .reset = reset_crowding, \
                .delta = crowding_delta, .commit = commit_crowding),                               \
        .needs = LEHR_TIMETABLE
#define PROBE(probe_name, more_flags, ...)                                 \
    &(const lehr_constraint) {                                             \
        __VA_ARGS__, .name = (probe_name), .help = "A probe", .weight = 1, \
                     .flags = LEHR_OFF_BY_DEFAULT | (more_flags)           \
    }
#define COUNTING(kinds) LEHR_RESOURCE_RULE(.of = (kinds), .judge = charge_each)
#define PREPARING(callback) \
    LEHR_RESOURCE_RULE(.of = LEHR_COURSE, .prepare = (callback), .judge = charge_nothing)

/* As if it had been built before `beyond_first` was there. */
static const lehr_clash_rule short_definition = {offsetof(lehr_clash_rule, beyond_first), LEHR_ROOM,
                                                 true};

const lehr_constraint *const term_probes[] = {
    PROBE("Inspect", 0, PREPARING(inspect)),
    PROBE("Join", LEHR_PREPARE_FIRST, PREPARING(join_classes)),
    PROBE("Lecturer Meetings", 0, COUNTING(LEHR_LECTURER)),
    PROBE("Room Meetings", 0, COUNTING(LEHR_ROOM)),
    PROBE("Seats", 0, LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .judge = charge_seats)),
    PROBE("Idle Place", 0, LEHR_PLACEMENT_RULE(.prepare = stay_idle, .judge = never_judge)),
    PROBE("Idle Day", 0,
          LEHR_RESOURCE_RULE(.of = LEHR_COHORT, .prepare = stay_idle, .concerns = never_concern,
                             .judge = charge_each)),
    PROBE("Beyond First", 0, LEHR_CLASH_RULE(.of = LEHR_ROOM, .beyond_first = true)),
    PROBE("Short Clash", 0, .size = sizeof(lehr_constraint), .needs = LEHR_TIMETABLE,
          .rung = LEHR_CLASH_RUNG, .definition = &short_definition),
    PROBE("Crowding", LEHR_TAKES_UNASSIGNED, CROWDING),
    PROBE("Crowding In Full", 0, CROWDING),
    PROBE("Crowding Score", 0, LEHR_SCORER(.score = score_crowding), .needs = LEHR_TIMETABLE),
    PROBE("First Time", LEHR_HARD, LEHR_SCORER(.prepare = keep_first_time, .score = score_crowding),
          .needs = LEHR_TIMETABLE),
    NULL};
