#include "core/cli/command.h"
#include "core/cli/console.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct copying {
    bool for_real; /* else it only looks for files that are in the way */
    char ini[PATH_MAX];
} copying;

static bool refuse(const char *verb, const char *path) {
    console_error("cannot %s %s: %s", verb, path, strerror(errno));
    return false;
}

static bool make_folders(const char *path) {
    char part[PATH_MAX];
    for (size_t end = 1; end < sizeof part && path[end - 1]; end++) {
        (void)snprintf(part, end + 1, "%s", path);
        if ((!path[end] || path[end] == '/') && access(part, F_OK) != 0 && mkdir(part, 0777) != 0) {
            return refuse("create", part);
        }
    }
    return true;
}

static bool copy_file(const char *from, const char *to) {
    FILE *source = fopen(from, "rbe");
    if (!source) {
        return refuse("read", from);
    }
    FILE *target = fopen(to, "wbxe");
    bool whole = target != NULL;
    while (whole && !feof(source)) {
        char bytes[BUFSIZ];
        const size_t size = fread(bytes, 1, sizeof bytes, source);
        whole = !ferror(source) && fwrite(bytes, 1, size, target) == size;
    }
    whole = (target && fclose(target) == 0 && whole) || refuse("write", to);
    if (target && !whole) {
        (void)remove(to);
    }
    (void)fclose(source);
    return whole;
}

static bool copy_folder(copying *work, const char *from, const char *to);

static bool copy_entry(copying *work, const char *from_folder, const char *to_folder,
                       const char *name) {
    char from[PATH_MAX];
    char to[PATH_MAX];
    struct stat file;
    errno = ENAMETOOLONG;
    if (snprintf(from, sizeof from, "%s/%s", from_folder, name) >= (int)sizeof from ||
        snprintf(to, sizeof to, "%s/%s", to_folder, name) >= (int)sizeof to ||
        stat(from, &file) != 0) {
        return refuse("copy", from);
    }
    if (S_ISDIR(file.st_mode)) {
        return copy_folder(work, from, to);
    }
    if (lstat(to, &file) == 0) {
        console_error("%s exists already, and is not overwritten; choose another folder", to);
        return false;
    }
    if (!work->for_real) {
        return true;
    }
    const char *dot = strrchr(name, '.');
    if (dot && strcmp(dot, ".ini") == 0) {
        memcpy(work->ini, to, sizeof work->ini);
    }
    const bool copied = copy_file(from, to);
    if (copied) {
        console_print("Wrote %s", to);
    }
    return copied;
}

static int is_visible(const struct dirent *entry) {
    return entry->d_name[0] != '.';
}

static bool copy_folder(copying *work, const char *from, const char *to) {
    struct dirent **entries = NULL;
    const int count = scandir(from, &entries, is_visible, alphasort);
    bool done = (count >= 0 || refuse("read", from)) && (!work->for_real || make_folders(to));
    for (int i = 0; i < count; i++) {
        done = done && copy_entry(work, from, to, entries[i]->d_name);
        free(entries[i]);
    }
    free(entries);
    return done;
}

static int run(lehr_solver *solver, const arguments *given) {
    const char *starter = NULL;
    const lehr_status status = lehr_find_data(solver, "starter", &starter);
    if (status != LEHR_OK) {
        return command_fail(solver, status);
    }
    const char *folder = *given->operands[0] ? given->operands[0] : ".";
    copying work = {.for_real = true};
    if (!copy_folder(&(copying){0}, starter, folder) || !copy_folder(&work, starter, folder)) {
        return EXIT_BAD_REQUEST;
    }
    console_print("Put your own data in the spreadsheets, or try them as they are:");
    console_print("    lehr solve %s", work.ini);
    return EXIT_DONE;
}

const command init_command = {
    .name = "init",
    .operands = "DIR",
    .summary = "write a starter INI file and example spreadsheets",
    .details =
        "Writes a commented INI file and example spreadsheets into DIR, ready to solve. If any\n"
        "of those files is there already, it writes nothing.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
