#include "rules.h"

enum { MINUTES = WHO + 1, BREAK_MINUTES };

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t limit = (int32_t)rule->options[MINUTES].integer;
    const int32_t rest = (int32_t)rule->options[BREAK_MINUTES].integer;
    for (int32_t i = 0; i < day->count;) {
        const int32_t start = day->meetings[i].start;
        int32_t end = day->meetings[i].end;
        for (i++; i < day->count && day->meetings[i].start < end + rest; i++) {
            end = larger(end, day->meetings[i].end);
        }
        lehr_charge(rule, larger(end - start - limit, 0) / 60.0,
                    "no break from %s to %s, which is over %d minutes", lehr_clock_text(start).text,
                    lehr_clock_text(end).text, limit);
    }
}

const lehr_constraint longest_run = {
    LEHR_RESOURCE_RULE(.of = PEOPLE, .reads = LEHR_TIME_ONLY, .concerns = is_chosen, .judge = judge,
                       .only_worsens = true),
    .name = "Longest Run",
    .help = "Each hour by which classes without a break go on too long costs 1",
    .options = LEHR_OPTIONS(WHO_OPTION, MINUTES_OPTION("minutes", "240", "The longest run"),
                            {"break_minutes", LEHR_INTEGER, "20",
                             "The shortest gap that ends a run", .min = 1, .max = 24 * 60}),
    .main_option = "minutes",
    .flags = SOFT,
    .weight = 2,
};
