/* Text files in whatever encoding they were saved. */
#ifndef CAMPUS_ENCODING_H
#define CAMPUS_ENCODING_H

#include "encoding_guess.h"
#include "plugins/sheets/loading.h"

/* Refuses an `encoding` option that the system does not know. */
bool encoding_check_option(loading *load);

bool encoding_is_utf8(const char *text);

/* The whole file as valid UTF-8 without a zero byte. */
const char *encoding_read_file(loading *load, const char *path);

#endif
