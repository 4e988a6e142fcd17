/* A university's own rules. Each is a judge and a descriptor; Lehr does the bookkeeping.
 * <lehr/rules.h> and <lehr/timetable.h> show all that a judge can read. */
#include <lehr/rules.h>

/* A placement rule judges one class at one time, in one room. */
static void judge_finish(lehr_rule *rule, const lehr_meeting *meeting) {
    const lehr_setting *latest = &rule->options[0];
    if (meeting->end > latest->integer) {
        lehr_charge(rule, 1, "it ends after %s", latest->text);
    }
}

static const lehr_constraint home_for_dinner = {
    /* Without `.reads`, the judge gets the room too. That is NULL for a class that has none. */
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge_finish),
    .name = "Home For Dinner",
    .help = "Costs 1 for each class that ends late",
    .options = LEHR_OPTIONS({"latest_end", LEHR_CLOCK, "18:00", .help = "The end of the day"}),
    .weight = 1,
};

/* A resource rule judges one day of a lecturer, cohort or room. The classes come in order. */
static void judge_day(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t minutes = day->meetings[day->count - 1].end - day->meetings[0].start;
    const double excess = minutes / 60.0 - rule->options[0].number;
    if (excess > 0) {
        lehr_charge(rule, excess, "%d minutes from the first class to the end of the last",
                    minutes);
    }
}

static const lehr_constraint short_working_day = {
    LEHR_RESOURCE_RULE(.of = LEHR_LECTURER, .reads = LEHR_TIME_ONLY, .judge = judge_day),
    .name = "Short Working Day",
    .help = "Costs 1 for each hour by which a lecturer's day is too long",
    .options = LEHR_OPTIONS(
        {"max_hours", LEHR_NUMBER, "8", "From the first class to the last", .min = 1, .max = 24}),
    .weight = 2,
};

LEHR_PLUGIN(.name = "PLUGIN_NAME", .version = "0.1", .help = "Our university's rules",
            .constraints = LEHR_LIST(lehr_constraint, &home_for_dinner, &short_working_day));
