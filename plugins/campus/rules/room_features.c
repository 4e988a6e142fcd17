#include "constraints.h"

static bool needs_features(const campus *university, int32_t event) {
    return class_of_event(university, event)->features.count > 0;
}

static lehr_status prepare(lehr_context *context, void **data) {
    return prepare_if_any(context, needs_features, data);
}

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    return needs_features(rule->data, (int32_t)(event - rule->timetable->events));
}

/* That a room does not exist is violation enough. */
static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const campus *university = rule->data;
    const int32_t event = (int32_t)(meeting->event - rule->timetable->events);
    const int32_t room = (int32_t)(meeting->room - rule->timetable->rooms);
    const lehr_indices needed = class_of_event(university, event)->features;
    lehr_phrase lacking = {{0}};
    bool lacks = false;
    for (int32_t i = 0; room < university->real_room_count && i < needed.count; i++) {
        if (!lehr_indices_have(university->room_features[room], needed.at[i])) {
            if (rule->explain) {
                lehr_phrase_add(&lacking, "%s%s", lacks ? ", " : "",
                                university->features[needed.at[i]]);
            }
            lacks = true;
        }
    }
    lehr_charge(rule, lacks, "the room lacks %s", lacking.text);
}

const lehr_constraint room_features = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .prepare = prepare, .concerns = concerns,
                        .judge = judge),
    .name = "Room Features",
    .help = "A class's room has all the features that the class needs.",
    .flags = LEHR_HARD | LEHR_YIELDS_NAME,
};
