/* The sections of the configuration that belong neither to the search nor to a plugin. */
#ifndef LEHR_CORE_SECTIONS_H
#define LEHR_CORE_SECTIONS_H

#include "core/search/settings.h"

typedef enum host_section_id {
    SECTION_LEHR,
    SECTION_PROBLEM,
    SECTION_PLUGINS,
    SECTION_LOGGING,
    SECTION_CHECKPOINT,
    HOST_SECTION_COUNT
} host_section_id;

extern const option_section host_sections[HOST_SECTION_COUNT];

/* The positions of each section's options. */
enum {
    GENERAL_EXTENDS,
    GENERAL_HANG_SECONDS,
    GENERAL_OVERTIME_SECONDS,
    GENERAL_EXPORT_SECONDS,
    GENERAL_MAX_LISTED
};
enum { PROBLEM_MODEL, PROBLEM_INPUT };
enum { PLUGINS_PATH, PLUGINS_LOAD };
enum {
    LOGGING_LEVEL,
    LOGGING_INTERVAL,
    LOGGING_SECONDS,
    LOGGING_OUTPUT,
    LOGGING_FILE,
    LOGGING_FORMAT,
    LOGGING_PROGRESS_MODE
};
enum { CHECKPOINT_SECONDS };

#endif
