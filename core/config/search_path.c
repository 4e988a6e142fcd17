#include "core/config/search_path.h"

#include "core/config/names.h"
#include "core/runtime/text.h"

#include <dirent.h>
#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char library_folder[] = LEHR_LIBRARY_DIR "/";

bool search_path_put_first(arena *memory, search_path **list, const char *name) {
    search_path *first = name ? ARENA_NEW(memory, search_path, 1) : NULL;
    if (first) {
        *first = (search_path){name, *list};
        *list = first;
    }
    return first != NULL;
}

static bool put_last(arena *memory, search_path **list, const char *name) {
    while (*list) {
        list = &(*list)->next;
    }
    return search_path_put_first(memory, list, name);
}

/* Where a folder is now, if the installed tree has been moved: it takes the way from the configured
 * library folder to `installed`, but from where the library really is. */
static const char *relocate(arena *memory, const char *installed) {
    Dl_info library;
    char path[PATH_MAX];
    if (!dladdr(library_folder, &library) || !realpath(library.dli_fname, path)) {
        return installed;
    }
    size_t common = 0;
    for (size_t i = 0; library_folder[i] && library_folder[i] == installed[i]; i++) {
        common = installed[i] == '/' ? i : common;
    }
    for (const char *at = library_folder + common; at; at = strchr(at + 1, '/')) {
        char *slash = strrchr(path, '/');
        if (!slash) {
            return installed;
        }
        *slash = '\0';
    }
    const char *moved = arena_format(memory, "%s%s", path, installed + common);
    return !moved || access(moved, F_OK) == 0 ? moved : installed;
}

/* An empty part of the variable does not stand for the working directory. */
static bool add_standard(arena *memory, search_path **list, const char *variable,
                         const char *installed) {
    const char *rest = secure_getenv(variable);
    while (rest && *rest) {
        const size_t length = strcspn(rest, ":");
        if (length > 0 &&
            !put_last(memory, list, arena_format(memory, "%.*s", (int)length, rest))) {
            return false;
        }
        rest += length + (rest[length] == ':');
    }
    return put_last(memory, list, relocate(memory, installed));
}

bool search_path_add_for_plugins(arena *memory, search_path **list) {
    return add_standard(memory, list, "LEHR_PLUGIN_PATH", LEHR_PLUGIN_DIR);
}

bool search_path_add_for_presets(arena *memory, search_path **list) {
    return add_standard(memory, list, "LEHR_PRESET_PATH", LEHR_PRESET_DIR);
}

const char *search_path_find(arena *memory, const search_path *list, const char *name,
                             const char *ending) {
    for (; list; list = list->next) {
        char *path = arena_format(memory, "%s/%s%s", list->name, name, ending);
        if (!path || access(path, F_OK) == 0) {
            return path;
        }
        for (char *at = path + strlen(list->name); *at; at++) {
            *at = (char)ascii_lower(*at);
        }
        if (access(path, F_OK) == 0) {
            return path;
        }
    }
    return NULL;
}

/* Keeps the list sorted, and free of repeats. */
static bool add_name(arena *memory, search_path **names, const char *name) {
    while (name && *names && strcmp((*names)->name, name) < 0) {
        names = &(*names)->next;
    }
    if (name && *names && strcmp((*names)->name, name) == 0) {
        return true;
    }
    return search_path_put_first(memory, names, name);
}

bool search_path_list(arena *memory, const search_path *list, const char *ending,
                      search_path **names) {
    bool complete = true;
    for (; complete && list; list = list->next) {
        DIR *folder = opendir(list->name);
        for (const struct dirent *file; complete && folder && (file = readdir(folder));) {
            const char *dot = strrchr(file->d_name, '.');
            if (dot && strcmp(dot, ending) == 0) {
                const int length = (int)(dot - file->d_name);
                complete =
                    add_name(memory, names, arena_format(memory, "%.*s", length, file->d_name));
            }
        }
        if (folder) {
            closedir(folder);
        }
    }
    return complete;
}

const char *search_path_advice(arena *memory, const search_path *list, const char *name,
                               const char *ending) {
    nearest search = {.wrong = name};
    const char *advice = arena_format(memory, "%s%s is not in", name, ending);
    for (const search_path *place = list; advice && place; place = place->next) {
        advice = arena_format(memory, "%s%s %s", advice, place == list ? "" : " or", place->name);
    }
    search_path *names = NULL;
    for (search_path_list(memory, list, ending, &names); names; names = names->next) {
        nearest_offer(&search, names->name);
    }
    if (advice && search.name) {
        advice = arena_format(memory, "%s; the nearest name is '%s'", advice, search.name);
    }
    return advice ? advice : "out of memory";
}
