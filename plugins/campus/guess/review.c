/* What a column of the classes is often shows only beside the others. */
#include "survey.h"

#include "plugins/sheets/answers.h"

enum { BARE_BYTES = 3, ID_BYTES = 6, MOST_CLASHING_SHARE = 25, LEAST_MINUTES = 25 };

static void cast(column *chosen, const char *setting) {
    chosen->role = role_named(KIND_CLASSES, setting);
    chosen->score = chosen->score < FIT_SURE ? chosen->score : FIT_POSSIBLE;
}

static void drop(column *unused) {
    if (unused) {
        unused->role = NULL;
    }
}

static const char *cell_of(const sheet *classes, int32_t row, const column *read) {
    return read ? grid_cell(classes->rows[row], read->position) : "";
}

/* In how many per cent of the rows something holds of the cells in two columns. */
static int32_t share_of_rows(const sheet *classes, const column *first, const column *second,
                             bool (*holds)(const char *, const char *)) {
    int64_t count = 0;
    for (int32_t i = 0; i < classes->row_count; i++) {
        count += holds(cell_of(classes, i, first), cell_of(classes, i, second));
    }
    return classes->row_count ? (int32_t)(100 * count / classes->row_count) : 0;
}

static bool are_equal(const char *first, const char *second) {
    return strcmp(first, second) == 0;
}

static bool is_later(const char *first, const char *second) {
    int32_t start = 0;
    int32_t end = 0;
    return scan_clock(first, &start) && scan_clock(second, &end) && start > end;
}

/* An export may have its times twice. The fuller column is read, and both are rewritten. */
static void review_times(sheet *classes) {
    column *time = sheet_column(classes, "sheet_time");
    column *start = sheet_column(classes, "sheet_start");
    column *end = sheet_column(classes, "sheet_end");
    for (int32_t i = 0; time && i < classes->column_count; i++) {
        column *other = &classes->columns[i];
        if (!other->role && share_of_rows(classes, time, other, are_equal) > 50) {
            other->role = time->role;
            other->score = time->score;
        }
    }
    if (time) {
        drop(start);
        drop(end);
    } else if (start && end && share_of_rows(classes, start, end, is_later) > 50) {
        cast(start, "sheet_end");
        cast(end, "sheet_start");
    }
    if (time || end) {
        drop(sheet_column(classes, "class_periods"));
    }
    /* Beside the days, a date that seldom changes is when the term begins or the list was made. */
    column *date = sheet_column(classes, "sheet_date");
    const bool has_days = sheet_column(classes, "sheet_day") ||
                          (time && values_share(&time->values, VALUE_DAYS_AND_RANGE) > 50);
    if (date && has_days && date->score < FIT_SURE && date->values.distinct_count < WEEKDAYS) {
        drop(date);
    }
}

static column *wordiest_unused(const sheet *classes) {
    column *best = NULL;
    for (int32_t i = 0; i < classes->column_count; i++) {
        column *other = &classes->columns[i];
        if (!other->role && !other->fit.of[MEANS_OTHER] &&
            other->values.filled * 2LL > classes->row_count &&
            values_share(&other->values, VALUE_WORDS) > 80 &&
            (!best || other->values.distinct_count > best->values.distinct_count)) {
            best = other;
        }
    }
    return best;
}

static void review_names(sheet *classes) {
    /* A section called 01789TP01 is a class by itself, unlike one called 001. */
    column *section = sheet_column(classes, "class_section");
    if (section && classes->is_timed && !sheet_column(classes, "class_id") &&
        section->values.bytes >= (int64_t)ID_BYTES * section->values.filled &&
        values_share(&section->values, VALUE_CODE) > 50) {
        cast(section, "class_id");
    } else if (section && section->score < FIT_SURE) {
        drop(section);
    }
    if (sheet_column(classes, "class_course_name") || sheet_column(classes, "class_course_code")) {
        return;
    }
    /* "Curso" is a programme beside a subject, and else the subject itself. */
    column *programme = sheet_column(classes, "class_programme");
    column *name = programme && programme->fit.of[MEANS_COURSE_NAME] ? programme : NULL;
    name = name || sheet_column(classes, "class_id") ? name : wordiest_unused(classes);
    if (name) {
        name->score = FIT_PART;
        cast(name, "class_course_name");
    }
}

bool cohorts_are_bare(const column *cohorts) {
    return cohorts->values.bytes < (int64_t)BARE_BYTES * cohorts->values.filled ||
           values_share(&cohorts->values, VALUE_COUNT) > 50;
}

int32_t rows_meeting_together(loading *load, const sheet *classes, const column *const sharing[3]) {
    const column *code = sheet_column(classes, "class_course_code");
    const column *course = code ? code : sheet_column(classes, "class_course_name");
    const column *time = sheet_column(classes, "sheet_time");
    const column *start = time ? time : sheet_column(classes, "sheet_start");
    const column *parts[] = {start,
                             sheet_column(classes, "sheet_date"),
                             sheet_column(classes, "sheet_day"),
                             sharing[0],
                             sharing[1],
                             sharing[2]};
    names seen = {0};
    int32_t count = 0;
    for (int32_t i = 0; i < classes->row_count; i++) {
        const char *key = "";
        for (size_t k = 0; k < sizeof parts / sizeof(const column *); k++) {
            key = loading_format(load, "%s|%s", key,
                                 text_excerpt(cell_of(classes, i, parts[k])).text);
        }
        int32_t *first = names_slot(load, &seen, key);
        if (!first) {
            return 0;
        }
        *first = *first < 0 ? i : *first;
        count += !is_placeholder(cell_of(classes, i, start)) &&
                 !is_placeholder(cell_of(classes, i, sharing[0])) &&
                 !are_equal(cell_of(classes, *first, course), cell_of(classes, i, course));
    }
    return count;
}

/* The group A is one cohort in each year, and in some offices it is only a course's section. */
static void review_cohorts(survey *office, sheet *classes) {
    column *year = sheet_column(classes, "year");
    column *cohorts = sheet_column(classes, "class_cohorts");
    if ((cohorts && !cohorts_are_bare(cohorts)) || (!cohorts && !year)) {
        drop(year);
        return;
    }
    const column *const sharing[] = {cohorts ? cohorts : year, year,
                                     sheet_column(classes, "class_programme")};
    if (classes->is_timed && 100LL * rows_meeting_together(office->load, classes, sharing) >
                                 (int64_t)MOST_CLASHING_SHARE * classes->row_count) {
        lines_add(office->load, &office->guessed,
                  "'%s' does not name cohorts, for too many of their classes would clash "
                  "(class_cohorts).",
                  text_excerpt((cohorts ? cohorts : year)->header).text);
        drop(year);
        drop(cohorts);
        if (cohorts && !sheet_column(classes, "class_section")) {
            cast(cohorts, "class_section");
        }
    } else if (year) {
        cast(year, "class_cohorts");
        if (cohorts) {
            setting_write(office, "Guessed: a year and a group together name one cohort.",
                          "join_cohort_columns", "yes");
        }
    }
}

static bool rooms_have_all(loading *load, const sheet *rooms, const column *features) {
    names headers = {0};
    for (int32_t i = 0; i < rooms->column_count; i++) {
        names_claim(load, &headers, text_key(load, rooms->columns[i].header), 0);
    }
    for (int32_t i = 0; i < features->values.distinct_count; i++) {
        if (names_find(&headers, text_key(load, features->values.distinct[i].text)) < 0) {
            return false;
        }
    }
    return true;
}

static void review_rooms(survey *office, sheet *classes) {
    const sheet *rooms = office->tables[KIND_ROOMS];
    column *features = sheet_column(classes, "class_features");
    if (features && !sheet_column(rooms, "room_features") &&
        !(rooms && rooms_have_all(office->load, rooms, features))) {
        lines_add(office->load, &office->guessed,
                  "'%s' is not enforced, for no table of rooms has all that it asks for "
                  "(class_features).",
                  text_excerpt(features->header).text);
        drop(features);
    }
    /* Each building has a room 101. */
    column *building = sheet_column(classes, "building");
    const column *room = sheet_column(classes, "sheet_room");
    if (building && room && !rooms && building->score >= FIT_SURE) {
        building->role = room->role;
    } else {
        drop(building);
    }
    /* A bare "Capacity" is as often the limit of the class. */
    column *seats = sheet_column(classes, "sheet_capacity");
    if (seats && (rooms || !room || (seats->fit.of[MEANS_STUDENTS] && seats->score < FIT_SURE))) {
        drop(seats);
    } else if (seats) {
        cast(seats, "sheet_capacity");
    }
}

static bool review_length(survey *office, sheet *classes) {
    column *length = sheet_column(classes, "class_periods");
    if (!length || values_share(&length->values, VALUE_COUNT) < 100 ||
        values_largest(&length->values) < LEAST_MINUTES) {
        return true;
    }
    static const column_role MINUTES = {.setting = "sheet_minutes", .label = "length in minutes"};
    length->role = &MINUTES;
    return classes->is_timed ||
           FAIL(office->load,
                "%s: '%s' holds numbers up to %d, which are not the periods of one meeting; if "
                "they are minutes, write them like `90 min`",
                grid_place(classes->cells, classes->header_number, length->position),
                text_excerpt(length->header).text, values_largest(&length->values));
}

bool classes_review(survey *office) {
    sheet *classes = office->tables[KIND_CLASSES];
    if (classes->is_timed) {
        review_times(classes);
    }
    review_names(classes);
    review_cohorts(office, classes);
    /* Sections are alternatives among the rows with one course code. */
    if (!sheet_column(classes, "class_course_code")) {
        drop(sheet_column(classes, "class_section"));
        drop(sheet_column(classes, "class_component"));
    }
    review_rooms(office, classes);
    return review_length(office, classes) && loading_ok(office->load);
}
