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

/* Whether nothing is at the path. If something is, it says so. */
bool scaffold_is_free(const char *path);
/* Makes the folder, and in it the new file `path`. It says what it wrote, or what went wrong. */
bool scaffold_write_text(const char *folder, const char *path, const char *text);

#endif
