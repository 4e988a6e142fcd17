#include "rules.h"

enum { LAB_TYPES, MARK_WITHOUT_LAB, MARK_NEEDLESS_LAB };

/* Marks the labs. */
static lehr_status prepare(lehr_context *context, void **data) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    bool *labs = *data = LEHR_NEW(context, bool, timetable->room_count);
    for (int32_t room = 0; labs && room < timetable->room_count; room++) {
        labs[room] = lehr_name_has_any(timetable->rooms[room].type, &context->options[LAB_TYPES]);
    }
    return labs ? LEHR_OK : LEHR_NO_MEMORY;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const bool *labs = rule->data;
    const bool in_lab = labs[meeting->room - rule->timetable->rooms];
    if (in_lab == meeting->event->needs_lab) {
        lehr_pass(rule);
    } else if (in_lab) {
        lehr_charge(rule, 1 - rule->options[MARK_NEEDLESS_LAB].number,
                    "it takes up a lab that it does not need");
    } else {
        lehr_charge(rule, 1 - rule->options[MARK_WITHOUT_LAB].number, "it needs a lab");
    }
}

const lehr_constraint overflow_penalty = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .prepare = prepare, .judge = judge),
    .name = "Overflow Penalty",
    .help = "Lab classes are in labs, and other classes are not",
    .options = LEHR_OPTIONS(
        {"lab_types", LEHR_ITEMS, "lab", .help = "A lab has one of these in its type"},
        MARK_OPTION("mark_without_lab", "0.3", "The mark of a lab class in another room"),
        MARK_OPTION("mark_needless_lab", "0.7", "The mark of another class in a lab")),
    .main_option = "mark_without_lab",
    .flags = SOFT,
    .combine = LEHR_MEAN,
};
