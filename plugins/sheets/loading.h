/* One reading of an input: its memory, its errors and its warnings.
 * A function that takes a `loading` and gives false or NULL has recorded why. */
#ifndef SHEETS_LOADING_H
#define SHEETS_LOADING_H

#include <lehr/host.h>

#include <string.h>

enum { MESSAGE_SIZE = 2048 };

typedef struct loading {
    lehr_context *context;
    lehr_status status;
    char *spare; /* texts are cut from large blocks, for there are millions of them */
    size_t spare_size;
    struct warnings *warnings;
    int32_t *gathered; /* the list that `gather` is building */
    int32_t gathered_count, gathered_capacity;
    int32_t attempts;    /* how many are open */
    int32_t failed_in;   /* the depth of the attempt that has failed, or 0 */
    const char *failure; /* its message */
    int32_t listing;     /* how many of the attempts are those of GO_ON */
    struct error_list *errors;
} loading;

static inline bool loading_ok(const loading *load) {
    return load->status == LEHR_OK;
}

/* Only the first failure is kept. */
void loading_record(loading *load, lehr_status status, const char *message);
/* Records that the input is bad. */
void loading_fail(loading *load, const char *format, ...) LEHR_PRINTF(2, 3);
void loading_fail_memory(loading *load);

/* Passes on whether a library's call has had the memory that it needed. */
static inline bool loading_check(loading *load, bool had_memory) {
    if (!had_memory) {
        loading_fail_memory(load);
    }
    return loading_ok(load);
}

#define FAIL(load, ...) (loading_fail(load, __VA_ARGS__), false)

/* Between these two, bad input does not end the reading. The second gives the message, or NULL if
 * there was none, and the reading is then in order again. Attempts may be nested. */
void loading_begin_attempt(loading *load);
const char *loading_end_attempt(loading *load);

/* Runs `reading`, and gives whether it went well. If it refuses the input, the error is listed and
 * the load is in order again, so that one run finds all errors. Inside an attempt, the error is
 * left to that. */
#define GO_ON(load, row, reading)                                           \
    (loading_begin_row(load), loading_ok(load) ? (void)(reading) : (void)0, \
     loading_end_row(load, row))
void loading_begin_row(loading *load);
bool loading_end_row(loading *load, int32_t row);
/* Fails if errors are listed. Call it before a step that needs whole rows. */
bool loading_stop_at_errors(loading *load);

/* All memory is zeroed, and lasts as long as the problem. */
void *loading_alloc(loading *load, size_t count, size_t size);
char *loading_copy(loading *load, const char *bytes, size_t size);
static inline char *loading_copy_text(loading *load, const char *text) {
    return loading_copy(load, text, strlen(text));
}
/* Gives "" on failure, so that it can be an argument; the failure is recorded. */
const char *loading_format(loading *load, const char *format, ...) LEHR_PRINTF(2, 3);
/* The array, or a larger copy, with room for one more element. */
void *loading_grow(loading *load, void *array, int32_t count, size_t size);

#define NEW(load, type, count) ((type *)loading_alloc(load, (size_t)(count), sizeof(type)))
/* Adds an element to an array that started as NULL, and points to it. */
#define APPEND(load, array, count)                                                                 \
    (((array) = loading_grow(load, (void *)(array), count, sizeof *(array))) ? &(array)[(count)++] \
                                                                             : NULL)

/* Builds a list of indices, one list at a time: it comes out ascending and without repeats. */
bool gather(loading *load, int32_t index);
bool gather_all(loading *load, lehr_indices indices);
bool gather_finish(loading *load, lehr_indices *list);

#endif
