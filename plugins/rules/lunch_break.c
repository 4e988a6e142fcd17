#include "rules.h"

enum { FROM = WHO + 1, UNTIL, MINUTES };

static lehr_status prepare(lehr_context *context, void **data) {
    (void)data;
    return check_window(context, FROM, UNTIL, (int32_t)context->options[MINUTES].integer);
}

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t from = (int32_t)rule->options[FROM].integer;
    const int32_t until = (int32_t)rule->options[UNTIL].integer;
    const int32_t minutes = (int32_t)rule->options[MINUTES].integer;
    int32_t free_from = from;
    for (int32_t i = 0; i < day->count && day->meetings[i].start < free_from + minutes; i++) {
        free_from = larger(free_from, day->meetings[i].end);
    }
    lehr_charge(rule, free_from + minutes > until, "no break of %d minutes between %s and %s",
                minutes, lehr_clock_text(from).text, lehr_clock_text(until).text);
}

const lehr_constraint lunch_break = {
    LEHR_RESOURCE_RULE(.of = PEOPLE, .reads = LEHR_TIME_ONLY, .prepare = prepare,
                       .concerns = is_chosen, .judge = judge, .only_worsens = true),
    .name = "Lunch Break",
    .help = "Each day on which a lecturer or cohort has no lunch break costs 1",
    .options = LEHR_OPTIONS(
        WHO_OPTION, {"from", LEHR_CLOCK, "12:00", .help = "The earliest start of the break"},
        {"until", LEHR_CLOCK, "14:00", .help = "Its latest end"},
        {"minutes", LEHR_INTEGER, "45", "Its least length", .min = 1, .max = 24 * 60}),
    .main_option = "minutes",
    .flags = SOFT,
    .weight = 3,
};
