/* The log of one job: to a callback, a file or both, as text or as JSON lines. */
#ifndef LEHR_CORE_LOG_H
#define LEHR_CORE_LOG_H

#include "core/config/resolver.h"

#include <lehr/lehr.h>

#include <pthread.h>

/* Starts zeroed, but for `lock`. */
typedef struct logger {
    pthread_mutex_t lock;
    lehr_log_callback console;
    void *console_user;

    int32_t least_level;
    bool to_console, as_json;
    FILE *file;
    const resolved_section *sections; /* where it finds the secrets to mask */
    double progress_gap, next_progress;
} logger;

/* Follows the settings of [logging] until it is closed. */
lehr_status log_open(logger *log, const lehr_setting *settings, const resolved_section *sections,
                     fault *error);
void log_close(logger *log);

/* From any thread. The first has the type of `runtime_environment.log`. */
void log_message(void *log, lehr_log_level level, const char *message);
void log_format(logger *log, lehr_log_level level, const char *format, ...) LEHR_PRINTF(3, 4);
/* The error that ends a job goes to the file alone, for the caller shows it. */
void log_failure(logger *log, const char *message);
/* From one thread at a time. */
void log_progress(logger *log, const lehr_progress *report);

/* Overwrites the values of secret options in a message. */
void log_mask(const logger *log, char *message);

#endif
