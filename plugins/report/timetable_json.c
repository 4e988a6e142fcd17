#include "timetable_json.h"

#include <lehr/agenda.h>

#include <jansson.h>

typedef struct solution {
    const lehr_timetable *timetable;
    const lehr_value *values;
} solution;

/* Takes over both; if either is NULL, so is the result. json_pack does the same with "o". */
static json_t *appended(json_t *list, json_t *item) {
    if (json_array_append_new(list, item) == 0) {
        return list;
    }
    json_decref(list);
    return NULL;
}

static json_t *list_of(const solution *of, int32_t count,
                       json_t *(*item)(const solution *, int32_t)) {
    json_t *list = json_array();
    for (int32_t i = 0; list && i < count; i++) {
        list = appended(list, item(of, i));
    }
    return list;
}

static json_t *indices_json(lehr_indices indices) {
    json_t *list = json_array();
    for (int32_t i = 0; list && i < indices.count; i++) {
        list = appended(list, json_integer(indices.at[i]));
    }
    return list;
}

static json_t *day_json(const solution *of, int32_t index) {
    const lehr_day *day = &of->timetable->days[index];
    return json_pack("{ss si}", "name", day->name, "weekday", day->weekday);
}

static json_t *room_json(const solution *of, int32_t index) {
    const lehr_room *room = &of->timetable->rooms[index];
    return json_pack("{ss ss ss si}", "id", room->id, "name", room->name, "type", room->type,
                     "seats", room->capacity);
}

static json_t *resource_json(const solution *of, int32_t index) {
    const lehr_resource *resource = &of->timetable->resources[index];
    return json_pack("{ss ss ss}", "kind", lehr_kind_text(resource->kind), "id", resource->id,
                     "name", resource->name);
}

static json_t *time_json(const lehr_time *time) {
    int32_t days[LEHR_MAX_DAYS];
    int32_t count = 0;
    for (uint64_t left = time->days; left; left &= left - 1) {
        days[count++] = lehr_lowest_bit(left);
    }
    return json_pack("{so ss si si}", "days", indices_json((lehr_indices){days, count}), "weeks",
                     lehr_weeks_text(time->weeks).text, "start", time->start, "end", time->end);
}

static json_t *event_json(const solution *of, int32_t index) {
    const lehr_event *event = &of->timetable->events[index];
    const lehr_value time = lehr_time_of(of->values, index);
    return json_pack("{ss ss ss si si so so si}", "id", event->id, "code", event->code, "title",
                     lehr_title_text(event), "students", event->students, "course", event->course,
                     "resources", indices_json(event->resources), "time",
                     time == LEHR_UNASSIGNED ? json_null() : time_json(&of->timetable->times[time]),
                     "room", lehr_room_of(of->values, index));
}

char *timetable_json(const lehr_timetable *timetable, const lehr_value *values, const char *title) {
    const solution of = {timetable, values};
    json_t *whole = json_pack("{ss si so so so so}", "name", title, "weeks", timetable->week_count,
                              "days", list_of(&of, timetable->day_count, day_json), "rooms",
                              list_of(&of, timetable->room_count, room_json), "resources",
                              list_of(&of, timetable->resource_count, resource_json), "events",
                              list_of(&of, timetable->event_count, event_json));
    char *text = whole ? json_dumps(whole, JSON_COMPACT) : NULL;
    json_decref(whole);
    return text;
}
