/* The errors after which a reading went on, grouped by cause. */
#ifndef SHEETS_ERROR_LIST_H
#define SHEETS_ERROR_LIST_H

#include "loading.h"

/* `message` must last as long as the load. False if the list is full, or memory ran out. */
bool error_list_add(loading *load, const char *message, int32_t row);
/* What a list that is not empty fails with: its first error, and how many there are. */
const char *error_list_failure(loading *load);
/* Logs a line for each cause, unless the failure has said it all. */
void error_list_log(const loading *load);

#endif
