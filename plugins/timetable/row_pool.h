/* A pool of table rows, in which equal rows are stored once. */
#ifndef LEHR_TIMETABLE_ROW_POOL_H
#define LEHR_TIMETABLE_ROW_POOL_H

#include <lehr/host.h>

enum { ROW_POOL_FULL = -1 };

typedef struct row_pool {
    int64_t *cells;
    int32_t used;
    struct stored_row *rows; /* a hash table */
    int32_t row_count, row_capacity;
} row_pool;

/* The first `zeros` cells are 0. The pool lasts as long as the context. */
row_pool *row_pool_new(lehr_context *context, int32_t zeros);

/* Where in `cells` the row starts, or ROW_POOL_FULL. */
int32_t row_pool_add(row_pool *pool, const int64_t *row, int32_t length);

/* Forgets all rows that were added since the pool had `used` cells. */
void row_pool_truncate(row_pool *pool, int32_t used);

#endif
