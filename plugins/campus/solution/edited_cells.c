/* Warns of what a timetable's rows say in vain, or may not mean: cells that only repeat the input
 * but were edited, and codes that a spreadsheet may have changed. */
#include "solution.h"

/* Alike for lists of the same items, in any order and however a spreadsheet rewrote numbers. */
static uint64_t list_hash(loading *load, const char *list) {
    char *rest = loading_copy_text(load, text_fold(load, list + (list[0] == '\'')));
    uint64_t hash = 0;
    for (const char *item = NULL; (item = text_next_item(&rest, ",;"));) {
        const char *key = text_key(load, text_as_shown(load, item));
        hash += says_nothing(item) ? 0 : name_hash(key + strspn(key, "0"));
    }
    return hash;
}

static void warn_of_people(const solution_reader *reader, const table *rows, const char *name,
                           int32_t role) {
    loading *load = reader->load;
    const campus *university = reader->university;
    const int32_t column = column_named(load, rows->header_row, name);
    for (int32_t row = 0; column >= 0 && row < university->row_count; row++) {
        const record *entry = reader->row_of[row];
        const class_row *class = &university->classes[university->rows[row].class];
        const char *own = lehr_attribute_text(class->model.attributes, name);
        const char *text = entry ? grid_cell(entry->row, column) : own;
        if (entry && strcmp(text, own) != 0 && list_hash(load, text) != list_hash(load, own) &&
            list_hash(load, text) != list_hash(load, class->entry->fields[role]) &&
            warning_is_new(load, "edited cells", name, entry->row->number)) {
            warning_say(load, "%s (%s): '%s' is not read; the input's '%s' counts, so change that",
                        grid_place(rows->cells, entry->row->number, column), name,
                        text_excerpt(text).text, text_excerpt(own).text);
        }
    }
}

bool rows_warn_of_edits(const solution_reader *reader, const table *rows) {
    if (reader->judging && rows->header_row) {
        warn_of_people(reader, rows, "lecturers", CLASS_LECTURERS);
        warn_of_people(reader, rows, "cohorts", CLASS_COHORTS);
        warn_of_people(reader, rows, "students", CLASS_STUDENTS);
    }
    return loading_ok(reader->load);
}

void row_warn_of_end(const solution_reader *reader, const record *entry, lehr_time time) {
    loading *load = reader->load;
    const char *text = entry->fields[ROW_END];
    int32_t end = 0;
    if (!says_nothing(text) &&
        parse_clock_cell(text_fold(load, text), (lehr_indices){&time.end, 1}, &end) == CLOCK_READ &&
        end % DAY_MINUTES != end_within_day(time) % DAY_MINUTES &&
        warning_is_new(load, "edited cells", "end", entry->row->number)) {
        warning_say(load,
                    "%s: '%s' is not read; by the input the class ends at %s, so change that, or "
                    "set `strict` in [plugin:campus] to have the end judged",
                    record_place(entry, ROW_END, ""), text_excerpt(text).text,
                    lehr_clock_text(end_within_day(time)).text);
    }
}

/* A spreadsheet makes the number 1.1 of the code 1.10, and 7 of 007. */
void row_warn_of_number(const solution_reader *reader, const record *entry, int32_t room) {
    loading *load = reader->load;
    const campus *university = reader->university;
    const char *code = university->rooms[room].id;
    const char *padded = is_digit(code[0]) ? loading_format(load, "0%s", code) : "";
    if (!padded[0] || code[strspn(code, "0123456789.")] || (code[0] == '0' && is_digit(code[1])) ||
        strcmp(text_as_shown(load, code), code) != 0 ||
        codes_find(load, &university->room_codes, padded) == room) {
        return;
    }
    for (int32_t other = 0; other < university->real_room_count; other++) {
        const char *id = university->rooms[other].id;
        const char *shown = text_as_shown(load, id);
        while (shown[0] == '0' && is_digit(shown[1])) {
            shown++;
        }
        if (other != room && strcmp(shown, code) == 0) {
            if (warning_is_new(load, "codes that two rooms fit", code, entry->row->number)) {
                warning_say(load,
                            "%s: two rooms fit '%s', for a spreadsheet makes that of '%s' too; "
                            "taken as '%s'",
                            record_place(entry, ROW_ROOM, ""), code, id, code);
            }
            return;
        }
    }
}
