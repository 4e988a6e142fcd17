/* Faults that the authors of timetabling rules make. */
#include <lehr/rules.h>

#include <stdlib.h>

static void judge_length(lehr_rule *rule, const lehr_schedule *day) {
    lehr_charge(rule, day->count - 1, "several classes");
}

static void judge_and_leak(lehr_rule *rule, const lehr_schedule *day) {
    void *volatile scratch = malloc(sizeof *day->meetings * (size_t)day->count);
    (void)scratch;
    judge_length(rule, day); /* NOLINT(clang-analyzer-unix.Malloc) */
}

static void judge_and_free(lehr_rule *rule, const lehr_schedule *day) {
    void *volatile scratch = malloc(sizeof *day->meetings * (size_t)day->count);
    free(scratch);
    judge_length(rule, day);
}

static void judge_by_chance(lehr_rule *rule, const lehr_schedule *day) {
    /* NOLINTNEXTLINE(cert-msc30-c,cert-msc50-cpp,concurrency-mt-unsafe) */
    lehr_charge(rule, day->count * (rand() % 2), "bad luck");
}

static void judge_by_other_chance(lehr_rule *rule, const lehr_schedule *day) {
    /* NOLINTNEXTLINE(concurrency-mt-unsafe) */
    lehr_charge(rule, day->count * (drand48() < 0.5), "bad luck");
}

static void judge_seats(lehr_rule *rule, const lehr_schedule *day) {
    const lehr_room *room = day->meetings[0].room;
    lehr_charge(rule, room ? room->capacity : 0, "seats");
}

static void judge_nothing(lehr_rule *rule, const lehr_schedule *day) {
    lehr_charge(rule, day->count > rule->timetable->event_count, "too many");
}

static void judge_by_second_option(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, meeting->start > rule->options[1].integer, "late");
}

static void judge_by_plugin_option(lehr_rule *rule, const lehr_schedule *day) {
    lehr_charge(rule, day->count > rule->plugin_options[0].integer, "full");
}

/* The sanitizer would stop it before it crashes. */
__attribute__((no_sanitize("undefined"))) static void
judge_missing_room(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, meeting->room->capacity, "seats");
}

/* A few events must have the time of the event that is this far on. */
enum { PAIRS = 3, MATE = 150 };

static int32_t is_apart(const lehr_timetable *all, const lehr_value *values, int32_t event) {
    const lehr_value a = lehr_time_of(values, event);
    const lehr_value b = lehr_time_of(values, event + MATE);
    return a != LEHR_UNASSIGNED && b != LEHR_UNASSIGNED &&
           (all->times[a].days != all->times[b].days || all->times[a].start != all->times[b].start);
}

static lehr_status find_timetable(lehr_context *context, void **shared) {
    *shared = (void *)lehr_timetable_of(context);
    return LEHR_OK;
}

static lehr_tally count_apart(void *self, const lehr_value *values, lehr_report *report) {
    int32_t count = 0;
    for (int32_t event = 0; event < PAIRS; event++) {
        count += is_apart(self, values, event);
        if (report && is_apart(self, values, event)) {
            report->add(report, (lehr_indices){(int32_t[]){event, event + MATE}, 2}, NULL, "apart");
        }
    }
    return (lehr_tally){.sum = count, .violations = count};
}

/* A pair of which both move counts twice. */
static lehr_tally count_twice(void *self, const lehr_move *move) {
    int32_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = move->changes[i].variable / 2;
        if (move->changes[i].variable == lehr_time_variable(event) && event < 2 * MATE &&
            event % MATE < PAIRS) {
            change += is_apart(self, move->after, event % MATE) -
                      is_apart(self, move->before, event % MATE);
        }
    }
    return (lehr_tally){.sum = change, .violations = change};
}

#define RULE(title, ...)                                                            \
    &(const lehr_constraint) {                                                      \
        __VA_ARGS__, .name = (title), .help = (title), .flags = LEHR_OFF_BY_DEFAULT \
    }
#define DAY_RULE(title, judges) \
    RULE(title, LEHR_RESOURCE_RULE(.of = LEHR_LECTURER, .reads = LEHR_TIME_ONLY, .judge = (judges)))
#define TIME_RULE(title, judges)                                                 \
    RULE(title, LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = (judges)), \
         .options = LEHR_OPTIONS({"first", LEHR_INTEGER, "1", .help = "The only option"}))

LEHR_PLUGIN(.name = "planted_rules", .version = "1", .help = "Planted faults",
            .constraints = LEHR_LIST(
                lehr_constraint, DAY_RULE("Leak", judge_and_leak),
                DAY_RULE("No Leak", judge_and_free), DAY_RULE("Rand", judge_by_chance),
                DAY_RULE("Drand", judge_by_other_chance), DAY_RULE("Wrong Reads", judge_seats),
                DAY_RULE("Never", judge_nothing), DAY_RULE("Plugin Option", judge_by_plugin_option),
                TIME_RULE("Second Option", judge_by_second_option),
                TIME_RULE("Missing Room", judge_missing_room),
                RULE("Double Count", LEHR_SCORER(.prepare = find_timetable, .evaluate = count_apart,
                                                 .delta = count_twice))));
