/* Matches the rows of a timetable without ids to the classes that they describe. */
#include "pairing.h"
#include "solution.h"

/* The last is left out if the others are enough to match a row. */
static const int32_t ROLES[] = {CLASS_PROGRAMME, CLASS_COURSE_CODE, CLASS_COURSE_NAME,
                                CLASS_COMPONENT, CLASS_SECTION,     CLASS_COHORTS,
                                CLASS_LECTURERS};
enum { ROLE_COUNT = sizeof ROLES / sizeof *ROLES };

typedef struct content_matcher {
    solution_reader *reader;
    const table *rows;
    table as_classes; /* the same rows under the columns of classes */
    int32_t shared[ROLE_COUNT];
    int32_t shared_count;
    bool *is_matched;
} content_matcher;

static const char *key_of(const content_matcher *matcher, const record *entry, int32_t count) {
    loading *load = matcher->reader->load;
    const char *key = "";
    for (int32_t i = 0; i < count; i++) {
        key = loading_format(load, "%s|%s", key, text_key(load, entry->fields[matcher->shared[i]]));
    }
    return key;
}

static bool match_by(const content_matcher *matcher, int32_t count) {
    solution_reader *reader = matcher->reader;
    const campus *university = reader->university;
    pairing waiting = {.load = reader->load};
    for (int32_t row = 0; row < university->row_count; row++) {
        const record *class = university->classes[university->rows[row].class].entry;
        if (!reader->row_of[row]) {
            pairing_offer(&waiting, key_of(matcher, class, count), row);
        }
    }
    for (int32_t i = 0; i < matcher->rows->count && loading_ok(reader->load); i++) {
        const record *entry = &matcher->rows->records[i];
        record described;
        if (matcher->is_matched[i] || !record_read(&matcher->as_classes, entry->row, &described)) {
            continue;
        }
        const int32_t row = pairing_take(&waiting, key_of(matcher, &described, count));
        if (row >= 0) {
            reader->row_of[row] = entry;
            matcher->is_matched[i] = true;
        }
    }
    return loading_ok(reader->load);
}

/* A timetable of Lehr's has the usual headers, and a copy of the input has the input's. */
static bool find_shared_columns(content_matcher *matcher) {
    loading *load = matcher->reader->load;
    const table *classes = &matcher->reader->university->tables[CLASSES];
    const grid_row *header_row = matcher->rows->header_row;
    int32_t *roles = NEW(load, int32_t, header_row->count);
    if (!roles) {
        return false;
    }
    matcher->as_classes = *matcher->rows;
    matcher->as_classes.expected = classes->expected;
    matcher->as_classes.roles = roles;
    for (int32_t at = 0; at < header_row->count; at++) {
        const char *name = grid_cell(header_row, at);
        const int32_t own = column_named(load, classes->header_row, name);
        roles[at] = ROLE_UNKNOWN;
        for (int32_t i = 0; i < ROLE_COUNT; i++) {
            if (own >= 0 ? classes->roles[own] == ROLES[i]
                         : lehr_same_name(name, classes->expected->columns[ROLES[i]].name)) {
                roles[at] = ROLES[i];
            }
        }
    }
    for (int32_t i = 0; i < ROLE_COUNT; i++) {
        if (table_has_column(classes, ROLES[i]) &&
            table_has_column(&matcher->as_classes, ROLES[i])) {
            matcher->shared[matcher->shared_count++] = ROLES[i];
        }
    }
    return matcher->shared_count > 0 ||
           FAIL(load,
                "%s: the column 'id' is missing from the header, and no other column, such as the "
                "input's course or cohorts, tells which class a row is",
                grid_place(matcher->rows->cells, header_row->number, -1));
}

bool rows_match_by_content(solution_reader *reader, const table *rows) {
    content_matcher matcher = {
        .reader = reader, .rows = rows, .is_matched = NEW(reader->load, bool, rows->count)};
    if (!loading_ok(reader->load) || !find_shared_columns(&matcher) ||
        !match_by(&matcher, matcher.shared_count)) {
        return false;
    }
    if (matcher.shared_count > 1 && matcher.shared[matcher.shared_count - 1] == CLASS_LECTURERS) {
        match_by(&matcher, matcher.shared_count - 1);
    }
    for (int32_t i = 0; i < rows->count && loading_ok(reader->load); i++) {
        if (!matcher.is_matched[i]) {
            row_is_surplus(reader, &rows->records[i], ROW_ID,
                           "the input has no such class, or no further meeting of it");
        }
    }
    return loading_ok(reader->load);
}
