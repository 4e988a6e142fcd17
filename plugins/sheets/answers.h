/* Yes, no and nothing, as people type them into a cell. */
#ifndef SHEETS_ANSWERS_H
#define SHEETS_ANSWERS_H

#include <stdbool.h>

/* Empty, or what people type to say so: a dash, "n/a", "TBA". */
bool is_placeholder(const char *text);
/* The same, or "none". */
bool says_nothing(const char *text);

/* False if a folded text (`text_fold`) is neither yes nor no. */
bool parse_flag(const char *text, bool *flag);

#endif
