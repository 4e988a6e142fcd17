#include "roles.h"

#include "../options.h"
#include "../read/header.h"

enum { LEAST_SHARE = 60, TELLING_SHARE = 80, SECOND_MEANING = 15, TELLING_VALUES = 12 };

/* Of two roles that a column suits equally well, it takes the earlier. */
static const column_role class_roles[] = {
    {"sheet_time", "times", MEANS_TIME, MEANS_DAY, VALUE_RANGE, ROLE_TIMED | ROLE_BY_VALUES},
    {"sheet_day", "days", MEANS_DAY, MEANS_OTHER, VALUE_DAYS, ROLE_TIMED | ROLE_BY_VALUES},
    {"sheet_date", "date", MEANS_DATE, MEANS_OTHER, VALUE_DATE, ROLE_TIMED | ROLE_BY_VALUES},
    {"sheet_start", "start", MEANS_START, MEANS_TIME, VALUE_CLOCK, ROLE_TIMED | ROLE_BY_VALUES},
    {"sheet_end", "end", MEANS_END, MEANS_OTHER, VALUE_CLOCK, ROLE_TIMED | ROLE_BY_VALUES},
    {"sheet_room", "room", MEANS_ROOM, MEANS_ROOM_CODE, VALUE_TEXT, ROLE_TIMED},
    {"sheet_capacity", "seats of the room", MEANS_CAPACITY, MEANS_OTHER, VALUE_COUNT, ROLE_TIMED},
    {"sheet_cross_listing", "cross-listings", MEANS_CROSS_LISTING, MEANS_OTHER, VALUE_ANY,
     ROLE_TIMED},
    {"building", "building", MEANS_BUILDING, MEANS_OTHER, VALUE_TEXT, ROLE_TIMED | ROLE_NO_SETTING},
    {"term", "term", MEANS_TERM, MEANS_OTHER, VALUE_TEXT, ROLE_NO_SETTING},
    {"status", "status", MEANS_STATUS, MEANS_OTHER, VALUE_WORDS, ROLE_NO_SETTING},
    {"year", "year of study", MEANS_YEAR, MEANS_OTHER, VALUE_ORDINAL, ROLE_NO_SETTING},
    {"class_id", "class", MEANS_CLASS_ID, MEANS_OTHER, VALUE_TEXT, 0},
    {"class_programme", "programme", MEANS_PROGRAMME, MEANS_OTHER, VALUE_WORDS,
     ROLE_SYNONYM | ROLE_IN_IDS},
    {"class_cohorts", "cohorts", MEANS_COHORT, MEANS_OTHER, VALUE_TEXT,
     ROLE_SEVERAL | ROLE_SYNONYM | ROLE_IN_IDS},
    {"class_course_code", "course code", MEANS_COURSE_CODE, MEANS_OTHER, VALUE_TEXT,
     ROLE_SYNONYM | ROLE_IN_IDS},
    {"class_course_name", "course name", MEANS_COURSE_NAME, MEANS_OTHER, VALUE_WORDS,
     ROLE_SYNONYM | ROLE_IN_IDS},
    {"class_section", "section", MEANS_SECTION, MEANS_OTHER, VALUE_TEXT, 0},
    {"class_component", "kind of class", MEANS_COMPONENT, MEANS_OTHER, VALUE_WORDS, 0},
    {"class_periods", "length", MEANS_LENGTH, MEANS_OTHER, VALUE_LENGTH, ROLE_SYNONYM},
    {"class_meetings", "meetings a week", MEANS_MEETINGS, MEANS_OTHER, VALUE_MEETINGS,
     ROLE_UNTIMED | ROLE_SYNONYM},
    {"class_students", "number of students", MEANS_STUDENTS, MEANS_OTHER, VALUE_COUNT,
     ROLE_SYNONYM},
    {"class_lecturers", "lecturers", MEANS_LECTURER, MEANS_LECTURER_CODE, VALUE_TEXT,
     ROLE_SEVERAL | ROLE_SYNONYM},
    {"class_shift", "shift", MEANS_OTHER, MEANS_OTHER, VALUE_SHIFT, 0},
    {"class_needs_lab", "whether it needs a lab", MEANS_LAB, MEANS_OTHER, VALUE_FLAG, ROLE_SYNONYM},
    {"class_rooms", "allowed rooms", MEANS_ROOM, MEANS_ROOM_CODE, VALUE_TEXT,
     ROLE_UNTIMED | ROLE_SEVERAL},
    {"class_fixed_day", "fixed day", MEANS_OTHER, MEANS_OTHER, VALUE_ANY, ROLE_SEVERAL},
    {"class_fixed_start", "fixed start", MEANS_OTHER, MEANS_OTHER, VALUE_ANY, 0},
    {"class_fixed_room", "fixed room", MEANS_OTHER, MEANS_OTHER, VALUE_ANY, 0},
    {"class_weeks", "weeks", MEANS_WEEKS, MEANS_OTHER, VALUE_WEEKS, 0},
    {"class_pattern", "days of meeting", MEANS_DAY, MEANS_OTHER, VALUE_TEXT, ROLE_UNTIMED},
    {"class_features", "what its room must have", MEANS_FEATURES, MEANS_OTHER, VALUE_WORDS,
     ROLE_SEVERAL},
    {"class_room_count", "number of rooms", MEANS_OTHER, MEANS_OTHER, VALUE_COUNT, 0},
    {"class_unavailable", "times to avoid", MEANS_UNAVAILABLE, MEANS_OTHER, VALUE_WINDOWS,
     ROLE_SEVERAL},
    {"class_preferred_times", "preferred times", MEANS_PREFERRED_TIMES, MEANS_OTHER, VALUE_WINDOWS,
     ROLE_SEVERAL},
    {"class_preferred_rooms", "preferred rooms", MEANS_PREFERRED_ROOMS, MEANS_OTHER, VALUE_TEXT,
     ROLE_SEVERAL},
    {0}};

static const column_role room_roles[] = {
    {"room_code", "room", MEANS_ROOM_CODE, MEANS_ROOM, VALUE_TEXT,
     ROLE_KEY | ROLE_REQUIRED | ROLE_SYNONYM},
    {"room_name", "name", MEANS_NAME, MEANS_ROOM, VALUE_TEXT, 0},
    {"room_type", "type", MEANS_TYPE, MEANS_OTHER, VALUE_WORDS, 0},
    {"room_capacity", "seats", MEANS_CAPACITY, MEANS_OTHER, VALUE_COUNT,
     ROLE_REQUIRED | ROLE_SYNONYM},
    {"room_building", "building", MEANS_BUILDING, MEANS_OTHER, VALUE_TEXT, ROLE_SYNONYM},
    {"room_unavailable", "times when it is closed", MEANS_UNAVAILABLE, MEANS_OTHER, VALUE_WINDOWS,
     ROLE_SEVERAL | ROLE_SYNONYM},
    {"room_features", "what it has", MEANS_FEATURES, MEANS_OTHER, VALUE_WORDS, ROLE_SEVERAL},
    {0}};

static const column_role lecturer_roles[] = {
    {"lecturer_code", "lecturer", MEANS_LECTURER_CODE, MEANS_LECTURER, VALUE_TEXT,
     ROLE_KEY | ROLE_REQUIRED | ROLE_SYNONYM},
    {"lecturer_name", "name", MEANS_NAME, MEANS_LECTURER, VALUE_WORDS, 0},
    {"lecturer_preferred_times", "preferred times", MEANS_PREFERRED_TIMES, MEANS_OTHER,
     VALUE_WINDOWS, ROLE_SEVERAL | ROLE_SYNONYM},
    {"lecturer_unavailable", "absences", MEANS_UNAVAILABLE, MEANS_OTHER, VALUE_WINDOWS,
     ROLE_SEVERAL | ROLE_SYNONYM},
    {"lecturer_research_day", "research day", MEANS_RESEARCH_DAY, MEANS_OTHER, VALUE_DAYS,
     ROLE_SEVERAL | ROLE_SYNONYM},
    {"lecturer_transit_minutes", "minutes between classes", MEANS_OTHER, MEANS_OTHER, VALUE_COUNT,
     0},
    {"lecturer_max_daily_periods", "most periods a day", MEANS_DAILY_LIMIT, MEANS_OTHER,
     VALUE_COUNT, ROLE_SYNONYM},
    {"lecturer_preferred_rooms", "preferred rooms", MEANS_PREFERRED_ROOMS, MEANS_OTHER, VALUE_TEXT,
     ROLE_SEVERAL | ROLE_SYNONYM},
    {0}};

static const column_role cohort_roles[] = {
    {"cohort_code", "cohort", MEANS_COHORT, MEANS_OTHER, VALUE_TEXT, ROLE_KEY | ROLE_REQUIRED},
    {"cohort_part_of", "what it is part of", MEANS_PARENT, MEANS_OTHER, VALUE_TEXT, ROLE_SEVERAL},
    {"cohort_students", "number of students", MEANS_STUDENTS, MEANS_OTHER, VALUE_COUNT, 0},
    {"cohort_unavailable", "times to avoid", MEANS_UNAVAILABLE, MEANS_OTHER, VALUE_WINDOWS,
     ROLE_SEVERAL},
    {0}};

static const column_role pattern_roles[] = {
    {"pattern_name", "name", MEANS_NAME, MEANS_CODE, VALUE_TEXT, 0},
    {"pattern_days", "days", MEANS_DAY, MEANS_OTHER, VALUE_DAYS, ROLE_REQUIRED},
    {"pattern_start", "start", MEANS_START, MEANS_OTHER, VALUE_CLOCK, 0},
    {"pattern_minutes", "minutes", MEANS_LENGTH, MEANS_OTHER, VALUE_COUNT, 0},
    {0}};

static const column_role enrolment_roles[] = {
    {"enrolment_student", "student", MEANS_STUDENT, MEANS_OTHER, VALUE_TEXT, ROLE_REQUIRED},
    {"enrolment_courses", "courses", MEANS_COURSE_CODE, MEANS_COURSE_NAME, VALUE_TEXT,
     ROLE_REQUIRED | ROLE_SEVERAL},
    {0}};

static const column_role rule_roles[] = {
    {"rule_rule", "rule", MEANS_OTHER, MEANS_OTHER, VALUE_ANY, ROLE_REQUIRED}, {0}};

const table_roles tables_roles[KIND_COUNT] = {
    [KIND_CLASSES] = {"classes", MEANS_COURSE_NAME, class_roles},
    [KIND_ROOMS] = {"rooms", MEANS_ROOM, room_roles},
    [KIND_LECTURERS] = {"lecturers", MEANS_LECTURER, lecturer_roles},
    [KIND_COHORTS] = {"cohorts", MEANS_COHORT, cohort_roles},
    [KIND_PATTERNS] = {"patterns", MEANS_OTHER, pattern_roles},
    [KIND_ENROLMENTS] = {"enrolments", MEANS_STUDENTS, enrolment_roles},
    [KIND_RULES] = {"rules", MEANS_OTHER, rule_roles}};

#define AS_COLUMN(index, name, flags, aliases) {name, flags, aliases},
/* In the order of the options that map them. */
// clang-format off
static const column_schema own_columns[] = {
    ROOM_COLUMNS(AS_COLUMN) LECTURER_COLUMNS(AS_COLUMN) CLASS_COLUMNS(AS_COLUMN)
    COHORT_COLUMNS(AS_COLUMN) PATTERN_COLUMNS(AS_COLUMN) ENROLMENT_COLUMNS(AS_COLUMN)
    RULE_COLUMNS(AS_COLUMN)};
// clang-format on

bool role_owns(loading *load, const column_role *role, const char *text) {
    for (size_t i = 0; i < sizeof own_columns / sizeof *own_columns; i++) {
        if (strcmp(campus_options[OPTION_ROOM_MAPPINGS + i].name, role->setting) == 0) {
            return header_is_own(load, &own_columns[i], text);
        }
    }
    return false;
}

const column_role *role_named(table_kind kind, const char *setting) {
    const column_role *role = tables_roles[kind].roles;
    while (role->setting && strcmp(role->setting, setting) != 0) {
        role++;
    }
    return role->setting ? role : NULL;
}

int32_t role_fit(const column_role *role, const header_fit *fit) {
    const int32_t first = role->means == MEANS_OTHER ? 0 : fit->of[role->means];
    const int32_t second =
        role->or_means == MEANS_OTHER ? 0 : fit->of[role->or_means] - SECOND_MEANING;
    int32_t best = first > second ? first : second;
    if (role->flags & ROLE_KEY) {
        const int32_t code = fit->of[MEANS_CODE] - SECOND_MEANING / 2;
        const int32_t name = fit->of[MEANS_NAME] - 2 * SECOND_MEANING;
        best = code > best ? code : best;
        best = name > best ? name : best;
    }
    return best;
}

/* A few letters may be days by chance, as the groups M and T are, and a number may be a time. */
static bool values_suffice(const column_role *role, const column *candidate) {
    const column_values *values = &candidate->values;
    if (!(role->flags & ROLE_BY_VALUES) || candidate->fit.of[MEANS_OTHER] > 0 ||
        values_share(values, role->needs) < TELLING_SHARE) {
        return false;
    }
    if (role->needs == VALUE_DAYS) {
        return values->distinct_count > 2 || values->bytes > 2LL * values->filled;
    }
    return role->needs == VALUE_DATE || values_share(values, VALUE_PLAIN_TIME) >= TELLING_SHARE;
}

/* Where one header has two meanings, as "Course" and "Semester" have, the values choose. */
static int32_t adjust(const column_role *role, const column *candidate, int32_t fit) {
    const column_values *values = &candidate->values;
    const bool are_codes = values_share(values, VALUE_CODE) >= TELLING_SHARE;
    const bool are_ordinals = values_share(values, VALUE_ORDINAL) >= TELLING_SHARE;
    switch (role->means) {
    case MEANS_COURSE_CODE:
        return fit + (are_codes ? TELLING_VALUES : -TELLING_VALUES);
    case MEANS_COURSE_NAME:
        return are_codes ? fit - 2 * TELLING_VALUES : fit;
    case MEANS_TERM:
        return are_ordinals && (values_largest(values) > 2 || values->distinct_count > 2) &&
                       (fit < FIT_SURE || candidate->fit.of[MEANS_YEAR] > 0)
                   ? 0
                   : fit;
    case MEANS_COHORT:
        return are_ordinals && candidate->fit.of[MEANS_YEAR] > 0 ? 0 : fit;
    case MEANS_NAME:
        return values->distinct_count * 2LL > values->filled ? fit : 0;
    case MEANS_DAY:
        return values_share(values, VALUE_DAYS) >= LEAST_SHARE ? fit : 0;
    case MEANS_LECTURER:
        return fit < FIT_SURE && values_share(values, VALUE_ORDINAL) >= LEAST_SHARE ? 0 : fit;
    default:
        return fit;
    }
}

int32_t role_score(loading *load, const column_role *role, const column *candidate) {
    const column_values *values = &candidate->values;
    const bool suits = values_share(values, role->needs) >= LEAST_SHARE;
    if (role_owns(load, role, candidate->header)) {
        return suits ? FIT_OWN : values->filled == 0;
    }
    const int32_t fit = suits ? role_fit(role, &candidate->fit) : 0;
    if (fit > 0) {
        const int32_t adjusted = adjust(role, candidate, fit);
        /* Values can confirm a choice between meanings, but they make no guess certain. */
        return fit < FIT_SURE && adjusted >= FIT_SURE ? FIT_SURE - 1 : adjusted;
    }
    return values_suffice(role, candidate) ? FIT_PART : 0;
}
