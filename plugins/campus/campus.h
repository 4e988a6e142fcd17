/* A university as it is loaded, and the steps that load it. */
#ifndef CAMPUS_CAMPUS_H
#define CAMPUS_CAMPUS_H

#include "fields.h"
#include "options.h"
#include "plugins/formats/timetable_draft.h"

/* By this interface the model's own constraints find it. It is not for other plugins. */
#define CAMPUS_INTERFACE "campus-private/1"

/* A row of the table of classes. */
typedef struct class_row {
    const record *entry;
    lehr_event model;  /* what its meetings have in common */
    int32_t programme; /* its resource, or -1 */
    lehr_indices lecturers, cohorts;
    int32_t meetings, first_event;
    bool online;
} class_row;

typedef struct campus {
    week week;
    lehr_room *rooms;
    int32_t room_count;
    int32_t real_room_count; /* the rooms after these are known only from a solution */
    lehr_resource *resources;
    int32_t resource_count;
    class_row *classes;
    int32_t class_count;
    lehr_event *events;
    int32_t *class_of; /* for each event */
    int32_t event_count;
    codes room_codes, lecturer_codes, event_ids;

    /* What a solution says, if one was read. */
    lehr_value *given;
    bool *pinned;
    const char **unknown_days; /* for each event, what stood where a day should, or NULL */
    const char **surplus_rows; /* a sentence for each row that is no meeting */
    int32_t surplus_count;

    timetable_draft draft;
} campus;

static inline const class_row *class_of_event(const campus *university, int32_t event) {
    return &university->classes[university->class_of[event]];
}

lehr_status campus_load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared);

/* Its index, or -1 on failure. */
int32_t resource_add(loading *load, campus *university, lehr_kind kind, const char *id,
                     const char *name);

static inline bool means_online(const char *room) {
    return lehr_same_name(room, "none") || lehr_same_name(room, "online");
}

bool rooms_read(campus *university, const table *read);
/* The known rooms in a list, with a warning for each of the others. */
bool rooms_in_field(campus *university, const record *entry, int32_t role, lehr_indices *rooms);

bool lecturers_read(campus *university, const table *read);
bool classes_read(campus *university, const table *read);
bool cohorts_resolve(loading *load, campus *university);
bool events_make(loading *load, campus *university);

bool solution_read(loading *load, campus *university, const char *path, bool judging);
lehr_status solution_write(lehr_context *context, const lehr_value *values, FILE *stream);

/* Whether a spreadsheet would take a text for a formula, also behind apostrophes. In timetable.csv
 * such a text has one more apostrophe before it. */
static inline bool looks_like_formula(const char *text) {
    const char first = text[strspn(text, "'")];
    return first && strchr("=+-@\t\r", first);
}

#endif
