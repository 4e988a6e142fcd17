/* Copies a folder of installed starter files for the user to edit. */
#ifndef LEHR_CLI_SCAFFOLD_H
#define LEHR_CLI_SCAFFOLD_H

#include <limits.h>
#include <stdbool.h>

/* In the files, and at the start of their names, `text` takes the place of `mark`. */
typedef struct placeholder {
    const char *mark, *text;
} placeholder;

typedef struct scaffold {
    const placeholder *placeholders; /* ended by one without a mark; may be NULL */
    bool for_real;                   /* else it only looks for files that are in the way */
    char ini[PATH_MAX];              /* afterwards: the last INI file that was written */
} scaffold;

/* Writes nothing if a file is in the way. It says what it wrote, and what went wrong. */
bool scaffold_write(scaffold *work, const char *from, const char *to);

#endif
