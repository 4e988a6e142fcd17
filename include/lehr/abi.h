/* The ABI's version, its status codes and the macros that every other header uses. */
#ifndef LEHR_ABI_H
#define LEHR_ABI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A host refuses a plugin of another major version or of a newer minor one. Within a major version,
 * structs that start with `size` grow at the end only, and all others never change. */
#define LEHR_ABI_MAJOR 1
#define LEHR_ABI_MINOR 1

#ifdef __cplusplus
#define LEHR_EXPORT extern "C" __attribute__((visibility("default")))
#else
#define LEHR_EXPORT __attribute__((visibility("default")))
#endif

#define LEHR_PRINTF(format_index, first_argument) \
    __attribute__((format(printf, format_index, first_argument)))

/* NULL-terminated lists, for descriptors. */
#define LEHR_LIST(type, ...) ((const type *const[]){__VA_ARGS__, NULL})
#define LEHR_WORDS(...) LEHR_LIST(char, __VA_ARGS__)

typedef enum lehr_status {
    LEHR_OK = 0,
    LEHR_BAD_USAGE = 1,      /* a call or command line that makes no sense */
    LEHR_BAD_SETTINGS = 2,   /* the configuration */
    LEHR_BAD_INPUT = 3,      /* the problem, or a solution to it */
    LEHR_BAD_OUTPUT = 4,     /* a result could not be written */
    LEHR_BAD_PLUGIN = 5,     /* missing, incompatible, or it broke its contract */
    LEHR_BAD_CHECKPOINT = 6, /* damaged, or from another solve */
    LEHR_NO_MEMORY = 7,
    LEHR_BUSY = 8 /* the solver is already solving */
} lehr_status;

typedef enum lehr_log_level {
    LEHR_LOG_DEBUG = 0,
    LEHR_LOG_INFO = 1,
    LEHR_LOG_WARN = 2,
    LEHR_LOG_ERROR = 3
} lehr_log_level;

/* A read-only list of indices, ascending unless its owner says otherwise. */
typedef struct lehr_indices {
    const int32_t *at;
    int32_t count;
} lehr_indices;

/* The `count` indices from `first` on. */
typedef struct lehr_range {
    int32_t first, count;
} lehr_range;

static inline bool lehr_indices_have(lehr_indices list, int32_t index) {
    for (int32_t i = 0; i < list.count; i++) {
        if (list.at[i] == index) {
            return true;
        }
    }
    return false;
}

#endif
