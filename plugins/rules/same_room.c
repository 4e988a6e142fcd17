#include "rules.h"

static void judge(lehr_rule *rule, const lehr_schedule *week) {
    int32_t rooms = 0;
    for (int32_t i = 0; i < week->count; i++) {
        bool is_new = week->meetings[i].room != NULL;
        for (int32_t j = 0; j < i; j++) {
            is_new &= week->meetings[j].room != week->meetings[i].room;
        }
        rooms += is_new;
    }
    lehr_charge(rule, larger(rooms - 1, 0), "it meets in %d rooms", rooms);
}

const lehr_constraint same_room = {
    LEHR_RESOURCE_RULE(.of = LEHR_COURSE, .span = LEHR_WHOLE_WEEK, .concerns = has_several_events,
                       .judge = judge),
    .name = "Same Room",
    .help = "Each room beyond the first that the meetings of a class use costs 1",
    .flags = SOFT,
    .weight = 1,
};
