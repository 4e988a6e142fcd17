/* What a table is expected to look like, and finding it: by its name, and by its header row. */
#ifndef CAMPUS_HEADER_H
#define CAMPUS_HEADER_H

#include "plugins/sheets/grid.h"

enum {
    COLUMN_REQUIRED = 1,
    COLUMN_LIST = 2, /* it may be spread over columns, numbered or not, which are joined */
    /* Release 1.0 did not know it, so a file may mean something else by it. It stays among the
     * attributes, does not help to find the header or the rows, and its flaws are tolerated. */
    COLUMN_ADDED = 4,
    COLUMN_STANDS_IN = 8 /* where it is present, the required columns may be missing */
};

typedef struct column_schema {
    const char *name;
    uint32_t flags;
    const char *aliases; /* as `text_key` gives them, with spaces between */
} column_schema;

typedef enum table_need {
    TABLE_REQUIRED,
    TABLE_OPTIONAL,
    TABLE_ADDED /* optional, and unknown to release 1.0: its flaws are tolerated */
} table_need;

typedef struct schema {
    const char *name;
    const char *aliases;
    const column_schema *columns;
    int32_t column_count;
    int32_t name_option;   /* the option that names the table, or -1 */
    int32_t first_mapping; /* the option that maps its first column, or -1 */
    const char *reserved;  /* keys that an attribute may not have: it gets the prefix "input_" */
    table_need need;
} schema;

static inline bool column_is_added(const schema *expected, int32_t role) {
    return role >= 0 && (expected->columns[role].flags & COLUMN_ADDED);
}

enum { ROLE_UNKNOWN = -1 };

typedef struct header {
    int32_t row; /* its position in the grid */
    int32_t known_count;
    int32_t *roles; /* for each of its cells, the schema's column or ROLE_UNKNOWN */
} header;

/* Whether a header is the column's name or one of its aliases. */
bool header_is_own(loading *load, const column_schema *known, const char *text);
/* Of the first rows of a grid that has any, the one that names most columns. */
bool header_find(const grid *cells, const schema *expected, header *found);
/* Refuses a header that lacks a required or mapped column, and warns of likely misspellings. */
bool header_check(const grid *cells, const schema *expected, const header *found);

/* Looks for a table among the names of sheets, arrays or files. */
typedef struct table_search {
    loading *load;
    const schema *expected;
    const char *found, *rival;
    int32_t position, offered;
    lehr_phrase all;
} table_search;

bool table_is_named(loading *load, const schema *expected, const char *name);
void table_search_offer(table_search *search, const char *name);
/* Whether it is no mistake if no name fits. */
bool table_may_be_absent(const loading *load, const schema *expected);
/* True if exactly one name fitted. Anything else is refused, but for a table that may be absent.
 * `what` is "sheet" or the like. */
bool table_search_end(const table_search *search, const char *path, const char *what);

/* These enclose the reading of a table, to tolerate one that is TABLE_ADDED and unreadable. The
 * second gives whether all went well. */
void table_attempt_begin(loading *load, const schema *expected);
bool table_attempt_end(loading *load, const schema *expected);

#endif
