#include "../parts.h"

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const lehr_meeting *end = day->meetings + day->count;
    for (const lehr_meeting *first = day->meetings; first < end; first++) {
        for (const lehr_meeting *next = first + 1; next < end && next->start <= first->end;
             next++) {
            if (next->start == first->end && first->room && next->room &&
                strcmp(first->room->building, next->room->building) != 0) {
                lehr_charge(rule, 1, "from building %s to building %s at %s", first->room->building,
                            next->room->building, lehr_clock_text(next->start).text);
            }
        }
    }
}

const lehr_constraint cbctt_travel_distance = {
    LEHR_RESOURCE_RULE(.of = LEHR_COHORT, .prepare = cbctt_prepare_extended, .judge = judge),
    .name = "TravelDistance",
    .help = "Costs 1 each time a curriculum changes building between consecutive periods",
    .flags = LEHR_OFF_BY_DEFAULT,
    .weight = 2,
};
