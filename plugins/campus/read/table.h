/* A grid under its header: records whose fields are asked for by the schema's columns. */
#ifndef CAMPUS_TABLE_H
#define CAMPUS_TABLE_H

#include "header.h"
#include "layout.h"

typedef struct record {
    const struct table *table;
    const grid_row *row;
    const char **fields; /* one for each of the schema's columns; "" if absent */
} record;

typedef struct table {
    loading *load;
    const grid *cells;
    const schema *expected;
    const grid_row *header_row;
    const int32_t *roles;
    const char **attribute_names; /* for each column; NULL where it is no attribute */
    record *records;
    int32_t count;
} table;

/* The table may not be moved afterwards. */
bool table_open(table *opened, const grid *cells, const schema *expected);
bool table_has_column(const table *read, int32_t role);
/* A table without a header, whose records are made from what other rows of the grid say. */
bool table_make(table *made, const grid *cells, const schema *expected);
/* A copy in which that column is not required. NULL on failure. */
const schema *schema_without_need_of(loading *load, const schema *expected, int32_t role);
/* Adds the content to the problem's fingerprint. */
void table_fingerprint(const table *read);

/* A record that is not among the table's: with empty fields, or with those that the row has. */
bool record_make(const table *read, const grid_row *row, record *entry);
bool record_read(const table *read, const grid_row *row, record *entry);

/* "classes.csv, row 5, column F (SKS)". Of several columns, it takes the one that holds `part`. */
const char *record_place(const record *entry, int32_t role, const char *part);
/* Records the error "PLACE: 'TEXT' CAUSE". */
void record_refuse(const record *entry, int32_t role, const char *cause);
#define REFUSE(entry, role, cause) (record_refuse(entry, role, cause), false)

/* Runs `reading` on a cell of an added column or table, and gives whether it went well. Unless
 * `strict` is set, a refusal is only a warning: the caller then leaves the cell, or with
 * TOLERATE_ROW the row, without effect. */
#define TOLERATE(entry, role, reading) \
    (tolerance_begin((entry)->table->load), (void)(reading), record_end_tolerance(entry, role))
#define TOLERATE_ROW(entry, reading) TOLERATE(entry, ROLE_UNKNOWN, reading)
bool record_end_tolerance(const record *entry, int32_t role);

/* The given attributes, and then one for each column that is unknown or COLUMN_ADDED. */
bool record_attributes(const record *entry, lehr_attributes first, lehr_attributes *attributes);

#endif
