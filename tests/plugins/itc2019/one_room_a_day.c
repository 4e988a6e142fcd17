/* A user's hard rule, for which nobody wrote a move. */
#include <lehr/rules.h>

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    for (int32_t i = 1; i < day->count; i++) {
        lehr_charge(rule, day->meetings[i].room != day->meetings[i - 1].room, "changes rooms");
    }
}

static const lehr_constraint one_room_a_day = {
    LEHR_RESOURCE_RULE(.of = LEHR_LECTURER, .judge = judge),
    .name = "One Room A Day",
    .flags = LEHR_HARD,
};

LEHR_PLUGIN(.name = "one-room-a-day", .version = "1",
            .constraints = LEHR_LIST(lehr_constraint, &one_room_a_day));
