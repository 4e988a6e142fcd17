#include "rules.h"

enum { FREE_MINUTES, FADE_MINUTES };

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t free_minutes = (int32_t)rule->options[FREE_MINUTES].integer;
    const int32_t fade = (int32_t)rule->options[FADE_MINUTES].integer;
    for (const lehr_meeting *next = day->meetings + 1; next < day->meetings + day->count; next++) {
        const int32_t gap = next->start - next[-1].end;
        lehr_charge_pair(rule, next - 1, next, (double)within(gap - free_minutes, fade) / fade,
                         "a gap of %d minutes", gap);
    }
}

const lehr_constraint compactness = {
    LEHR_RESOURCE_RULE(.of = LEHR_PROGRAMME, .reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Compactness",
    .help = "The gaps between a programme's consecutive classes are short",
    .options =
        LEHR_OPTIONS(MINUTES_OPTION("free_minutes", "60", "A gap up to this long has the mark 1"),
                     {"fade_minutes", LEHR_INTEGER, "180", "A gap this much longer has the mark 0",
                      .min = 1, .max = 24 * 60}),
    .flags = SOFT,
    .weight = 15,
    .combine = LEHR_MEAN,
};
