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

/* Since 1.1. Whether a character steers a display instead of showing: a control character, a line
 * or paragraph separator, or one that overrides the direction of the text after it. */
static inline bool lehr_is_control(uint32_t code) {
    return code < 0x20 || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
           (code >= 0x2066 && code <= 0x206f) || (code >= 0xfff9 && code <= 0xfffb);
}

/* Since 1.1. How many bytes of UTF-8 such a character takes at `text`, or 0 if another or the end
 * stands there. `code` may be NULL. */
static inline size_t lehr_control_at(const char *text, uint32_t *code) {
    const unsigned char *bytes = (const unsigned char *)text;
    if ((bytes[0] >= 0x80 && bytes[0] < 0xc2) || bytes[0] >= 0xf0) {
        return 0;
    }
    const size_t size = 1U + (bytes[0] >= 0x80) + (bytes[0] >= 0xe0);
    uint32_t found = size == 1 ? bytes[0] : bytes[0] & (0x7fU >> size);
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xc0U) != 0x80U) {
            return 0;
        }
        found = found << 6 | (bytes[i] & 0x3fU);
    }
    if (code) {
        *code = found;
    }
    return found != 0 && lehr_is_control(found) ? size : 0;
}

/* The host owns all of it, and it is valid during `write` only. */
typedef struct lehr_export lehr_export;
struct lehr_export {
    uint32_t size;
    const lehr_value *values;
    /* Where a rule has more than [lehr] max_listed_violations, its last one says how many more,
     * and has the items of them all. */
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
