/* An exporter writes a finished solution for people or other programs. */
#ifndef LEHR_EXPORTER_H
#define LEHR_EXPORTER_H

#include <lehr/constraint.h>

typedef struct lehr_violation {
    const char *constraint;
    bool hard;
    const char *subject; /* whom or what it falls on, or NULL */
    const char *description;
    lehr_indices items; /* in any order */
} lehr_violation;

/* The host owns all of it, and it is valid during `write` only. */
typedef struct lehr_export lehr_export;
struct lehr_export {
    uint32_t size;
    const lehr_value *values;
    const lehr_violation *violations;
    int32_t violation_count;
    const char *json; /* the text of result.json */

    /* A new file in the output folder; `name` may have one folder before it. The host closes it,
     * and puts it in place only if `write` succeeds and every byte was written. A folder is
     * replaced as a whole. NULL means failure, already recorded. */
    FILE *(*open)(const lehr_export *output, const char *name);
    /* The same for a library that wants a path: write the file there. */
    const char *(*path)(const lehr_export *output, const char *name);
};

typedef struct lehr_exporter {
    uint32_t size;
    const char *name;
    const char *help;
    const char *needs; /* an interface that the model must publish, or NULL */
    const lehr_option *options;
    uint32_t flags; /* LEHR_OFF_BY_DEFAULT, LEHR_YIELDS_NAME */

    /* Optional. Runs before the search: refuse bad settings here, while nothing can be lost. */
    lehr_prepare prepare;
    /* Required. Runs on one thread, after the search. */
    lehr_status (*write)(lehr_context *context, const lehr_export *output);
} lehr_exporter;

#endif
