#include "../parts.h"

static bool concerns(const lehr_rule *rule, const lehr_resource *course) {
    const cbctt_instance *instance = rule->data;
    return instance->courses[course - rule->timetable->resources].double_lectures;
}

static bool has_partner(const lehr_schedule *day, const lehr_meeting *lecture) {
    for (const lehr_meeting *other = day->meetings; other < day->meetings + day->count; other++) {
        if (other->room == lecture->room &&
            (other->end == lecture->start || other->start == lecture->end)) {
            return true;
        }
    }
    return false;
}

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    for (int32_t i = 0; day->count > 1 && i < day->count; i++) {
        if (!has_partner(day, &day->meetings[i])) {
            lehr_charge(rule, 1, "the lecture at %s has none beside it in its room",
                        lehr_clock_text(day->meetings[i].start).text);
        }
    }
}

const lehr_constraint cbctt_double_lectures = {
    LEHR_RESOURCE_RULE(.of = LEHR_COURSE, .prepare = cbctt_prepare_extended, .concerns = concerns,
                       .judge = judge),
    .name = "DoubleLectures",
    .help = "Costs 1 for each lecture of a flagged course that shares its day with another, but "
            "is not next to one in the same room",
    .flags = LEHR_OFF_BY_DEFAULT,
    .weight = 1,
};
