/* The resource rung: what one lecturer's day costs. */
#include <lehr/rules.h>

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const lehr_indices starts = rule->timetable->starts;
    const lehr_meeting *first = &day->meetings[0];
    const lehr_meeting *last = &day->meetings[day->count - 1];
    if (first->start <= starts.at[0] && last->end > starts.at[starts.count - 1]) {
        lehr_charge(rule, 1, "teaches from %s and until %s", lehr_clock_text(first->start).text,
                    lehr_clock_text(last->end).text);
    }
}

static const lehr_constraint not_first_and_last = {
    LEHR_RESOURCE_RULE(.of = LEHR_LECTURER, .reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Not First And Last",
    .help = "No lecturer teaches both at the start and at the end of a day",
};

LEHR_PLUGIN(.name = "resource_rule", .version = "1.0", .help = "An example of a resource rule",
            .constraints = LEHR_LIST(lehr_constraint, &not_first_and_last));
