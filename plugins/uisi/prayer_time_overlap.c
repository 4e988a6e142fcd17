#include "uisi.h"

#include <math.h>

enum { FADE_MINUTES, LEAST_MARK, NOON_FROM, NOON_UNTIL, NOON_MARK };

static double mark_of(const lehr_rule *rule, const lehr_time *time) {
    const lehr_setting *options = rule->options;
    if (time->pause == 0) {
        return 1;
    }
    if (is_on(rule->timetable, time, &rule->plugin_options[PRAYER_DAY]) &&
        time->start < options[NOON_UNTIL].integer && time->end > options[NOON_FROM].integer) {
        return options[NOON_MARK].number;
    }
    return fmax(options[LEAST_MARK].number, 1 - time->pause / options[FADE_MINUTES].number);
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, 1 - mark_of(rule, meeting->time), "it pauses %d minutes for prayer",
                meeting->time->pause);
}

const lehr_constraint prayer_time_overlap = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Prayer Time Overlap",
    .help = "Classes are not interrupted by prayers",
    .options =
        LEHR_OPTIONS({"fade_minutes", LEHR_INTEGER, "100",
                      "A pause this long would have the mark 0", .min = 1, .max = 24 * 60},
                     MARK("least_mark", "0.5", "No pause has a lower mark, but at Friday noon"),
                     {"noon_from", LEHR_CLOCK, "12:00", .help = "When Friday noon starts"},
                     {"noon_until", LEHR_CLOCK, "13:00", .help = "When it ends"},
                     MARK("noon_mark", "0.1", "The mark of an interrupted class that overlaps it")),
    .weight = 20,
    .combine = LEHR_MEAN,
};
