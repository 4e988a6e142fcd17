#include "core/cli/command.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FROM_PROGRAM "/../include/lehr"

/* The headers lie beside the program's own folder, also after the installation was moved, unless
 * configure was told otherwise. A build tree's wrapper sets the variable. */
static int run(lehr_solver *solver, const arguments *given) {
    (void)solver;
    (void)given;
    const char *folder = getenv("LEHR_INCLUDE_DIR");
    char path[PATH_MAX + sizeof FROM_PROGRAM];
    char beside[PATH_MAX];
    if (!folder && realpath("/proc/self/exe", path)) {
        (void)stpcpy(strrchr(path, '/'), FROM_PROGRAM);
        if (realpath(path, beside)) {
            *strrchr(beside, '/') = '\0';
            folder = beside;
        }
    }
    /* Exactly as it is, for a compiler uses it as a path. */
    (void)puts(folder ? folder : LEHR_INCLUDE_DIR);
    return EXIT_DONE;
}

const command plugin_headers_command = {
    .name = "plugin headers",
    .operands = "",
    .summary = "print the folder that a plugin's compiler needs",
    .details = "Prints the folder that holds this installation's headers, for the compiler's -I.",
    .run = run,
};
