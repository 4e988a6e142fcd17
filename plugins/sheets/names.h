/* Hash tables from texts to indices. They start zeroed, and keep the texts that they are given. */
#ifndef SHEETS_NAMES_H
#define SHEETS_NAMES_H

#include "text.h"

enum { NAME_ABSENT = -1, NAME_AMBIGUOUS = -2 };

typedef struct names {
    struct name_entry *entries;
    size_t capacity, count;
} names;

uint64_t name_hash(const char *name);

int32_t names_find(const names *table, const char *name);
/* Where the name's index is kept, until the next name is added; NAME_ABSENT if it is new. */
int32_t *names_slot(loading *load, names *table, const char *name);
/* Adds a name; one that is claimed for two indices becomes NAME_AMBIGUOUS. */
bool names_claim(loading *load, names *table, const char *name, int32_t index);

/* Codes of rooms, lecturers or classes. They are also found in another letter case, or as a
 * spreadsheet rewrites numbers (007 as 7, 1.10 as 1.1), provided that only one code fits. */
typedef struct codes {
    names exact, loose;
} codes;

bool codes_add(loading *load, codes *known, const char *code, int32_t index);
/* Negative if there is none. */
int32_t codes_find(loading *load, const codes *known, const char *code);
/* " (nearest: B3-R3)", or "" if there are no codes. */
lehr_phrase codes_nearest(const loading *load, const codes *known, const char *code);

#endif
