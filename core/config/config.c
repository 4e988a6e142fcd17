#include "core/config/config.h"

#include "core/config/names.h"
#include "core/config/search_path.h"
#include "core/config/value.h"
#include "core/runtime/text.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_FILE_SIZE = 16 << 20, MAX_FILES = 256 };

/* The files that are being read, each extended by the one before. */
typedef struct chain {
    const char *path;
    struct stat file;
    bool is_shipped;
    const struct chain *extender;
} chain;

typedef struct adding {
    config *settings;
    fault *error;
    int file_count;
} adding;

static lehr_status add_file(adding *work, const char *name, const config_entry *asking,
                            const chain *extender);

bool config_entry_is(const config_entry *entry, const char *section, const char *key) {
    return entry->key && names_equal(entry->key, key) && names_equal(entry->section, section);
}

/* Where a section's first entry is in the tree, or else where it belongs. */
static config_entry **section_link(config_entry **link, const char *section) {
    for (uint64_t hash = name_hash(section); *link && !names_equal((*link)->section, section);
         hash >>= 1) {
        link = &(*link)->branches[hash & 1];
    }
    return link;
}

const config_entry *config_section(const config *settings, const char *section) {
    config_entry *root = settings->sections;
    return *section_link(&root, section);
}

const config_entry *config_overrider(const config_entry *entry) {
    const config_entry *later = entry->next_in_section;
    while (later && !config_entry_is(later, entry->section, entry->key)) {
        later = later->next_in_section;
    }
    return later;
}

static void add_to_section(config *settings, config_entry *entry) {
    entry->next_in_section = entry->branches[0] = entry->branches[1] = NULL;
    config_entry **first = section_link(&settings->sections, entry->section);
    if (*first) {
        (*first)->last_in_section->next_in_section = entry;
    } else {
        *first = entry;
        entry->section_number = settings->section_count++;
    }
    (*first)->last_in_section = entry;
}

static void append(config *settings, config_entry *entries) {
    *(settings->last ? &settings->last->next : &settings->first) = entries;
    for (; entries; entries = entries->next) {
        settings->last = entries;
        add_to_section(settings, entries);
    }
}

static void forget_entries(config *settings) {
    settings->first = settings->last = settings->sections = NULL;
    settings->section_count = 0;
}

bool config_copy_unshipped(const config *settings, const char *section, arena *memory,
                           config *copy) {
    for (const config_entry *entry = config_section(settings, section); entry;
         entry = entry->next_in_section) {
        if (entry->is_shipped) {
            continue;
        }
        config_entry *kept = ARENA_NEW(memory, config_entry, 1);
        if (!kept) {
            return false;
        }
        *kept = *entry;
        kept->next = NULL;
        append(copy, kept);
    }
    return true;
}

static lehr_status add_text(adding *work, char *text, const chain *file) {
    arena *memory = &work->settings->memory;
    config_entry *entries = NULL;
    lehr_status status = ini_read(memory, text, file->path, &entries, work->error);
    for (config_entry *entry = entries; status == LEHR_OK && entry; entry = entry->next) {
        entry->is_shipped = file->is_shipped;
        lehr_setting names = {0};
        if (config_entry_is(entry, "lehr", "extends")) {
            const lehr_option list = {.name = "extends", .type = LEHR_ITEMS};
            status = value_read(memory, &list, entry, &names, work->error);
        }
        for (int32_t i = 0; status == LEHR_OK && i < names.item_count; i++) {
            status = add_file(work, names.items[i], entry, file);
        }
    }
    if (status == LEHR_OK) {
        append(work->settings, entries);
    }
    return status;
}

/* A file comes before a preset of the same name; a folder does not. */
static lehr_status locate(adding *work, const char *name, const config_entry *asking, chain *file) {
    arena *memory = &work->settings->memory;
    search_path *presets = NULL;
    file->path = value_path(memory, asking ? asking->folder : "", name);
    if (!file->path || !search_path_add_for_presets(memory, &presets)) {
        return fault_no_memory(work->error);
    }
    if (stat(file->path, &file->file) == 0 && !S_ISDIR(file->file.st_mode)) {
        return LEHR_OK;
    }
    const char *place = asking ? asking->origin : "";
    const char *colon = asking ? ": extends: " : "";
    if (strpbrk(name, "/.")) {
        return fault_set(work->error, LEHR_BAD_SETTINGS, "%s%s%s: no such file", place, colon,
                         file->path);
    }
    file->path = search_path_find(memory, presets, name, ".ini");
    if (!file->path || stat(file->path, &file->file) != 0) {
        return fault_set(work->error, LEHR_BAD_SETTINGS,
                         "%s%s'%s' is neither a file nor a preset: %s", place, colon, name,
                         search_path_advice(memory, presets, name, ".ini"));
    }
    return LEHR_OK;
}

/* Users have folders of presets too. Lehr's own is the one that holds its plugin template. */
static bool is_shipped(const char *path) {
    const char *slash = strrchr(path, '/');
    char beside[PATH_MAX];
    const int length = snprintf(beside, sizeof beside, "%.*splugin-template",
                                slash ? (int)(slash + 1 - path) : 0, path);
    return length < (int)sizeof beside && access(beside, F_OK) == 0;
}

static lehr_status add_file(adding *work, const char *name, const config_entry *asking,
                            const chain *extender) {
    chain file = {.extender = extender};
    const lehr_status status = locate(work, name, asking, &file);
    if (status != LEHR_OK) {
        return status;
    }
    for (const chain *outer = extender; asking && outer; outer = outer->extender) {
        if (outer->file.st_ino == file.file.st_ino && outer->file.st_dev == file.file.st_dev) {
            return fault_set(work->error, LEHR_BAD_SETTINGS,
                             "%s: extends: a cycle, in which %s extends itself", asking->origin,
                             outer->path);
        }
    }
    if (asking && ++work->file_count > MAX_FILES) {
        return fault_set(work->error, LEHR_BAD_SETTINGS, "%s: extends: more than %d files",
                         asking->origin, MAX_FILES);
    }
    file.is_shipped = is_shipped(file.path);
    size_t size = 0;
    char *text = text_read_file(&work->settings->memory, file.path, MAX_FILE_SIZE, &size,
                                work->error, LEHR_BAD_SETTINGS);
    if (text && strlen(text) != size) {
        return fault_set(work->error, LEHR_BAD_SETTINGS,
                         "%s: not an INI file, for it holds a zero byte", file.path);
    }
    return text ? add_text(work, text, &file) : fault_status(work->error);
}

static lehr_status keep_or_undo(config *settings, config_entry *last_before, lehr_status status) {
    if (status != LEHR_OK) {
        settings->last = last_before;
        append(settings, NULL);
        config_entry *kept = settings->first;
        forget_entries(settings);
        append(settings, kept);
    }
    return status;
}

lehr_status config_add_file(config *settings, const char *file_or_preset, fault *error) {
    adding work = {.settings = settings, .error = error};
    config_entry *last = settings->last;
    return keep_or_undo(settings, last, add_file(&work, file_or_preset, NULL, NULL));
}

lehr_status config_add_text(config *settings, const char *text, fault *error) {
    adding work = {.settings = settings, .error = error};
    config_entry *last = settings->last;
    char *copy = arena_format(&settings->memory, "%s", text);
    return copy ? keep_or_undo(settings, last, add_text(&work, copy, &(chain){.path = "text"}))
                : fault_no_memory(error);
}

lehr_status config_set(config *settings, const char *section, const char *key, const char *value,
                       fault *error) {
    arena *memory = &settings->memory;
    config_entry *entry = ARENA_NEW(memory, config_entry, 1);
    char *section_copy = arena_format(memory, "%s", section);
    char *key_copy = arena_format(memory, "%s", key);
    char *value_copy = arena_format(memory, "%s", value);
    if (!entry || !section_copy || !key_copy || !value_copy) {
        return fault_no_memory(error);
    }
    *entry = (config_entry){.section = ini_section_name(section_copy),
                            .key = ini_trim(key_copy),
                            .value = ini_trim(value_copy),
                            .origin = "--set",
                            .folder = ""};
    if (config_entry_is(entry, "lehr", "extends")) {
        return fault_set(error, LEHR_BAD_SETTINGS, "--set: [lehr] extends works only in a file");
    }
    append(settings, entry);
    return LEHR_OK;
}

void config_clear(config *settings) {
    arena_clear(&settings->memory);
    forget_entries(settings);
}
