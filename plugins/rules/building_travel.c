#include "rules.h"

enum { MINUTES = WHO + 1 };

typedef struct buildings {
    int32_t count;
    int32_t *of_room; /* numbered from 1; 0 if the input does not say */
} buildings;

static lehr_status prepare(lehr_context *context, void **data) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    buildings *campus = *data = LEHR_NEW(context, buildings, 1);
    int32_t *of_room = LEHR_NEW(context, int32_t, timetable->room_count);
    const char **names = LEHR_NEW(context, const char *, timetable->room_count + 1);
    if (!campus || !of_room || !names) {
        return LEHR_NO_MEMORY;
    }
    names[0] = "";
    for (int32_t room = 0; room < timetable->room_count; room++) {
        const char *name = timetable->rooms[room].building;
        while (of_room[room] <= campus->count && !lehr_same_name(names[of_room[room]], name)) {
            of_room[room]++;
        }
        if (of_room[room] > campus->count) {
            names[++campus->count] = name;
        }
    }
    campus->of_room = of_room;
    return LEHR_OK;
}

static bool concerns(const lehr_rule *rule, const lehr_resource *resource) {
    const buildings *campus = rule->data;
    return (campus->count > 1 || rule->timetable->travel) && is_chosen(rule, resource) &&
           has_several_events(rule, resource);
}

static int32_t travel_minutes(const lehr_rule *rule, const lehr_room *from, const lehr_room *to) {
    const lehr_timetable *timetable = rule->timetable;
    const ptrdiff_t a = from - timetable->rooms;
    const ptrdiff_t b = to - timetable->rooms;
    if (timetable->travel) {
        return timetable->travel[a * timetable->room_count + b];
    }
    const int32_t *building = ((const buildings *)rule->data)->of_room;
    const bool apart = building[a] && building[b] && building[a] != building[b];
    return apart ? (int32_t)rule->options[MINUTES].integer : 0;
}

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    for (const lehr_meeting *next = day->meetings + 1; next < day->meetings + day->count; next++) {
        if (next[-1].room && next->room) {
            const int32_t gap = larger(next->start - next[-1].end, 0);
            const int32_t needed = travel_minutes(rule, next[-1].room, next->room);
            lehr_charge_pair(rule, next - 1, next, gap < needed,
                             "%d minutes for a way that takes %d", gap, needed);
        }
    }
}

const lehr_constraint building_travel = {
    LEHR_RESOURCE_RULE(.of = PEOPLE, .prepare = prepare, .concerns = concerns, .judge = judge),
    .name = "Building Travel",
    .help = "Each change of building without the time for it costs 1",
    .options = LEHR_OPTIONS(
        WHO_OPTION,
        MINUTES_OPTION("minutes", "15",
                       "The way between two buildings, unless the input has travel times")),
    .main_option = "minutes",
    .flags = SOFT,
    .weight = 2,
};
