#include "options.h"

#include <stdarg.h>

#define AS_OPTION(index, ...) [index] = {__VA_ARGS__},
#define MAPPING(prefix, table, column) \
    {.name = prefix column,            \
     .type = LEHR_ITEMS,               \
     .help = "Your header for the " table "' " column "."},
#define ROOM_MAPPING(index, name, flags, aliases) MAPPING("room_", "rooms", name)
#define LECTURER_MAPPING(index, name, flags, aliases) MAPPING("lecturer_", "lecturers", name)
#define CLASS_MAPPING(index, name, flags, aliases) MAPPING("class_", "classes", name)
#define COHORT_MAPPING(index, name, flags, aliases) MAPPING("cohort_", "cohorts", name)
#define PATTERN_MAPPING(index, name, flags, aliases) MAPPING("pattern_", "patterns", name)
#define ENROLMENT_MAPPING(index, name, flags, aliases) MAPPING("enrolment_", "enrolments", name)
#define RULE_MAPPING(index, name, flags, aliases) MAPPING("rule_", "rules", name)

const lehr_option campus_options[] = {
    [OPTION_DAYS] = {.name = "days",
                     .type = LEHR_ITEMS,
                     .fallback = "Monday-Friday",
                     .help = "The teaching days, in their order: names or ranges."},
    [OPTION_PERIOD_MINUTES] = {.name = "period_minutes",
                               .type = LEHR_INTEGER,
                               .fallback = "60",
                               .help = "The length of one of a class's periods.",
                               .min = 1,
                               .max = 720},
    [OPTION_STARTS] = {.name = "starts",
                       .type = LEHR_ITEMS,
                       .fallback = "08:00-19:00",
                       .help = "When classes may start: times, or ranges that step by a period or, "
                               "as in 08:00-12:00/30, by so many minutes."},
    [OPTION_LATEST_END] = {.name = "latest_end",
                           .type = LEHR_TEXT,
                           .fallback = "24:00",
                           .help = "No class ends after this time."},
    [OPTION_SHIFTS] = {.name = "shifts",
                       .type = LEHR_ITEMS,
                       .fallback = "day 00:00-17:00, evening 17:00-24:00",
                       .help = "Each shift's name, and from when to just before when its classes "
                               "start. A class that names none is in the first."},
    [OPTION_PAUSES] = {.name = "pauses",
                       .type = LEHR_ITEMS,
                       .help = "Breaks that stretch a class which runs past their end, such as "
                               "11:40-12:30 or Friday 12:00-13:00."},
    [OPTION_ENCODING] = {.name = "encoding",
                         .fallback = "auto",
                         .help = "The code page of text files that are not Unicode, such as "
                                 "windows-1250. `auto` takes windows-1252 with a warning."},
    [OPTION_JOINING_WORDS] = {.name = "joining_words",
                              .type = LEHR_ITEMS,
                              .fallback = "and, dan",
                              .help = "Words that separate the items of a list, as a comma does."},
    [OPTION_TERM_WEEKS] = {.name = "term_weeks",
                           .type = LEHR_INTEGER,
                           .help = "How many weeks the term has. Unset, it has 14, or as many as "
                                   "the classes' `weeks` name.",
                           .min = 1,
                           .max = LEHR_MAX_WEEKS},
    [OPTION_STRICT] = {.name = "strict",
                       .type = LEHR_FLAG,
                       .fallback = "false",
                       .help =
                           "Refuses every wrong cell. Without it, one in a column or table that "
                           "Lehr 1.0 did not read gets a warning and has no effect."},
    [OPTION_KEEP_SECTIONS] =
        {.name = "keep_sections",
         .type = LEHR_FLAG,
         .fallback = "false",
         .help = "Under --from, pins each student to the sections in sections.csv."},
    [OPTION_ROOMS_TABLE] = {.name = "rooms_table",
                            .help = "Your name for the sheet, file or array of rooms."},
    [OPTION_LECTURERS_TABLE] = {.name = "lecturers_table",
                                .help = "Your name for the sheet, file or array of lecturers."},
    [OPTION_CLASSES_TABLE] = {.name = "classes_table",
                              .help = "Your name for the sheet, file or array of classes."},
    [OPTION_COHORTS_TABLE] = {.name = "cohorts_table",
                              .help =
                                  "Your name for the sheet, file or array of cohorts, or `none`."},
    [OPTION_PATTERNS_TABLE] =
        {.name = "patterns_table",
         .help = "Your name for the sheet, file or array of patterns, or `none`."},
    [OPTION_ENROLMENTS_TABLE] =
        {.name = "enrolments_table",
         .help = "Your name for the sheet, file or array of enrolments, or `none`."},
    [OPTION_RULES_TABLE] = {.name = "rules_table",
                            .help = "Your name for the sheet, file or array of rules, or `none`."},
    // clang-format off
    GROUPED_OPTIONS(AS_OPTION)
ROOM_COLUMNS(ROOM_MAPPING)
    LECTURER_COLUMNS(LECTURER_MAPPING)
    CLASS_COLUMNS(CLASS_MAPPING)
    COHORT_COLUMNS(COHORT_MAPPING)
    PATTERN_COLUMNS(PATTERN_MAPPING)
    ENROLMENT_COLUMNS(ENROLMENT_MAPPING)
    RULE_COLUMNS(RULE_MAPPING)
    {.name = NULL}
    // clang-format on
};

void loading_fail_option(loading *load, int32_t option, const char *format, ...) {
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    loading_record(load, LEHR_BAD_SETTINGS,
                   loading_format(load, "%s: [plugin:campus] %s: %s",
                                  load->context->options[option].origin,
                                  campus_options[option].name, message));
}
