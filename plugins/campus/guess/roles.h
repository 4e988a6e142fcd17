/* The parts that a column can play in each table, and how well a column suits one. */
#ifndef CAMPUS_ROLES_H
#define CAMPUS_ROLES_H

#include "values.h"
#include "vocabulary.h"

typedef enum table_kind {
    KIND_CLASSES,
    KIND_ROOMS,
    KIND_LECTURERS,
    KIND_COHORTS,
    KIND_PATTERNS,
    KIND_ENROLMENTS,
    KIND_RULES,
    KIND_COUNT
} table_kind;

enum {
    ROLE_TIMED = 1,      /* only in a sheet that says when its classes meet */
    ROLE_UNTIMED = 2,    /* only in one that does not */
    ROLE_BY_VALUES = 4,  /* its values are enough to find it */
    ROLE_SEVERAL = 8,    /* it may be spread over columns with like headers */
    ROLE_SYNONYM = 16,   /* it is found by its header without `lehr init` too */
    ROLE_IN_IDS = 32,    /* the ids that Lehr makes up depend on it */
    ROLE_KEY = 64,       /* the classes refer to the table by it */
    ROLE_REQUIRED = 128, /* without it, a sheet is no such table */
    ROLE_NO_SETTING = 256
};

typedef struct column_role {
    const char *setting; /* the option that maps it */
    const char *label;
    meaning means, or_means;
    value_kind needs;
    uint32_t flags;
} column_role;

typedef struct table_roles {
    const char *name;
    meaning called;           /* what its file or sheet may be called */
    const column_role *roles; /* ended by one without a setting */
} table_roles;

extern const table_roles tables_roles[KIND_COUNT];

typedef struct column {
    const char *header;
    int32_t position;
    header_fit fit;
    column_values values;
    const column_role *role; /* NULL if it is unused */
    int32_t score;           /* for that role; a guess if below FIT_SURE */
} column;

enum { FIT_OWN = 2 * FIT_BEST };

/* Whether a header is one that Lehr reads in that role without a setting. */
bool role_owns(loading *load, const column_role *role, const char *text);
/* How well a header alone suits the role. */
int32_t role_fit(const column_role *role, const header_fit *fit);
/* 0 if the column cannot play the role. */
int32_t role_score(loading *load, const column_role *role, const column *candidate);
const column_role *role_named(table_kind kind, const char *setting);

#endif
