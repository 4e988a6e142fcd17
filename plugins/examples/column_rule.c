/* A rule on columns that Lehr does not know: `needs` among the classes, `equipment` among the
 * rooms. */
#include <lehr/rules.h>

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const char *needed = lehr_attribute_text(meeting->event->attributes, "needs");
    const char *present = lehr_attribute_text(meeting->room->attributes, "equipment");
    if (!strstr(present, needed)) {
        lehr_charge(rule, 1, "the room has no %s", needed);
    }
}

static const lehr_constraint has_equipment = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .judge = judge),
    .name = "Has Equipment",
    .help = "A class's room has the equipment that the class needs",
    .flags = LEHR_HARD,
};

LEHR_PLUGIN(.name = "column_rule", .version = "1.0", .help = "An example of reading extra columns",
            .constraints = LEHR_LIST(lehr_constraint, &has_equipment));
