/* What a table is expected to look like, and finding it: by its name, and by its header row. */
#ifndef CAMPUS_HEADER_H
#define CAMPUS_HEADER_H

#include "plugins/sheets/grid.h"

enum {
    COLUMN_REQUIRED = 1,
    COLUMN_LIST = 2 /* it may be spread over columns, numbered or not, which are joined */
};

typedef struct column_schema {
    const char *name;
    uint32_t flags;
    const char *aliases; /* as `text_key` gives them, with spaces between */
} column_schema;

typedef struct schema {
    const char *name;
    const char *aliases;
    const column_schema *columns;
    int32_t column_count;
    int32_t name_option;   /* the option that names the table, or -1 */
    int32_t first_mapping; /* the option that maps its first column, or -1 */
    const char *reserved;  /* keys that an attribute may not have: it gets the prefix "input_" */
} schema;

/* Whether the first bytes of a key are one of some words with spaces between. */
bool key_is_among(const char *key, size_t length, const char *words);

enum { ROLE_UNKNOWN = -1 };

typedef struct header {
    int32_t row; /* its position in the grid */
    int32_t known_count;
    int32_t *roles; /* for each of its cells, the schema's column or ROLE_UNKNOWN */
} header;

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
/* Refuses unless exactly one name fitted. `what` is "sheet" or the like. */
bool table_search_end(const table_search *search, const char *path, const char *what);

#endif
