#include "core/config/places.h"

#include "core/config/names.h"

#include <dirent.h>
#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char library_folder[] = LEHR_LIBRARY_DIR "/";

bool places_add(arena *memory, places **list, const char *folder) {
    while (*list) {
        list = &(*list)->next;
    }
    *list = folder ? ARENA_NEW(memory, places, 1) : NULL;
    if (*list) {
        (*list)->folder = folder;
    }
    return *list != NULL;
}

/* Takes the way from the configured library folder to `installed`, from where the library is. */
const char *places_relocate(arena *memory, const char *installed) {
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
static bool add_standard(arena *memory, places **list, const char *variable,
                         const char *installed) {
    const char *rest = secure_getenv(variable);
    while (rest && *rest) {
        const size_t length = strcspn(rest, ":");
        if (length > 0 &&
            !places_add(memory, list, arena_format(memory, "%.*s", (int)length, rest))) {
            return false;
        }
        rest += length + (rest[length] == ':');
    }
    return places_add(memory, list, places_relocate(memory, installed));
}

bool places_add_for_plugins(arena *memory, places **list) {
    return add_standard(memory, list, "LEHR_PLUGIN_PATH", LEHR_PLUGIN_DIR);
}

bool places_add_for_presets(arena *memory, places **list) {
    return add_standard(memory, list, "LEHR_PRESET_PATH", LEHR_PRESET_DIR);
}

const char *places_find(arena *memory, const places *list, const char *name, const char *ending) {
    for (; list; list = list->next) {
        char *path = arena_format(memory, "%s/%s%s", list->folder, name, ending);
        if (!path || access(path, F_OK) == 0) {
            return path;
        }
        for (char *at = path + strlen(list->folder); *at; at++) {
            *at = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at);
        }
        if (access(path, F_OK) == 0) {
            return path;
        }
    }
    return NULL;
}

static void offer_files(arena *memory, const char *folder, const char *ending, nearest *search) {
    DIR *listing = opendir(folder);
    for (const struct dirent *file; listing && (file = readdir(listing));) {
        const char *dot = strrchr(file->d_name, '.');
        const char *stem =
            dot && strcmp(dot, ending) == 0
                ? arena_format(memory, "%.*s", (int)(dot - file->d_name), file->d_name)
                : NULL;
        if (stem) {
            nearest_offer(search, stem);
        }
    }
    if (listing) {
        closedir(listing);
    }
}

const char *places_advice(arena *memory, const places *list, const char *name, const char *ending) {
    nearest search = {.wrong = name};
    const char *advice = arena_format(memory, "%s%s is not in", name, ending);
    for (const places *place = list; advice && place; place = place->next) {
        offer_files(memory, place->folder, ending, &search);
        advice = arena_format(memory, "%s%s %s", advice, place == list ? "" : " or", place->folder);
    }
    if (advice && search.name) {
        advice = arena_format(memory, "%s; the nearest name is '%s'", advice, search.name);
    }
    return advice ? advice : "out of memory";
}
