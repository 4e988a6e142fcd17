#include "core/cli/scaffold.h"

#include "core/cli/console.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

/* The first blank in a text, and in `*at` where it is. NULL if there is none. */
static const placeholder *first_blank(const scaffold *work, const char *text, const char **at) {
    const placeholder *first = NULL;
    for (const placeholder *candidate = work->placeholders; candidate && candidate->mark;
         candidate++) {
        const char *found = strstr(text, candidate->mark);
        if (found && (!first || found < *at)) {
            first = candidate;
            *at = found;
        }
    }
    return first;
}

static bool fill_in(const scaffold *work, FILE *source, FILE *target) {
    char *line = NULL;
    size_t capacity = 0;
    for (ssize_t length; (length = getline(&line, &capacity, source)) > 0;) {
        const char *rest = line;
        const char *at = NULL;
        for (const placeholder *next; (next = first_blank(work, rest, &at));) {
            (void)fprintf(target, "%.*s%s", (int)(at - rest), rest, next->text);
            rest = at + strlen(next->mark);
        }
        (void)fwrite(rest, 1, (size_t)(line + length - rest), target);
    }
    free(line);
    return feof(source) && !ferror(target);
}

/* Closes a new file, and removes it unless it is whole. */
static bool finish_file(FILE *target, const char *path, bool whole) {
    whole = (target && fclose(target) == 0 && whole) || refuse("write", path);
    if (whole) {
        console_print("Wrote %s", path);
    } else if (target) {
        (void)remove(path);
    }
    return whole;
}

static bool copy_file(const scaffold *work, const char *from, const char *to) {
    FILE *source = fopen(from, "rbe");
    if (!source) {
        return refuse("read", from);
    }
    FILE *target = fopen(to, "wbxe");
    const bool whole = finish_file(target, to, target && fill_in(work, source, target));
    (void)fclose(source);
    return whole;
}

bool scaffold_is_free(const char *path) {
    struct stat file;
    if (lstat(path, &file) == 0) {
        console_error("%s exists already, and is not overwritten; choose another folder", path);
        return false;
    }
    return true;
}

bool scaffold_write_text(const char *folder, const char *path, const char *text) {
    if (!make_folders(folder)) {
        return false;
    }
    FILE *target = fopen(path, "wbxe");
    return finish_file(target, path, target && fputs(text, target) >= 0);
}

static bool copy_folder(scaffold *work, const char *from, const char *to);

static bool copy_entry(scaffold *work, const char *from_folder, const char *to_folder,
                       const char *name) {
    char from[PATH_MAX];
    char to[PATH_MAX];
    struct stat file;
    const char *at = NULL;
    const placeholder *stem = first_blank(work, name, &at);
    const char *start = stem && at == name ? stem->text : "";
    const char *rest = stem && at == name ? name + strlen(stem->mark) : name;
    errno = ENAMETOOLONG;
    if (snprintf(from, sizeof from, "%s/%s", from_folder, name) >= (int)sizeof from ||
        snprintf(to, sizeof to, "%s/%s%s", to_folder, start, rest) >= (int)sizeof to ||
        stat(from, &file) != 0) {
        return refuse("copy", from);
    }
    if (S_ISDIR(file.st_mode)) {
        return copy_folder(work, from, to);
    }
    if (!scaffold_is_free(to)) {
        return false;
    }
    if (!work->for_real) {
        return true;
    }
    const char *dot = strrchr(name, '.');
    if (dot && strcmp(dot, ".ini") == 0) {
        memcpy(work->ini, to, sizeof work->ini);
    }
    return copy_file(work, from, to);
}

static int is_visible(const struct dirent *entry) {
    return entry->d_name[0] != '.';
}

static bool copy_folder(scaffold *work, const char *from, const char *to) {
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

bool scaffold_write(scaffold *work, const char *from, const char *to) {
    work->for_real = false;
    if (!copy_folder(work, from, to)) {
        return false;
    }
    work->for_real = true;
    return copy_folder(work, from, to);
}
