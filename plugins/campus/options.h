/* The columns of the tables, and the options of [plugin:campus]. */
#ifndef CAMPUS_OPTIONS_H
#define CAMPUS_OPTIONS_H

#include "cell_options.h"
#include "flat/flat_options.h"
#include "read/file_options.h"
#include "solution/output_options.h"

#include "plugins/sheets/text.h"

/* Each column is declared once, for its index, its header and the option that maps it. The aliases
 * are in lower case, without spaces and underscores. */
#define ROOM_COLUMNS(COLUMN)                                 \
    COLUMN(ROOM_CODE, "code", COLUMN_REQUIRED, "roomcode")   \
    COLUMN(ROOM_NAME, "name", 0, "roomname")                 \
    COLUMN(ROOM_TYPE, "type", 0, "roomtype")                 \
    COLUMN(ROOM_CAPACITY, "capacity", COLUMN_REQUIRED, "")   \
    COLUMN(ROOM_BUILDING, "building", 0, "")                 \
    COLUMN(ROOM_UNAVAILABLE, "unavailable", COLUMN_LIST, "") \
    COLUMN(ROOM_FEATURES, "features", COLUMN_ADDED | COLUMN_LIST, "feature")

#define LECTURER_COLUMNS(COLUMN)                                                                   \
    COLUMN(LECTURER_CODE, "code", COLUMN_REQUIRED, "lecturercode")                                 \
    COLUMN(LECTURER_NAME, "name", 0, "lecturername")                                               \
    COLUMN(LECTURER_PREFERRED_TIMES, "preferred_times", COLUMN_LIST, "preferredtime preferedtime") \
    COLUMN(LECTURER_UNAVAILABLE, "unavailable", COLUMN_LIST, "")                                   \
    COLUMN(LECTURER_RESEARCH_DAY, "research_day", COLUMN_LIST, "researchdays")                     \
    COLUMN(LECTURER_TRANSIT_MINUTES, "transit_minutes", 0, "transittime")                          \
    COLUMN(LECTURER_MAX_DAILY_PERIODS, "max_daily_periods", 0, "")                                 \
    COLUMN(LECTURER_PREFERRED_ROOMS, "preferred_rooms", COLUMN_LIST, "preferredroom preferedroom")

#define CLASS_COLUMNS(COLUMN)                                                                     \
    COLUMN(CLASS_ID, "id", 0, "")                                                                 \
    COLUMN(CLASS_PROGRAMME, "programme", 0, "program prodi")                                      \
    COLUMN(CLASS_COHORTS, "cohorts", COLUMN_LIST, "cohort kelas")                                 \
    COLUMN(CLASS_COURSE_CODE, "course_code", 0, "kodematakuliah")                                 \
    COLUMN(CLASS_COURSE_NAME, "course_name", 0, "matakuliah")                                     \
    COLUMN(CLASS_PERIODS, "periods", COLUMN_REQUIRED, "sks")                                      \
    COLUMN(CLASS_MEETINGS, "meetings", 0, "")                                                     \
    COLUMN(CLASS_STUDENTS, "students", 0, "peserta")                                              \
    COLUMN(CLASS_LECTURERS, "lecturers", COLUMN_LIST, "lecturer kodedosen kodedosenprodilain")    \
    COLUMN(CLASS_SHIFT, "shift", 0, "classtype")                                                  \
    COLUMN(CLASS_NEEDS_LAB, "needs_lab", 0, "shouldonthelab")                                     \
    COLUMN(CLASS_ROOMS, "rooms", COLUMN_LIST, "")                                                 \
    COLUMN(CLASS_FIXED_DAY, "fixed_day", COLUMN_LIST, "fixeddays")                                \
    COLUMN(CLASS_FIXED_START, "fixed_start", 0, "")                                               \
    COLUMN(CLASS_FIXED_ROOM, "fixed_room", 0, "")                                                 \
    COLUMN(CLASS_WEEKS, "weeks", COLUMN_ADDED, "")                                                \
    COLUMN(CLASS_PATTERN, "pattern", COLUMN_ADDED | COLUMN_STANDS_IN, "")                         \
    COLUMN(CLASS_FEATURES, "features", COLUMN_ADDED | COLUMN_LIST, "feature")                     \
    COLUMN(CLASS_ROOM_COUNT, "room_count", COLUMN_ADDED, "")                                      \
    COLUMN(CLASS_COMPONENT, "component", COLUMN_ADDED, "")                                        \
    COLUMN(CLASS_SECTION, "section", COLUMN_ADDED, "")                                            \
    COLUMN(CLASS_UNAVAILABLE, "unavailable", COLUMN_ADDED | COLUMN_LIST, "")                      \
    COLUMN(CLASS_PREFERRED_TIMES, "preferred_times", COLUMN_ADDED | COLUMN_LIST, "preferredtime") \
    COLUMN(CLASS_PREFERRED_ROOMS, "preferred_rooms", COLUMN_ADDED | COLUMN_LIST, "preferredroom")

#define COHORT_COLUMNS(COLUMN)                                        \
    COLUMN(COHORT_CODE, "code", COLUMN_REQUIRED, "cohort cohortcode") \
    COLUMN(COHORT_PART_OF, "part_of", COLUMN_LIST, "parent parents")  \
    COLUMN(COHORT_STUDENTS, "students", 0, "size")                    \
    COLUMN(COHORT_UNAVAILABLE, "unavailable", COLUMN_LIST, "")

#define PATTERN_COLUMNS(COLUMN)                              \
    COLUMN(PATTERN_NAME, "name", COLUMN_REQUIRED, "pattern") \
    COLUMN(PATTERN_DAYS, "days", COLUMN_REQUIRED, "day")     \
    COLUMN(PATTERN_START, "start", 0, "")                    \
    COLUMN(PATTERN_MINUTES, "minutes", 0, "")

#define ENROLMENT_COLUMNS(COLUMN)                                       \
    COLUMN(ENROLMENT_STUDENT, "student", COLUMN_REQUIRED, "studentid")  \
    COLUMN(ENROLMENT_COURSES, "courses", COLUMN_REQUIRED | COLUMN_LIST, \
           "course coursecode coursecodes")

#define RULE_COLUMNS(COLUMN)                                     \
    COLUMN(RULE_RULE, "rule", COLUMN_REQUIRED, "")               \
    COLUMN(RULE_CLASSES, "classes", COLUMN_LIST, "class")        \
    COLUMN(RULE_LECTURERS, "lecturers", COLUMN_LIST, "lecturer") \
    COLUMN(RULE_COHORTS, "cohorts", COLUMN_LIST, "cohort")       \
    COLUMN(RULE_ROOMS, "rooms", COLUMN_LIST, "")                 \
    COLUMN(RULE_PER, "per", 0, "")                               \
    COLUMN(RULE_VALUE, "value", 0, "")                           \
    COLUMN(RULE_TYPE, "type", 0, "")                             \
    COLUMN(RULE_WEIGHT, "weight", 0, "")

#define AS_INDEX(index, name, flags, aliases) index,
enum { ROOM_COLUMNS(AS_INDEX) ROOM_COLUMN_COUNT };
enum { LECTURER_COLUMNS(AS_INDEX) LECTURER_COLUMN_COUNT };
enum { CLASS_COLUMNS(AS_INDEX) CLASS_COLUMN_COUNT };
enum { COHORT_COLUMNS(AS_INDEX) COHORT_COLUMN_COUNT };
enum { PATTERN_COLUMNS(AS_INDEX) PATTERN_COLUMN_COUNT };
enum { ENROLMENT_COLUMNS(AS_INDEX) ENROLMENT_COLUMN_COUNT };
enum { RULE_COLUMNS(AS_INDEX) RULE_COLUMN_COUNT };

#define GROUPED_OPTIONS(OPTION) \
    CELL_OPTIONS(OPTION) FLAT_OPTIONS(OPTION) FILE_OPTIONS(OPTION) OUTPUT_OPTIONS(OPTION)
#define AS_OPTION_INDEX(index, ...) index,

enum {
    OPTION_DAYS,
    OPTION_PERIOD_MINUTES,
    OPTION_STARTS,
    OPTION_LATEST_END,
    OPTION_SHIFTS,
    OPTION_PAUSES,
    OPTION_ENCODING,
    OPTION_JOINING_WORDS,
    OPTION_TERM_WEEKS,
    OPTION_STRICT,
    OPTION_KEEP_SECTIONS,
    OPTION_ROOMS_TABLE,
    OPTION_LECTURERS_TABLE,
    OPTION_CLASSES_TABLE,
    OPTION_COHORTS_TABLE,
    OPTION_PATTERNS_TABLE,
    OPTION_ENROLMENTS_TABLE,
    OPTION_RULES_TABLE,
    GROUPED_OPTIONS(AS_OPTION_INDEX) OPTION_ROOM_MAPPINGS,
    OPTION_LECTURER_MAPPINGS = OPTION_ROOM_MAPPINGS + ROOM_COLUMN_COUNT,
    OPTION_CLASS_MAPPINGS = OPTION_LECTURER_MAPPINGS + LECTURER_COLUMN_COUNT,
    OPTION_COHORT_MAPPINGS = OPTION_CLASS_MAPPINGS + CLASS_COLUMN_COUNT,
    OPTION_PATTERN_MAPPINGS = OPTION_COHORT_MAPPINGS + COHORT_COLUMN_COUNT,
    OPTION_ENROLMENT_MAPPINGS = OPTION_PATTERN_MAPPINGS + PATTERN_COLUMN_COUNT,
    OPTION_RULE_MAPPINGS = OPTION_ENROLMENT_MAPPINGS + ENROLMENT_COLUMN_COUNT
};

extern const lehr_option campus_options[];

static inline const lehr_setting *joining_words(const loading *load) {
    return &load->context->options[OPTION_JOINING_WORDS];
}

static inline bool is_strict(const loading *load) {
    return load->context->options[OPTION_STRICT].flag;
}

/* As the name of an optional table or an added column, this has it ignored. */
static inline bool is_switched_off(const char *name) {
    return lehr_same_name(name, "none");
}

/* Records that the option of that position is bad. */
void loading_fail_option(loading *load, int32_t option, const char *format, ...) LEHR_PRINTF(3, 4);
#define FAIL_OPTION(load, ...) (loading_fail_option(load, __VA_ARGS__), false)

#endif
