/* Finds the tables of the input, and opens them. */
#include "campus.h"
#include "read/source.h"

#define AS_COLUMN(index, name, flags, aliases) {name, flags, aliases},
#define COLUMNS(TABLE) (const column_schema[]){TABLE##_COLUMNS(AS_COLUMN)}, TABLE##_COLUMN_COUNT

/* A class's attributes are columns of timetable.csv, where a second "room" would be ambiguous. */
#define TIMETABLE_KEYS "id day start end room pinned"

static const schema schemas[TABLE_COUNT] = {
    [ROOMS] = {"rooms", "room ruangan", COLUMNS(ROOM), OPTION_ROOMS_TABLE, OPTION_ROOM_MAPPINGS, "",
               TABLE_OPTIONAL},
    [LECTURERS] = {"lecturers", "lecturer dosen", COLUMNS(LECTURER), OPTION_LECTURERS_TABLE,
                   OPTION_LECTURER_MAPPINGS, "", TABLE_OPTIONAL},
    [CLASSES] = {"classes", "class kebutuhankelas", COLUMNS(CLASS), OPTION_CLASSES_TABLE,
                 OPTION_CLASS_MAPPINGS, TIMETABLE_KEYS, TABLE_REQUIRED},
    [COHORTS] = {"cohorts", "cohort", COLUMNS(COHORT), OPTION_COHORTS_TABLE, OPTION_COHORT_MAPPINGS,
                 "", TABLE_ADDED},
    [PATTERNS] = {"patterns", "pattern", COLUMNS(PATTERN), OPTION_PATTERNS_TABLE,
                  OPTION_PATTERN_MAPPINGS, "", TABLE_ADDED},
    [ENROLMENTS] = {"enrolments", "enrolment enrollments enrollment", COLUMNS(ENROLMENT),
                    OPTION_ENROLMENTS_TABLE, OPTION_ENROLMENT_MAPPINGS, "", TABLE_ADDED},
    [RULES] = {"rules", "rule", COLUMNS(RULE), OPTION_RULES_TABLE, OPTION_RULE_MAPPINGS, "",
               TABLE_ADDED}};

bool tables_read(loading *load, campus *university, const char *path) {
    grid *grids[TABLE_COUNT] = {0};
    source_read_tables(load, path, schemas, TABLE_COUNT, grids);
    for (int32_t i = 0; i < TABLE_COUNT && loading_ok(load); i++) {
        table *read = &university->tables[i];
        table_attempt_begin(load, &schemas[i]);
        const bool is_open = grids[i] && table_open(read, grids[i], &schemas[i]);
        if (!table_attempt_end(load, &schemas[i]) || !is_open) {
            *read = (table){.load = load, .expected = &schemas[i]};
        }
        table_fingerprint(read);
    }
    return loading_ok(load);
}
