/* The names that scope keys can use. One set of tables serves all rules: each is made when it is
 * first needed, while the constraints are prepared. */
#ifndef LEHR_TIMETABLE_SCOPE_NAMES_H
#define LEHR_TIMETABLE_SCOPE_NAMES_H

#include "name_table.h"
#include "scope.h"

/* What the classes' rows say under one heading. */
typedef struct column {
    const char *name;
    lehr_kind kind;    /* of the resources that are its values, or 0 if texts are */
    name_table values; /* texts: each stands for its events */
    int32_t *value_of; /* texts, per event: a position in `values`, or NONE */
} column;

typedef struct scope_names {
    const lehr_timetable *timetable;
    lehr_indices all_events;
    name_table resources[SCOPE_KIND_COUNT], rooms;
    name_table cohort_parts; /* by the id of a cohort: those that are part of it */
    name_table meeting_ids;  /* each stands for its event */
    name_table column_names; /* each stands for its position in `columns` */
    LIST(column) columns;
    /* The scopes' `resources`, by the list of those that are named. */
    catalogue named_resources;
    LIST(const bool *) resource_flags;
    /* Scratch, which means nothing between calls. */
    index_list indices;
    LIST(scope_member) members;
    marks events;
} scope_names;

/* NULL means failure, already recorded. */
scope_names *scope_names_of(lehr_context *context);

/* These append to `names->indices` the resources or the rooms that one of the keys names. */
lehr_status scope_find_resources(lehr_context *context, scope_names *names, int option);
lehr_status scope_find_rooms(lehr_context *context, scope_names *names);

/* Fills `names->members` with what `classes` or the context's items name. */
lehr_status scope_find_classes(lehr_context *context, scope_names *names);

/* Gives NULL in `*found` for an unknown column, which is a bad setting if there is an `origin`. */
lehr_status scope_find_column(lehr_context *context, scope_names *names, const char *name,
                              const char *origin, column **found);

#endif
