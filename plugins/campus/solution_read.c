/* Reads a timetable back: to be judged, keeping all that it says, or for a search to start from. */
#include "campus.h"
#include "read/source.h"
#include "read/warnings.h"

enum { ID, DAY, START, ROOM, PINNED, COLUMN_COUNT };

static const column_schema columns[COLUMN_COUNT] = {{"id", COLUMN_REQUIRED, ""},
                                                    {"day", COLUMN_REQUIRED, ""},
                                                    {"start", COLUMN_REQUIRED, ""},
                                                    {"room", COLUMN_REQUIRED, ""},
                                                    {"pinned", 0, ""}};
static const schema expected = {"timetable", "", columns, COLUMN_COUNT, -1, -1, ""};

typedef struct solution_reader {
    loading *load;
    campus *university;
    bool judging;
    const record **row_of; /* for each event */
    names other_rooms;
} solution_reader;

/* A CSV file guards what looks like a formula with an apostrophe; a workbook needs none. A program
 * that converts one to the other may or may not know that, so both readings are tried. */
static int32_t find_code(const record *entry, int32_t role, const codes *known, const char **code) {
    const char *text = entry->fields[role];
    const char *bare = text + (text[0] == '\'' && looks_like_formula(text));
    const bool is_csv = entry->table->cells->format == GRID_CSV;
    *code = is_csv ? bare : text;
    const int32_t index = codes_find(entry->table->load, known, *code);
    return index >= 0 || bare == text ? index
                                      : codes_find(entry->table->load, known, is_csv ? text : bare);
}

static bool note_surplus(const solution_reader *reader, const record *entry, const char *id,
                         int32_t event) {
    loading *load = reader->load;
    campus *university = reader->university;
    const char *flaw =
        event < 0 ? loading_format(load, "'%s' is not a class of the input", text_excerpt(id).text)
                  : loading_format(load, "'%s' is listed already, in row %d", text_excerpt(id).text,
                                   reader->row_of[event]->row->number);
    if (reader->judging) {
        const char **added = APPEND(load, university->surplus_rows, university->surplus_count);
        if (added) {
            *added = loading_format(load, "row %d is surplus: %s", entry->row->number, flaw);
        }
    } else if (warning_is_new(load, "dropped rows", id, entry->row->number)) {
        warning_say(load, "%s: %s; the row is dropped", record_place(entry, ID, ""), flaw);
    }
    return loading_ok(load);
}

/* A row that repeats a class's id is one more of its meetings, if any is left. */
static bool match_leftover(const solution_reader *reader, const record *entry) {
    const char *id = NULL;
    const int32_t named = find_code(entry, ID, &reader->university->event_ids, &id);
    if (named < 0) {
        return note_surplus(reader, entry, id, named);
    }
    if (reader->row_of[named] == entry) {
        return true;
    }
    const class_row *class = class_of_event(reader->university, named);
    for (int32_t i = 1; named == class->first_event && i < class->meetings; i++) {
        if (!reader->row_of[named + i]) {
            reader->row_of[named + i] = entry;
            return true;
        }
    }
    return note_surplus(reader, entry, id, named);
}

static bool match_rows(const solution_reader *reader, const table *read) {
    for (int32_t i = 0; i < read->count; i++) {
        const char *id = NULL;
        const int32_t event = find_code(&read->records[i], ID, &reader->university->event_ids, &id);
        if (event >= 0 && !reader->row_of[event]) {
            reader->row_of[event] = &read->records[i];
        }
    }
    for (int32_t i = 0; i < read->count && loading_ok(reader->load); i++) {
        match_leftover(reader, &read->records[i]);
    }
    return loading_ok(reader->load);
}

static bool read_time(const solution_reader *reader, const record *entry, int32_t event) {
    campus *university = reader->university;
    int32_t start = -1;
    if (!field_clock(entry, START, &university->week, &start)) {
        return false;
    }
    if (start < 0 || is_placeholder(entry->fields[DAY])) {
        return true;
    }
    int32_t weekday = 0;
    int32_t last = 0;
    const char *rest = scan_weekdays(text_fold(reader->load, entry->fields[DAY]), &weekday, &last);
    if (!rest || *rest || last != weekday) {
        university->unknown_days[event] = entry->fields[DAY];
        return reader->judging || REFUSE(entry, DAY, "is not a day such as Monday");
    }
    const int32_t day = __builtin_ctz(week_days_of(&university->week, 1U << weekday));
    university->given[lehr_time_variable(event)] =
        week_time(reader->load, &university->week, day, start, university->events[event].periods);
    return loading_ok(reader->load);
}

/* A room that the input lacks is listed all the same, so that it can be named. It seats whoever is
 * in it, for that it does not exist is violation enough. */
static int32_t other_room(solution_reader *reader, const record *entry, const char *code,
                          int32_t students) {
    campus *university = reader->university;
    int32_t *slot = names_slot(reader->load, &reader->other_rooms, code);
    if (slot && *slot == NAME_ABSENT) {
        if (reader->other_rooms.count > MAX_ROOMS) {
            record_refuse(entry, ROOM, "is beyond the limit on unknown rooms");
            return LEHR_UNASSIGNED;
        }
        lehr_room *added = APPEND(reader->load, university->rooms, university->room_count);
        if (!added) {
            return LEHR_UNASSIGNED;
        }
        *added = (lehr_room){.id = code, .name = "", .type = "", .building = ""};
        *slot = university->room_count - 1;
    }
    if (slot && university->rooms[*slot].capacity < students) {
        university->rooms[*slot].capacity = students;
    }
    return slot ? *slot : LEHR_UNASSIGNED;
}

static bool read_room(solution_reader *reader, const record *entry, int32_t event) {
    campus *university = reader->university;
    const char *code = NULL;
    int32_t room = find_code(entry, ROOM, &university->room_codes, &code);
    if (room < 0 && (is_placeholder(code) || means_online(code))) {
        room = LEHR_UNASSIGNED;
    } else if (room < 0) {
        room = other_room(reader, entry, code, university->events[event].students);
        if (!reader->judging &&
            warning_is_new(reader->load, "rooms that are gone", code, entry->row->number)) {
            warning_say(reader->load, "%s: the input has no room '%s'%s",
                        record_place(entry, ROOM, ""), text_excerpt(code).text,
                        codes_nearest(reader->load, &university->room_codes, code).text);
        }
    }
    university->given[lehr_room_variable(event)] = room;
    return loading_ok(reader->load);
}

/* A pin holds whatever the row says, even where that breaks a rule; what it leaves out is free. */
static bool read_pin(const solution_reader *reader, const record *entry, int32_t event) {
    campus *university = reader->university;
    bool pinned = false;
    if (!field_flag(entry, PINNED, &pinned)) {
        return false;
    }
    const bool has_time = lehr_time_of(university->given, event) != LEHR_UNASSIGNED;
    if (pinned && !has_time && !reader->judging) {
        return REFUSE(entry, PINNED, "pins a row that lacks a day or a start");
    }
    university->pinned[lehr_time_variable(event)] = pinned && has_time;
    university->pinned[lehr_room_variable(event)] =
        pinned && lehr_room_of(university->given, event) != LEHR_UNASSIGNED;
    return true;
}

bool solution_read(loading *load, campus *university, const char *path, bool judging) {
    const int32_t count = university->event_count;
    solution_reader reader = {load, university, judging, NEW(load, const record *, count), {0}};
    university->given = NEW(load, lehr_value, 2 * count);
    university->pinned = NEW(load, bool, 2 * count);
    university->unknown_days = NEW(load, const char *, count);
    const grid *cells = loading_ok(load) ? source_read_table(load, path, &expected) : NULL;
    table read;
    bool ok = cells && table_open(&read, cells, &expected) && match_rows(&reader, &read);
    for (int32_t event = 0; ok && event < count; event++) {
        const record *entry = reader.row_of[event];
        university->given[lehr_time_variable(event)] = LEHR_UNASSIGNED;
        university->given[lehr_room_variable(event)] = LEHR_UNASSIGNED;
        ok = !entry || (read_time(&reader, entry, event) && read_room(&reader, entry, event) &&
                        read_pin(&reader, entry, event));
    }
    return ok;
}
