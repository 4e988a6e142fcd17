/* Loads a university step by step, and declares it to the host. */
#include "campus.h"
#include "read/encoding.h"
#include "read/source.h"
#include "read/warnings.h"

#include <limits.h>
#include <stdlib.h>

enum { ROOMS, LECTURERS, CLASSES, TABLE_COUNT };

#define AS_COLUMN(index, name, flags, aliases) {name, flags, aliases},
static const column_schema room_columns[] = {ROOM_COLUMNS(AS_COLUMN)};
static const column_schema lecturer_columns[] = {LECTURER_COLUMNS(AS_COLUMN)};
static const column_schema class_columns[] = {CLASS_COLUMNS(AS_COLUMN)};

/* A class's attributes are columns of timetable.csv, where a second "room" would be ambiguous. */
#define TIMETABLE_KEYS "id day start end room pinned"

static const schema schemas[TABLE_COUNT] = {
    {"rooms", "room ruangan", room_columns, ROOM_COLUMN_COUNT, OPTION_ROOMS_TABLE,
     OPTION_ROOM_MAPPINGS, ""},
    {"lecturers", "lecturer dosen", lecturer_columns, LECTURER_COLUMN_COUNT, OPTION_LECTURERS_TABLE,
     OPTION_LECTURER_MAPPINGS, ""},
    {"classes", "class kebutuhankelas", class_columns, CLASS_COLUMN_COUNT, OPTION_CLASSES_TABLE,
     OPTION_CLASS_MAPPINGS, TIMETABLE_KEYS}};

int32_t resource_add(loading *load, campus *university, lehr_kind kind, const char *id,
                     const char *name) {
    lehr_resource *added = APPEND(load, university->resources, university->resource_count);
    if (!added) {
        return -1;
    }
    *added = (lehr_resource){.kind = kind, .id = id, .name = name};
    return university->resource_count - 1;
}

static bool read_tables(loading *load, campus *university, const char *path) {
    grid *grids[TABLE_COUNT] = {0};
    table *tables = NEW(load, table, TABLE_COUNT);
    if (!tables || !source_read_tables(load, path, schemas, TABLE_COUNT, grids)) {
        return false;
    }
    for (int32_t i = 0; i < TABLE_COUNT; i++) {
        if (!table_open(&tables[i], grids[i], &schemas[i])) {
            return false;
        }
        table_fingerprint(&tables[i]);
    }
    return rooms_read(university, &tables[ROOMS]) &&
           lecturers_read(university, &tables[LECTURERS]) &&
           classes_read(university, &tables[CLASSES]) && cohorts_resolve(load, university) &&
           events_make(load, university);
}

/* Shorter classes first, so that a time's index does not depend on the order of the rows. */
static bool list_times(loading *load, campus *university) {
    bool used[MAX_PERIODS + 1] = {false};
    for (int32_t i = 0; i < university->class_count; i++) {
        used[university->classes[i].model.periods] = true;
    }
    for (int32_t periods = 1; periods <= MAX_PERIODS; periods++) {
        if (used[periods] && !week_add_length(load, &university->week, periods)) {
            return false;
        }
    }
    return true;
}

static const possible_places *list_places(loading *load, const campus *university) {
    possible_places *places = NEW(load, possible_places, university->event_count);
    int32_t *rooms = NEW(load, int32_t, university->real_room_count);
    for (int32_t room = 0; rooms && room < university->real_room_count; room++) {
        rooms[room] = room;
    }
    for (int32_t event = 0; places && event < university->event_count; event++) {
        const class_row *class = class_of_event(university, event);
        places[event] = (possible_places){university->week.times_by_length[class->model.periods],
                                          {rooms, class->online ? 0 : university->real_room_count}};
    }
    return places;
}

/* "data/autumn.xlsx", "data/autumn/" and, from inside that folder, "." are all "autumn". */
static const char *name_from(loading *load, const char *path) {
    char resolved[PATH_MAX];
    const char *name = realpath(path, resolved) ? strrchr(resolved, '/') + 1 : "";
    const char *dot = strrchr(name, '.');
    const bool has_extension =
        dot && (lehr_same_name(dot, ".xlsx") || lehr_same_name(dot, ".json"));
    name = text_clean(load, name, has_extension ? (size_t)(dot - name) : strlen(name));
    return name[0] && encoding_is_utf8(name) ? name : "campus";
}

static bool publish(loading *load, campus *university, const char *path, lehr_problem *problem) {
    const week *teaching = &university->week;
    university->draft =
        (timetable_draft){.timetable = {.name = name_from(load, path),
                                        .events = university->events,
                                        .times = teaching->times,
                                        .rooms = university->rooms,
                                        .days = teaching->days,
                                        .event_count = university->event_count,
                                        .time_count = teaching->time_count,
                                        .room_count = university->room_count,
                                        .resource_count = university->resource_count,
                                        .day_count = teaching->listed_days,
                                        .period_minutes = teaching->period_minutes,
                                        .starts = teaching->starts,
                                        .pauses = teaching->pauses},
                          .resources = university->resources,
                          .possible = list_places(load, university),
                          .given = university->given,
                          .pinned = university->pinned};
    lehr_context *context = load->context;
    if (loading_ok(load)) {
        load->status = timetable_publish(context, &university->draft, problem);
    }
    if (loading_ok(load)) {
        load->status = context->host->publish(context, CAMPUS_INTERFACE, university);
    }
    return loading_ok(load);
}

lehr_status campus_load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    if (!source->input) {
        return context->host->fail(context, LEHR_BAD_USAGE,
                                   "no input: name a folder of CSV files, an .xlsx workbook or a "
                                   "JSON file, here or as `input` in [problem]");
    }
    loading *load = LEHR_NEW(context, loading, 1);
    campus *university = LEHR_NEW(context, campus, 1);
    if (!load || !university) {
        return LEHR_NO_MEMORY;
    }
    load->context = context;
    *shared = university;
    if (encoding_check_option(load) && week_read(load, &university->week) &&
        read_tables(load, university, source->input) && list_times(load, university) &&
        (!source->solution || solution_read(load, university, source->solution, source->judging))) {
        publish(load, university, source->input, problem);
    }
    warnings_log(load);
    return load->status;
}
