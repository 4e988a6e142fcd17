#include "partners.h"

/* Whether `start` is the first of the grid's starts that is at or after `end`. */
static bool is_next_start(lehr_indices starts, int32_t end, int32_t start) {
    int32_t found = 0;
    for (int32_t count = starts.count; count > 1; count -= count / 2) {
        found += starts.at[found + count / 2 - 1] < end ? count / 2 : 0;
    }
    return starts.at[found] == start;
}

static inline bool is_followed_by(const lehr_rule *rule, const lehr_meeting *own,
                                  const lehr_meeting *other) {
    return other->start == own->end ||
           (other->start > own->end &&
            is_next_start(rule->timetable->starts, own->end, other->start));
}

static inline bool follows(const lehr_rule *rule, const lehr_meeting *own,
                           const lehr_meeting *other) {
    return is_followed_by(rule, other, own);
}

/* Where one class meets more often than the other, its further meetings are free. */
static void judge(lehr_rule *rule, const lehr_group *first, const lehr_group *second) {
    const int32_t unfollowed = without_partner(rule, first, second, is_followed_by);
    if (unfollowed > 0) {
        const int32_t unpreceded = without_partner(rule, second, first, follows);
        lehr_charge(rule, unpreceded < unfollowed ? unpreceded : unfollowed,
                    "%s does not start where %s ends", class_id(rule, second),
                    class_id(rule, first));
    }
}

const lehr_constraint back_to_back = {
    CLASS_RULE(.reads = LEHR_TIME_ONLY, .pairing = LEHR_NEIGHBOURS, .judge_classes = judge),
    .name = "Back To Back",
    .help = "Each class starts where the one before it ends, on the same day; a break in the grid "
            "may lie between",
};
