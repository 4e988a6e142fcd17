/* Reads the cells of one row of a timetable. */
#include "solution.h"

#include <lehr/agenda.h>

static bool read_day_and_start(const solution_reader *reader, row_place *place) {
    const week *teaching = &reader->university->week;
    const record *entry = place->entry;
    if (!field_clock(entry, ROW_START, teaching, &place->start)) {
        return false;
    }
    if (place->start < 0 || is_placeholder(entry->fields[ROW_DAY])) {
        return true;
    }
    uint32_t weekdays = 0;
    if (!parse_days(teaching->names, text_fold(reader->load, entry->fields[ROW_DAY]), &weekdays) ||
        lehr_bit_count(weekdays) != 1) {
        place->unknown_day = entry->fields[ROW_DAY];
        return reader->judging || REFUSE(entry, ROW_DAY, "is not a day such as Monday");
    }
    field_note_language(entry, ROW_DAY, teaching);
    place->days = week_days_of(teaching, weekdays);
    return true;
}

/* Midnight is 24:00 as Lehr writes it, and 00:00 or the number 1 as a spreadsheet may save it. */
static bool read_end(const solution_reader *reader, const class_row *class, row_place *place) {
    const char *text = place->entry->fields[ROW_END];
    if (!end_is_checked(reader->university, class)) {
        return true;
    }
    if (lehr_name_starts(text, "24:00") || strcmp(text, "1") == 0) {
        place->end = DAY_MINUTES;
        return true;
    }
    const bool is_read = field_clock(place->entry, ROW_END, &reader->university->week, &place->end);
    place->end = place->end == 0 ? DAY_MINUTES : place->end;
    return is_read;
}

/* Where the input has a single week, a time cannot say this. Release 1.0 ignored the column. */
static bool skips_weeks(loading *load, const char *cell) {
    const lehr_setting *term = &load->context->options[OPTION_TERM_WEEKS];
    const uint64_t all = first_weeks(term->is_set ? (int32_t)term->integer : USUAL_TERM_WEEKS);
    week_set found;
    return is_strict(load) && parse_weeks(text_fold(load, cell), &found) && (all & ~found.weeks);
}

/* A timetable of release 1.0 has the class's own cell here. Where the row does not say, the class
 * has its first choice. A search also ignores weeks that the input no longer allows. */
static bool read_weeks(const solution_reader *reader, const class_row *class, row_place *place) {
    loading *load = reader->load;
    const record *entry = place->entry;
    const char *cell = entry->fields[ROW_WEEKS];
    const int32_t week_count = reader->university->week.week_count;
    place->weeks = class->when.weeks[0];
    place->skips_weeks = reader->judging && week_count == 1 && skips_weeks(load, cell);
    if (week_count == 1 || is_placeholder(cell) ||
        strcmp(cell, class->entry->fields[CLASS_WEEKS]) == 0) {
        if (class->when.week_choices > 1 &&
            warning_is_new(load, "rows without weeks", "", entry->row->number)) {
            warning_say(load,
                        "%s: the row does not say in which weeks the class meets; taken as %s",
                        record_place(entry, ROW_WEEKS, ""), lehr_weeks_text(place->weeks).text);
        }
        return true;
    }
    const char *text = text_fold(load, cell);
    week_set found;
    if (!parse_weeks(text, &found) && !parse_weeks_from_date(text, &found)) {
        return REFUSE(entry, ROW_WEEKS, "is not a list of weeks such as 1-6, 8");
    }
    found.weeks &= first_weeks(week_count);
    if (reader->judging && found.last_named > week_count) {
        return REFUSE(entry, ROW_WEEKS,
                      loading_format(load, "lies beyond the %d weeks of the term", week_count));
    }
    if (reader->judging || timing_has_weeks(&class->when, found.weeks)) {
        place->weeks = found.weeks;
    }
    return true;
}

/* A room that the input lacks is listed all the same, so that it can be named. It seats whoever is
 * in it, for that it does not exist is violation enough. */
static int32_t other_room(solution_reader *reader, const record *entry, const char *code,
                          int32_t students) {
    campus *university = reader->university;
    int32_t *slot = names_slot(reader->load, &reader->other_rooms, code);
    if (slot && *slot == NAME_ABSENT) {
        if (reader->other_rooms.count > MAX_ROOMS) {
            record_refuse(entry, ROW_ROOM, "is beyond the limit on unknown rooms");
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

static lehr_value room_or_other(solution_reader *reader, const record *entry,
                                const class_row *class, const char *code, int32_t room) {
    if (room >= 0) {
        if (!reader->university->flat) {
            row_warn_of_number(reader, entry, room);
        }
        return room;
    }
    if (is_placeholder(code) || means_online(code)) {
        return LEHR_UNASSIGNED;
    }
    if (!reader->judging &&
        warning_is_new(reader->load, "rooms that are gone", code, entry->row->number)) {
        warning_say(reader->load, "%s: the input has no room '%s'%s",
                    record_place(entry, ROW_ROOM, ""), text_excerpt(code).text,
                    codes_nearest(reader->load, &reader->university->room_codes, code).text);
    }
    return other_room(reader, entry, code, class->model.students);
}

/* "R2 + R1" is as good as "R1 + R2". */
static void put_fixed_first(const class_row *class, lehr_value *rooms) {
    for (int32_t i = 0; i < class->fixed_rooms.count; i++) {
        for (int32_t k = 0; k < class->room_count; k++) {
            if (rooms[k] == class->fixed_rooms.at[i] && rooms[i] != rooms[k]) {
                rooms[k] = rooms[i];
                rooms[i] = class->fixed_rooms.at[i];
            }
        }
    }
}

/* The class's last room is all that is left of the cell, so a room too many makes it unknown. */
static bool read_rooms(solution_reader *reader, const class_row *class, row_place *place) {
    loading *load = reader->load;
    const campus *university = reader->university;
    const char *code = NULL;
    const int32_t whole = row_find_code(place->entry, ROW_ROOM, &university->room_codes, &code);
    if (whole >= 0 || class->room_count == 1) {
        place->rooms[0] = room_or_other(reader, place->entry, class, code, whole);
    }
    char *rest = whole >= 0 || class->room_count == 1 ? NULL : loading_copy_text(load, code);
    for (int32_t i = 0; rest && i < class->room_count; i++) {
        code = i + 1 < class->room_count ? rooms_next(load, university, &rest)
                                         : text_next_item(&rest, "");
        if (code) {
            place->rooms[i] = room_or_other(reader, place->entry, class, code,
                                            codes_find(load, &university->room_codes, code));
        }
    }
    put_fixed_first(class, place->rooms);
    return loading_ok(load);
}

static bool read_pin(const solution_reader *reader, row_place *place) {
    if (!field_flag(place->entry, ROW_PINNED, &place->pinned)) {
        return false;
    }
    return !place->pinned || place->days || reader->judging ||
           REFUSE(place->entry, ROW_PINNED, "pins a row that lacks a day or a start");
}

bool row_place_read(solution_reader *reader, const record *entry, const class_row *class,
                    row_place *place) {
    *place = (row_place){.entry = entry, .start = -1, .end = -1};
    for (int32_t i = 0; i < MAX_ROOMS_AT_ONCE; i++) {
        place->rooms[i] = LEHR_UNASSIGNED;
    }
    return !entry || (read_day_and_start(reader, place) &&
                      (!place->days ||
                       (read_end(reader, class, place) && read_weeks(reader, class, place))) &&
                      read_rooms(reader, class, place) && read_pin(reader, place));
}
