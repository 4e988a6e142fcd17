/* What `lehr check` says of an input, so that a wrong reading shows. */
#ifndef CAMPUS_SUMMARY_H
#define CAMPUS_SUMMARY_H

#include "../campus.h"

/* The model's `check`: logs the summary, and reports what makes the input unsolvable. */
void campus_check(lehr_context *context, lehr_report *report);

/* Its parts. */

/* Each table's size, which header was taken for what, and the columns that no rule reads. */
void summary_of_tables(lehr_context *context, const campus *university);

/* A list for the log, which goes on in a new line when one is full. */
typedef struct log_list {
    lehr_context *context;
    char line[MESSAGE_SIZE];
    int32_t count;
} log_list;

log_list log_list_start(lehr_context *context, const char *heading);
void log_list_add(log_list *list, const char *format, ...) LEHR_PRINTF(2, 3);
/* A list without items logs nothing. */
void log_list_end(const log_list *list);

static inline const char *plural(int64_t count) {
    return count == 1 ? "" : "s";
}

#endif
