/* The names in a class's list of cohorts. docs/reading.md has the rules. */
#ifndef CAMPUS_COHORT_NAMES_H
#define CAMPUS_COHORT_NAMES_H

#include "campus.h"

typedef struct cohort_names {
    const char **at;
    int32_t count;
} cohort_names;

bool cohort_names_read(const record *entry, cohort_names *found);

/* Both give NULL on failure. `cohort_key` is one of them, by `loose_cohort_names`. */

/* Without letter case, and without spaces around hyphens. */
char *cohort_strict_key(loading *load, const char *name);
/* Also without spaces, hyphens and full stops, unless they stand between digits. */
char *cohort_loose_key(loading *load, const char *name);

/* Whether a strict key from `cut` on is like the end of a group's name: "a" in "cs-1a". */
bool is_group_suffix(const char *key, size_t cut);

#endif
