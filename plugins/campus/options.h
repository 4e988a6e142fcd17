/* The columns of the three tables, and the options of [plugin:campus]. */
#ifndef CAMPUS_OPTIONS_H
#define CAMPUS_OPTIONS_H

#include "plugins/sheets/loading.h"

/* Each column is declared once, for its index, its header and the option that maps it. The aliases
 * are in lower case, without spaces and underscores. */
#define ROOM_COLUMNS(COLUMN)                               \
    COLUMN(ROOM_CODE, "code", COLUMN_REQUIRED, "roomcode") \
    COLUMN(ROOM_NAME, "name", 0, "roomname")               \
    COLUMN(ROOM_TYPE, "type", 0, "roomtype")               \
    COLUMN(ROOM_CAPACITY, "capacity", COLUMN_REQUIRED, "") \
    COLUMN(ROOM_BUILDING, "building", 0, "")               \
    COLUMN(ROOM_UNAVAILABLE, "unavailable", COLUMN_LIST, "")

#define LECTURER_COLUMNS(COLUMN)                                                                   \
    COLUMN(LECTURER_CODE, "code", COLUMN_REQUIRED, "lecturercode")                                 \
    COLUMN(LECTURER_NAME, "name", 0, "lecturername")                                               \
    COLUMN(LECTURER_PREFERRED_TIMES, "preferred_times", COLUMN_LIST, "preferredtime preferedtime") \
    COLUMN(LECTURER_UNAVAILABLE, "unavailable", COLUMN_LIST, "")                                   \
    COLUMN(LECTURER_RESEARCH_DAY, "research_day", COLUMN_LIST, "researchdays")                     \
    COLUMN(LECTURER_TRANSIT_MINUTES, "transit_minutes", 0, "transittime")                          \
    COLUMN(LECTURER_MAX_DAILY_PERIODS, "max_daily_periods", 0, "")                                 \
    COLUMN(LECTURER_PREFERRED_ROOMS, "preferred_rooms", COLUMN_LIST, "preferredroom preferedroom")

#define CLASS_COLUMNS(COLUMN)                                                                  \
    COLUMN(CLASS_ID, "id", 0, "")                                                              \
    COLUMN(CLASS_PROGRAMME, "programme", 0, "program prodi")                                   \
    COLUMN(CLASS_COHORTS, "cohorts", COLUMN_LIST, "cohort kelas")                              \
    COLUMN(CLASS_COURSE_CODE, "course_code", 0, "kodematakuliah")                              \
    COLUMN(CLASS_COURSE_NAME, "course_name", 0, "matakuliah")                                  \
    COLUMN(CLASS_PERIODS, "periods", COLUMN_REQUIRED, "sks")                                   \
    COLUMN(CLASS_MEETINGS, "meetings", 0, "")                                                  \
    COLUMN(CLASS_STUDENTS, "students", 0, "peserta")                                           \
    COLUMN(CLASS_LECTURERS, "lecturers", COLUMN_LIST, "lecturer kodedosen kodedosenprodilain") \
    COLUMN(CLASS_SHIFT, "shift", 0, "classtype")                                               \
    COLUMN(CLASS_NEEDS_LAB, "needs_lab", 0, "shouldonthelab")                                  \
    COLUMN(CLASS_ROOMS, "rooms", COLUMN_LIST, "")                                              \
    COLUMN(CLASS_FIXED_DAY, "fixed_day", COLUMN_LIST, "fixeddays")                             \
    COLUMN(CLASS_FIXED_START, "fixed_start", 0, "")                                            \
    COLUMN(CLASS_FIXED_ROOM, "fixed_room", 0, "")

#define AS_INDEX(index, name, flags, aliases) index,
enum { ROOM_COLUMNS(AS_INDEX) ROOM_COLUMN_COUNT };
enum { LECTURER_COLUMNS(AS_INDEX) LECTURER_COLUMN_COUNT };
enum { CLASS_COLUMNS(AS_INDEX) CLASS_COLUMN_COUNT };

enum {
    OPTION_DAYS,
    OPTION_PERIOD_MINUTES,
    OPTION_STARTS,
    OPTION_LATEST_END,
    OPTION_SHIFTS,
    OPTION_PAUSES,
    OPTION_ENCODING,
    OPTION_JOINING_WORDS,
    OPTION_ROOMS_TABLE,
    OPTION_LECTURERS_TABLE,
    OPTION_CLASSES_TABLE,
    OPTION_ROOM_MAPPINGS,
    OPTION_LECTURER_MAPPINGS = OPTION_ROOM_MAPPINGS + ROOM_COLUMN_COUNT,
    OPTION_CLASS_MAPPINGS = OPTION_LECTURER_MAPPINGS + LECTURER_COLUMN_COUNT
};

extern const lehr_option campus_options[];

static inline const lehr_setting *joining_words(const loading *load) {
    return &load->context->options[OPTION_JOINING_WORDS];
}

/* Records that the option of that position is bad. */
void loading_fail_option(loading *load, int32_t option, const char *format, ...) LEHR_PRINTF(3, 4);
#define FAIL_OPTION(load, ...) (loading_fail_option(load, __VA_ARGS__), false)

#endif
