#include "row_pool.h"

#include <lehr/random.h>

#include <stdlib.h>
#include <string.h>

/* Larger tables miss the processor's caches so often that asking the rules is as fast. The system
 * provides memory only for the cells that are used. */
enum { MAX_CELLS = 4 << 20, FIRST_ROW_CAPACITY = 256 };

typedef struct stored_row {
    uint32_t hash;
    int32_t start, length; /* a length of 0 marks a free slot */
} stored_row;

static void release(void *resource) {
    row_pool *pool = resource;
    free(pool->cells);
    free(pool->rows);
    free(pool);
}

row_pool *row_pool_new(lehr_context *context, int32_t zeros) {
    row_pool *pool = calloc(1, sizeof *pool);
    if (pool && context->host->defer(context, release, pool) != LEHR_OK) {
        return NULL;
    }
    if (pool) {
        pool->cells = calloc(zeros > MAX_CELLS ? (size_t)zeros : MAX_CELLS, sizeof *pool->cells);
        pool->used = zeros;
    }
    if (!pool || !pool->cells) {
        context->host->fail(context, LEHR_NO_MEMORY, "out of memory");
        return NULL;
    }
    return pool;
}

/* The slot that has the row, or the free one where it belongs. Without a row, always the latter. */
static stored_row *slot_for(const row_pool *pool, uint32_t hash, const int64_t *row,
                            int32_t length) {
    for (uint32_t at = hash;; at++) {
        stored_row *slot = &pool->rows[at & (uint32_t)(pool->row_capacity - 1)];
        if (slot->length == 0 ||
            (row && slot->hash == hash && slot->length == length &&
             slot->start + length <= pool->used &&
             memcmp(&pool->cells[slot->start], row, (size_t)length * sizeof *row) == 0)) {
            return slot;
        }
    }
}

static bool grow(row_pool *pool) {
    stored_row *old_rows = pool->rows;
    const int32_t old_capacity = pool->row_capacity;
    const int32_t capacity = old_capacity ? 2 * old_capacity : FIRST_ROW_CAPACITY;
    stored_row *rows = calloc((size_t)capacity, sizeof *rows);
    if (!rows) {
        return false;
    }
    pool->rows = rows;
    pool->row_capacity = capacity;
    for (int32_t i = 0; i < old_capacity; i++) {
        if (old_rows[i].length > 0) {
            *slot_for(pool, old_rows[i].hash, NULL, 0) = old_rows[i];
        }
    }
    free(old_rows);
    return true;
}

int32_t row_pool_add(row_pool *pool, const int64_t *row, int32_t length) {
    if (2 * pool->row_count >= pool->row_capacity && !grow(pool)) {
        return ROW_POOL_FULL;
    }
    uint64_t hash = 0;
    for (int32_t i = 0; i < length; i++) {
        hash = (hash ^ hash >> 29) * UINT64_C(0x100000001b3) + (uint64_t)row[i];
    }
    const uint32_t short_hash = (uint32_t)lehr_mix(hash + (uint64_t)length);
    stored_row *slot = slot_for(pool, short_hash, row, length);
    if (slot->length == 0) {
        if (length > MAX_CELLS - pool->used) {
            return ROW_POOL_FULL;
        }
        memcpy(&pool->cells[pool->used], row, (size_t)length * sizeof *row);
        *slot = (stored_row){short_hash, pool->used, length};
        pool->used += length;
        pool->row_count++;
    }
    return slot->start;
}

void row_pool_truncate(row_pool *pool, int32_t used) {
    pool->used = used;
}
