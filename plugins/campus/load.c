/* Loads a university step by step, and declares it to the host. */
#include "flat/flat.h"
#include "read/encoding.h"
#include "sections.h"
#include "solution/solution.h"

#include <limits.h>
#include <stdlib.h>

int32_t resource_add(loading *load, campus *university, lehr_kind kind, const char *id,
                     const char *name) {
    lehr_resource *added = APPEND(load, university->resources, university->resource_count);
    if (!added) {
        return -1;
    }
    *added = (lehr_resource){.kind = kind, .id = id, .name = name};
    return university->resource_count - 1;
}

const char *resources_text(loading *load, const campus *university, lehr_indices resources,
                           bool by_name) {
    size_t size = 1;
    for (int32_t i = 0; i < resources.count; i++) {
        size += strlen(university->resources[resources.at[i]].id) + 2;
    }
    char *text = NEW(load, char, size);
    char *end = text;
    for (int32_t i = 0; text && i < resources.count; i++) {
        const lehr_resource *resource = &university->resources[resources.at[i]];
        end = stpcpy(stpcpy(end, i ? ", " : ""), by_name ? resource->name : resource->id);
    }
    return text ? text : "";
}

static bool read_input(sectioning *sections, const lehr_source *source) {
    loading *load = sections->load;
    campus *university = sections->university;
    if (!(encoding_check_option(load) && week_read(load, &university->week) &&
          tables_read(load, university, source) && class_weeks_read(load, university) &&
          rooms_read(load, university) &&
          lecturers_read(university, &university->tables[LECTURERS]) &&
          patterns_read(load, university) && classes_read(load, university) &&
          loading_stop_at_errors(load) && patterns_check_names(load, university) &&
          cohort_table_read(load, university) && cohorts_resolve(load, university) &&
          courses_read(load, university) && sections_find(sections) &&
          flat_complete_classes(load, university))) {
        return false;
    }
    rooms_fit_classes(university);
    return events_make(load, university) && flat_allow_present_times(load, university);
}

/* Release 1.0 took the added columns for mere attributes. Where they now give the variables
 * another meaning, its checkpoints belong to another problem. */
static void mark_fingerprint(lehr_context *context, const campus *university, bool has_students) {
    bool differs = has_students || university->week.week_count > 1;
    for (int32_t i = 0; i < university->class_count; i++) {
        differs |= has_pattern(&university->classes[i]) || university->classes[i].room_count > 1;
    }
    if (differs) {
        context->host->fingerprint(context, "1.1", strlen("1.1"));
    }
}

/* "data/autumn.xlsx", "data/autumn/" and, from inside that folder, "." are all "autumn". */
static const char *name_from(loading *load, const char *path) {
    char resolved[PATH_MAX];
    const char *name = realpath(path, resolved) ? strrchr(resolved, '/') + 1 : "";
    const char *dot = strrchr(name, '.');
    const char *extension = dot ? text_fold(load, dot + 1) : "";
    const bool has_extension = is_among(extension, strlen(extension), "xlsx xls ods json csv tsv");
    name = text_clean(load, name, has_extension ? (size_t)(dot - name) : strlen(name));
    return name[0] && encoding_is_utf8(name) ? name : "campus";
}

static const possible_places *list_places(loading *load, const campus *university) {
    possible_places *places = NEW(load, possible_places, university->event_count);
    int32_t *rooms = NEW(load, int32_t, university->real_room_count);
    for (int32_t room = 0; rooms && room < university->real_room_count; room++) {
        rooms[room] = room;
    }
    for (int32_t event = 0; places && event < university->event_count; event++) {
        const bool online = class_of_event(university, event)->online;
        places[event] = (possible_places){university->details[event].times,
                                          {rooms, online ? 0 : university->real_room_count}};
    }
    return places;
}

/* The week's, and those of the patterns in use. */
static lehr_indices list_starts(loading *load, const campus *university) {
    bool is_start[DAY_MINUTES] = {false};
    const time_list *times = &university->times;
    for (int32_t i = 0; i < times->domain_count; i++) {
        for (int32_t k = 0; k < times->domains[i].count; k++) {
            is_start[times->at[times->domains[i].at[k]].start] = true;
        }
    }
    gather_all(load, university->week.starts);
    for (int32_t minute = 0; minute < DAY_MINUTES; minute++) {
        if (is_start[minute]) {
            gather(load, minute);
        }
    }
    lehr_indices starts = {0};
    gather_finish(load, &starts);
    return starts;
}

static bool fill_draft(loading *load, campus *university, const char *path) {
    const week *teaching = &university->week;
    timetable_draft *draft = &university->draft;
    draft->timetable = (lehr_timetable){.name = name_from(load, path),
                                        .events = university->events,
                                        .times = university->times.at,
                                        .rooms = university->rooms,
                                        .days = teaching->days,
                                        .event_count = university->event_count,
                                        .time_count = university->times.count,
                                        .room_count = university->room_count,
                                        .resource_count = university->resource_count,
                                        .day_count = teaching->listed_days,
                                        .week_count = teaching->week_count,
                                        .period_minutes = teaching->period_minutes,
                                        .starts = list_starts(load, university),
                                        .pauses = teaching->pauses};
    draft->resources = university->resources;
    draft->possible = list_places(load, university);
    return loading_ok(load) && preferences_publish(load, university);
}

/* A pin holds whatever the row says, even where that breaks a rule; what it leaves out is free. */
static bool give_solution(const solution_reader *reader, const grid *seating) {
    campus *university = reader->university;
    timetable_draft *draft = &university->draft;
    if (!loading_check(reader->load, timetable_open_solution(reader->load->context, draft, true))) {
        return false;
    }
    for (int32_t event = 0; event < university->event_count; event++) {
        const event_detail *detail = &university->details[event];
        draft->given[lehr_time_variable(event)] = detail->time;
        draft->given[lehr_room_variable(event)] = detail->room;
        draft->pinned[lehr_time_variable(event)] =
            detail->pinned && detail->time != LEHR_UNASSIGNED;
        draft->pinned[lehr_room_variable(event)] =
            detail->pinned && detail->room != LEHR_UNASSIGNED;
    }
    return draft->enrolments.students.count == 0 || seating_read(reader, seating);
}

static bool load_all(loading *load, campus *university, const lehr_source *source) {
    sectioning sections = {.load = load, .university = university};
    solution_reader reader = {.load = load,
                              .university = university,
                              .path = source->solution,
                              .judging = source->judging};
    if (!read_input(&sections, source) || (reader.path && !timetable_read(&reader))) {
        return false;
    }
    const bool has_students = sections_have_students(&sections);
    const grid *seating = reader.path && has_students ? seating_find(&reader) : NULL;
    const bool with_choices = !reader.path || !reader.judging || seating;
    mark_fingerprint(load->context, university, has_students);
    return loading_stop_at_errors(load) &&
           (!has_students || students_publish(&sections, with_choices)) &&
           fill_draft(load, university, source->input) &&
           (!reader.path || give_solution(&reader, seating));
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
    university->checks_ends = is_strict(load);
    if (load_all(load, university, source)) {
        load->status = timetable_publish(context, &university->draft, problem);
    }
    if (loading_ok(load)) {
        load->status = context->host->publish(context, CAMPUS_INTERFACE, university);
    }
    if (loading_ok(load)) {
        instances_add(load, university);
    }
    warnings_log(load);
    return load->status;
}
