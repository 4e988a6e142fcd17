#include "rules.h"

enum { ROOMS, FOR_COURSES, FOR_PROGRAMMES };

static void warn_unknown(lehr_context *context, const char *name) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const char *nearest = "";
    int32_t least = INT32_MAX;
    for (int32_t room = 0; room < timetable->room_count; room++) {
        const int32_t distance = context->host->name_distance(name, timetable->rooms[room].id);
        if (distance < least) {
            least = distance;
            nearest = timetable->rooms[room].id;
        }
    }
    context->host->log(context, LEHR_LOG_WARN,
                       "%s: constraint '%s': the input has no room '%s'; the nearest is '%s'",
                       context->options[ROOMS].origin, context->name, name, nearest);
}

/* Marks the exclusive rooms. A preset may name one that this term's input lacks. */
static lehr_status prepare(lehr_context *context, void **data) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const lehr_setting *rooms = &context->options[ROOMS];
    if (rooms->item_count == 0) {
        return context->host->fail(context, LEHR_BAD_SETTINGS, "it needs the key 'rooms'");
    }
    bool *exclusive = *data = LEHR_NEW(context, bool, timetable->room_count);
    for (int32_t i = 0; exclusive && i < rooms->item_count; i++) {
        bool found = false;
        for (int32_t room = 0; room < timetable->room_count; room++) {
            if (lehr_same_name(timetable->rooms[room].id, rooms->items[i])) {
                exclusive[room] = found = true;
            }
        }
        if (!found) {
            warn_unknown(context, rooms->items[i]);
        }
    }
    return exclusive ? LEHR_OK : LEHR_NO_MEMORY;
}

/* Whether the class must stay out. */
static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    const lehr_setting *courses = &rule->options[FOR_COURSES];
    const lehr_setting *programmes = &rule->options[FOR_PROGRAMMES];
    const bool course_may = courses->item_count == 0 || lehr_name_has_any(event->name, courses) ||
                            lehr_name_has_any(event->code, courses);
    const bool programme_may =
        programmes->item_count == 0 ||
        lehr_event_has_any(rule->timetable, event, LEHR_PROGRAMME, programmes);
    return !(course_may && programme_may) || courses->item_count + programmes->item_count == 0;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const bool *exclusive = rule->data;
    lehr_charge(rule, exclusive[meeting->room - rule->timetable->rooms],
                "that room is kept for other classes");
}

const lehr_constraint exclusive_room = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .prepare = prepare, .concerns = concerns,
                        .judge = judge),
    .name = "Exclusive Room",
    .help = "Some rooms are kept for certain courses or programmes, or for nobody",
    .options =
        LEHR_OPTIONS({"rooms", LEHR_ITEMS, .help = "The codes of the rooms"},
                     {"for_courses", LEHR_ITEMS,
                      .help = "Parts of the names or codes of the courses that may use them"},
                     {"for_programmes", LEHR_ITEMS,
                      .help = "Parts of the names of the programmes that may use them"}),
    .flags = HARD,
};
