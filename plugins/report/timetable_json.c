#include "timetable_json.h"

#include "plugins/agendas/labels.h"

#include <jansson.h>

typedef struct solution {
    lehr_context *context;
    const lehr_timetable *timetable;
    const lehr_value *values;
    const attendance *attending;
    const int32_t *seated; /* per section */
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
    return json_pack("{ss ss ss so sb}", "kind", lehr_kind_text(resource->kind), "id", resource->id,
                     "name", resource->name, "events",
                     indices_json(of->attending->resource_events[index]), "hasParts",
                     of->attending->has_parts[index]);
}

static json_t *time_json(const solution *of, lehr_value value) {
    if (value == LEHR_UNASSIGNED) {
        return json_null();
    }
    const lehr_time *time = &of->timetable->times[value];
    int32_t days[LEHR_MAX_DAYS];
    int32_t count = 0;
    for (uint64_t left = time->days; left; left &= left - 1) {
        days[count++] = lehr_lowest_bit(left);
    }
    return json_pack("{so ss ss si si}", "days", indices_json((lehr_indices){days, count}), "weeks",
                     lehr_weeks_text(time->weeks).text, "weeksLabel",
                     weeks_label(time->weeks, of->timetable->week_count).text, "start", time->start,
                     "end", time->end);
}

typedef struct head_count {
    int32_t students, limit;
    bool is_section;
} head_count;

static head_count count_students(const solution *of, int32_t event) {
    const lehr_enrolments *all = of->attending->enrolments;
    const int32_t section = all ? all->section_of[event] : -1;
    if (section >= 0 && all->components[all->sections[section].component].id[0]) {
        const int32_t limit = all->sections[section].limit;
        return (head_count){of->seated[section], limit == INT32_MAX ? 0 : limit, true};
    }
    /* The events of a class in several rooms have no students of their own. */
    const lehr_event *own = &of->timetable->events[event];
    const int32_t stated = attribute_count(own, "students");
    return (head_count){own->students == 0 && stated > 0 ? stated : own->students, 0, false};
}

static json_t *event_json(const solution *of, int32_t index) {
    const lehr_event *event = &of->timetable->events[index];
    const head_count heads = count_students(of, index);
    return json_pack("{ss ss ss ss ss si si sb si si so si}", "id", event->id, "code", event->code,
                     "codes", codes_label(of->context, event), "title", lehr_title_text(event),
                     "cohorts", cohorts_label(of->context, event), "students", heads.students,
                     "limit", heads.limit, "isSection", heads.is_section, "course", event->course,
                     "meeting", of->attending->meetings.meeting_of[index], "time",
                     time_json(of, lehr_time_of(of->values, index)), "room",
                     lehr_room_of(of->values, index));
}

/* A list and not an object, for there may be one for each student. */
static json_t *group_json(const solution *of, int32_t index) {
    const student_group *group = &of->attending->groups[index];
    return json_pack("[i i o o]", group->cohort, group->number, indices_json(group->events),
                     indices_json(group->students));
}

static json_t *student_json(const solution *of, int32_t index) {
    return json_string(of->attending->enrolments->students[index].id);
}

static const int32_t *count_seated(lehr_context *context, const attendance *attending) {
    const int32_t section_count = attending->enrolments ? attending->enrolments->section_count : 0;
    int32_t *seated = LEHR_NEW(context, int32_t, section_count + 1);
    for (int32_t g = 0; seated && g < attending->group_count; g++) {
        const student_group *group = &attending->groups[g];
        for (int32_t i = 0; i < group->sections.count; i++) {
            seated[group->sections.at[i]] += group->students.count;
        }
    }
    return seated;
}

char *timetable_json(lehr_context *context, const attendance *attending, const lehr_value *values,
                     const char *title) {
    const lehr_timetable *timetable = attending->meetings.timetable;
    const solution of = {context, timetable, values, attending, count_seated(context, attending)};
    if (!of.seated) {
        return NULL;
    }
    const int32_t student_count = attending->enrolments ? attending->enrolments->student_count : 0;
    json_t *whole =
        json_pack("{ss si so so so so so so}", "name", title, "weeks", timetable->week_count,
                  "days", list_of(&of, timetable->day_count, day_json), "rooms",
                  list_of(&of, timetable->room_count, room_json), "resources",
                  list_of(&of, timetable->resource_count, resource_json), "events",
                  list_of(&of, timetable->event_count, event_json), "groups",
                  list_of(&of, attending->group_count, group_json), "students",
                  list_of(&of, student_count, student_json));
    char *text = whole ? json_dumps(whole, JSON_COMPACT) : NULL;
    json_decref(whole);
    return text;
}
