/* The office's sheet as a solution: its meetings are matched with the input's by their content,
 * and become the rows of a timetable. */
#include "../solution/pairing.h"
#include "sheet.h"

/* What else two meetings of one class must share, from the surest match to the loosest. */
typedef enum likeness {
    SAME_PLACE,
    SAME_ROW,
    SAME_DAY,
    SAME_LENGTH,
    SAME_WEEK,
    SAME_PEOPLE,
    OTHER_PEOPLE_SAME_PLACE,
    OTHER_PEOPLE,
    LIKENESS_COUNT
} likeness;

static const char *key_of(loading *load, const sheet_meeting *meeting, likeness level) {
    const sheet_place *place = &meeting->place;
    const bool by_place = level == SAME_PLACE || level == OTHER_PEOPLE_SAME_PLACE;
    return loading_format(
        load, "%s|%s|%d %d %d %d %d %d|%s", meeting->course_key,
        level <= SAME_PEOPLE ? meeting->people_key : "", lehr_bit_count(place->weekdays),
        level <= SAME_WEEK || by_place ? monday_of(place->date) : 0,
        level <= SAME_LENGTH ? place->end - place->start : 0,
        level == SAME_DAY || by_place ? (int32_t)place->weekdays : 0, by_place ? place->start : 0,
        level == SAME_ROW ? meeting->entry->row->number : 0, by_place ? place->room : "");
}

bool meetings_match(sheet *own, sheet *given) {
    loading *load = own->load;
    for (likeness level = SAME_PLACE; level < LIKENESS_COUNT && loading_ok(load); level++) {
        pairing waiting = {.load = load};
        for (int32_t i = 0; i < own->meeting_count; i++) {
            if (!own->meetings[i].match) {
                pairing_offer(&waiting, key_of(load, &own->meetings[i], level), i);
            }
        }
        for (int32_t i = 0; waiting.count > 0 && i < given->meeting_count; i++) {
            sheet_meeting *meeting = &given->meetings[i];
            const int32_t found =
                meeting->match ? -1 : pairing_take(&waiting, key_of(load, meeting, level));
            if (found < 0) {
                continue;
            }
            meeting->match = &own->meetings[found];
            meeting->match->match = meeting;
            const int32_t row = meeting->entry->row->number;
            if (strcmp(meeting->people_key, meeting->match->people_key) != 0 &&
                warning_is_new(load, "rows with other people", "", row)) {
                warning_say(load,
                            "%s: the lecturers or cohorts are not those in row %d of the input, "
                            "which count",
                            grid_place(given->cells, row, -1), meeting->match->entry->row->number);
            }
        }
    }
    return loading_ok(load);
}

bool flat_is_solution(const campus *university) {
    return university->flat && university->flat->given;
}

static const char *rooms_text(loading *load, const series *leader) {
    const char *text = leader->first->match->place.room;
    for (int32_t i = 1; i < leader->room_count; i++) {
        text = loading_format(load, "%s + %s", text, leader->in_room[i]->match->place.room);
    }
    return text;
}

/* A row for each of its days. */
static bool add_rows(solution_reader *reader, const table *rows, const series *leader) {
    loading *load = reader->load;
    const sheet_meeting *given = leader->first->match;
    int32_t row = reader->university->classes[leader->class].rows.first + leader->meeting;
    FOR_BITS(weekday, given->place.weekdays) {
        record *entry = NEW(load, record, 1);
        if (!entry || !record_make(rows, given->entry->row, entry)) {
            return false;
        }
        const char **fields = entry->fields;
        fields[ROW_DAY] = weekday_name((int32_t)weekday);
        fields[ROW_START] = loading_copy_text(load, lehr_clock_text(given->place.start).text);
        fields[ROW_END] = loading_copy_text(load, lehr_clock_text(given->place.end).text);
        fields[ROW_ROOM] = rooms_text(load, leader);
        fields[ROW_PINNED] = given->pinned ? "yes" : "";
        fields[ROW_WEEKS] = leader->given_weeks == leader->weeks
                                ? given->entry->fields[CLASS_WEEKS]
                                : series_weeks_text(load, leader->given_weeks);
        reader->row_of[row++] = entry;
    }
    return loading_ok(load);
}

bool flat_rows_match(solution_reader *reader) {
    loading *load = reader->load;
    const flat_input *flat = reader->university->flat;
    table *rows = NEW(load, table, 1);
    if (!rows || !table_make(rows, flat->given->cells, &timetable_schema)) {
        return false;
    }
    for (int32_t i = 0; i < flat->series_count && loading_ok(load); i++) {
        if (series_leads(flat, i) && flat->series[i].first->match) {
            add_rows(reader, rows, &flat->series[i]);
        }
    }
    for (int32_t i = 0; i < flat->given->meeting_count && loading_ok(load); i++) {
        const sheet_meeting *meeting = &flat->given->meetings[i];
        record entry;
        if (!meeting->match && record_make(rows, meeting->entry->row, &entry)) {
            row_is_surplus(reader, &entry, ROW_ID,
                           "the input has no such class, or no further meeting of it on as many "
                           "days");
        }
    }
    return loading_ok(load);
}
