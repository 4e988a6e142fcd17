/* A hard rule that ties two classes. It needs no move, for Lehr moves the two as one. */
#include <lehr/rules.h>

static bool concerns(const lehr_rule *rule, const lehr_event *a, const lehr_event *b) {
    (void)rule;
    return lehr_same_name(lehr_attribute_text(a->attributes, "same_start_as"), b->id);
}

static void judge(lehr_rule *rule, const lehr_meeting *a, const lehr_meeting *b) {
    lehr_charge(rule, a->start != b->start || a->time->days != b->time->days, "they start apart");
}

static const lehr_constraint same_start = {
    LEHR_GROUP_RULE(.pairing = LEHR_EITHER_WAY, .concerns = concerns, .reads = LEHR_TIME_ONLY,
                    .judge_pair = judge),
    .name = "Same Start",
    .help = "A class that meets once a week starts with the one in its column same_start_as",
    .flags = LEHR_HARD,
};

LEHR_PLUGIN(.name = "same_start", .version = "1.0", .help = "An example of tied classes",
            .constraints = LEHR_LIST(lehr_constraint, &same_start));
