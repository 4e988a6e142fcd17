/* Rules that reach the corners of the placement and resource rungs which no shipped rule does. */
#include <lehr/rules.h>

#include <math.h>

static void judge_place(lehr_rule *rule, const lehr_meeting *meeting) {
    const int32_t seats = meeting->room ? meeting->room->capacity : 0;
    lehr_charge(rule, (meeting->start / 60 + seats) % 7 / 7.0, "by hour and seats");
}

static void judge_mornings(lehr_rule *rule, const lehr_meeting *meeting) {
    if (meeting->start < 12 * 60) {
        lehr_charge(rule, meeting->start / (12.0 * 60), "only mornings count");
    }
}

static void judge_load(lehr_rule *rule, const lehr_schedule *schedule) {
    lehr_charge(rule, 1 - 1.0 / schedule->count, "%d meetings", schedule->count);
}

/* Its answer changes with any fault in the order of the meetings, or in their rooms. */
static void judge_order(lehr_rule *rule, const lehr_schedule *schedule) {
    for (int32_t i = 0; i < schedule->count; i++) {
        const lehr_meeting *meeting = &schedule->meetings[i];
        const ptrdiff_t event = meeting->event - rule->timetable->events;
        const int32_t seats = meeting->room ? meeting->room->capacity : 0;
        lehr_charge(rule, (double)((i * event + seats + meeting->start) % 11) / 11, "by order");
    }
}

static double faulty_cost(const lehr_rule *rule) {
    static const double costs[] = {NAN, -0.25, 1.5, INFINITY};
    return costs[rule->options[0].word];
}

static void misjudge_place(lehr_rule *rule, const lehr_meeting *meeting) {
    (void)meeting;
    lehr_charge(rule, 1, "enough to hide a negative cost in the sum");
    lehr_charge(rule, faulty_cost(rule), "faulty");
}

static void misjudge_day(lehr_rule *rule, const lehr_schedule *schedule) {
    misjudge_place(rule, schedule->meetings);
}

static const lehr_option faults[] = {{"cost", LEHR_CHOICE, "nan", "What it charges",
                                      .words = LEHR_WORDS("nan", "negative", "large", "infinite")},
                                     {.name = NULL}};

#define PROBE(probe_name, ...)                                                              \
    &(const lehr_constraint) {                                                              \
        __VA_ARGS__, .name = (probe_name), .help = "A probe", .flags = LEHR_OFF_BY_DEFAULT, \
                     .combine = LEHR_MEAN                                                   \
    }

enum { EVERY_KIND = LEHR_LECTURER | LEHR_COHORT | LEHR_PROGRAMME | LEHR_COURSE | LEHR_ROOM };

LEHR_PLUGIN(.name = "rung-probes", .version = "1", .help = "Probes for the rungs",
            .loads = LEHR_WORDS("timetable"),
            .constraints = LEHR_LIST(
                lehr_constraint, PROBE("Place", LEHR_PLACEMENT_RULE(.judge = judge_place)),
                PROBE("Mornings",
                      LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge_mornings)),
                PROBE("Room Load", LEHR_RESOURCE_RULE(.of = LEHR_ROOM, .judge = judge_load)),
                PROBE("Day Order", LEHR_RESOURCE_RULE(.of = EVERY_KIND, .judge = judge_order)),
                PROBE("Week Order", LEHR_RESOURCE_RULE(.of = EVERY_KIND, .span = LEHR_WHOLE_WEEK,
                                                       .judge = judge_order)),
                PROBE("Faulty Place", LEHR_PLACEMENT_RULE(.judge = misjudge_place),
                      .options = faults),
                PROBE("Faulty Day", LEHR_RESOURCE_RULE(.of = LEHR_COHORT, .judge = misjudge_day),
                      .options = faults)));
