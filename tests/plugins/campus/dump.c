/* An exporter that writes out what the model has published, so that tests can see it. */
#include <lehr/enrolments.h>
#include <lehr/plugin.h>
#include <lehr/preferences.h>
#include <lehr/timetable_text.h>

#include <jansson.h>

static json_t *days_json(const lehr_timetable *timetable, uint32_t days) {
    json_t *list = json_array();
    for (int32_t day = 0; day < timetable->day_count; day++) {
        if ((days >> day) & 1U) {
            json_array_append_new(list, json_string(timetable->days[day].name));
        }
    }
    return list;
}

static json_t *times_json(const lehr_timetable *timetable, lehr_times times) {
    json_t *list = json_array();
    for (int32_t i = 0; i < times.count; i++) {
        json_array_append_new(list, json_string(lehr_time_text(timetable, &times.at[i]).text));
    }
    return list;
}

static json_t *room_ids_json(const lehr_timetable *timetable, lehr_indices rooms) {
    json_t *list = json_array();
    for (int32_t i = 0; i < rooms.count; i++) {
        const int32_t room = rooms.at[i];
        json_array_append_new(list,
                              room < 0 ? json_null() : json_string(timetable->rooms[room].id));
    }
    return list;
}

static json_t *attributes_json(lehr_attributes attributes) {
    json_t *object = json_object();
    for (int32_t i = 0; i < attributes.count; i++) {
        json_object_set_new(object, attributes.at[i].name, json_string(attributes.at[i].text));
    }
    return object;
}

static json_t *room_json(const lehr_timetable *timetable, const lehr_room *room) {
    return json_pack("{ss ss ss si so so}", "name", room->name, "type", room->type, "building",
                     room->building, "capacity", room->capacity, "unavailable",
                     times_json(timetable, room->unavailable), "attributes",
                     attributes_json(room->attributes));
}

static json_t *resource_json(const lehr_timetable *timetable, const lehr_resource *resource) {
    json_t *events = json_array();
    for (int32_t i = 0; i < resource->events.count; i++) {
        json_array_append_new(events, json_string(timetable->events[resource->events.at[i]].id));
    }
    return json_pack("{ss so so so so so si si so}", "name", resource->name, "events", events,
                     "unavailable", times_json(timetable, resource->unavailable), "preferred_times",
                     times_json(timetable, resource->preferred_times), "preferred_rooms",
                     room_ids_json(timetable, resource->preferred_rooms), "research_days",
                     days_json(timetable, resource->research_days), "transit_minutes",
                     resource->transit_minutes, "max_daily_periods", resource->max_daily_periods,
                     "attributes", attributes_json(resource->attributes));
}

static json_t *event_json(const lehr_timetable *timetable, const lehr_domain *domains,
                          int32_t index) {
    const lehr_event *event = &timetable->events[index];
    const lehr_indices times = domains[lehr_time_variable(index)].values;
    json_t *places = json_array();
    for (int32_t i = 0; i < times.count; i++) {
        const lehr_time *time = &timetable->times[times.at[i]];
        json_array_append_new(places, json_string(lehr_time_text(timetable, time).text));
    }
    return json_pack("{so si si ss so so si so ss sb so so so}", "unavailable",
                     times_json(timetable, event->unavailable), "periods", event->periods,
                     "students", event->students, "course", timetable->resources[event->course].id,
                     "allowed_rooms", room_ids_json(timetable, event->allowed_rooms), "fixed_days",
                     days_json(timetable, event->fixed_days), "fixed_start", event->fixed_start,
                     "fixed_room", room_ids_json(timetable, (lehr_indices){&event->fixed_room, 1}),
                     "shift", event->shift, "needs_lab", event->needs_lab, "times", places, "rooms",
                     room_ids_json(timetable, domains[lehr_room_variable(index)].values),
                     "attributes", attributes_json(event->attributes));
}

/* For each student, the sections that each seat may hold. */
static json_t *students_json(lehr_context *context, const lehr_enrolments *all) {
    json_t *students = json_object();
    for (int32_t i = 0; i < all->student_count; i++) {
        const lehr_range seats = all->students[i].seats;
        json_t *choices = json_array();
        for (int32_t seat = seats.first; seat < seats.first + seats.count; seat++) {
            const lehr_indices sections = context->problem->domains[seat].values;
            lehr_phrase ids = {{0}};
            for (int32_t k = 0; k < sections.count; k++) {
                lehr_phrase_add(&ids, "%s%s", k ? "|" : "", all->sections[sections.at[k]].id);
            }
            json_array_append_new(choices, json_string(ids.text));
        }
        json_object_set_new(students, all->students[i].id, choices);
    }
    return students;
}

static void add_enrolments(lehr_context *context, json_t *root) {
    const lehr_enrolments *all = lehr_enrolments_of(context);
    if (!all) {
        return;
    }
    json_t *limits = json_object();
    for (int32_t i = 0; i < all->section_count; i++) {
        const lehr_section *section = &all->sections[i];
        json_object_set_new(limits, section->id,
                            section->limit == INT32_MAX ? json_null()
                                                        : json_integer(section->limit));
    }
    json_object_set_new(root, "limits", limits);
    json_object_set_new(root, "students", students_json(context, all));
}

static lehr_status write_dump(lehr_context *context, const lehr_export *output) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    json_t *root = json_pack("{s{} s{} s{} s{} s{} s{}}", "room", "event", "lecturer", "cohort",
                             "programme", "course");
    for (int32_t i = 0; i < timetable->room_count; i++) {
        json_object_set_new(json_object_get(root, "room"), timetable->rooms[i].id,
                            room_json(timetable, &timetable->rooms[i]));
    }
    for (int32_t i = 0; i < timetable->resource_count; i++) {
        const lehr_resource *resource = &timetable->resources[i];
        json_object_set_new(json_object_get(root, lehr_kind_text(resource->kind)), resource->id,
                            resource_json(timetable, resource));
    }
    for (int32_t i = 0; i < timetable->event_count; i++) {
        json_object_set_new(json_object_get(root, "event"), timetable->events[i].id,
                            event_json(timetable, context->problem->domains, i));
    }
    json_object_set_new(root, "week_count", json_integer(timetable->week_count));
    json_object_set_new(root, "time_count", json_integer(timetable->time_count));
    json_object_set_new(root, "has_preferences", json_boolean(lehr_preferences_of(context)));
    add_enrolments(context, root);
    FILE *stream = output->open(output, "dump.json");
    const bool written = stream && json_dumpf(root, stream, JSON_INDENT(1)) == 0;
    json_decref(root);
    return written ? LEHR_OK : LEHR_BAD_OUTPUT;
}

static const lehr_exporter dump = {
    .size = sizeof(lehr_exporter), .name = "dump", .needs = LEHR_TIMETABLE, .write = write_dump};

LEHR_PLUGIN(.name = "dump", .version = "1", .exporters = LEHR_LIST(lehr_exporter, &dump));
