#include "core/api/identity.h"

#include "core/config/names.h"
#include "core/config/search_path.h"
#include "core/config/value.h"
#include "core/telemetry/resolved.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* Lehr's own presets are the files in the folder that holds this one. */
#define PRESET_RECORD "presets-1.0.txt"

typedef struct identifying {
    setup *ready;
    const runtime *run;
    const config *settings;
    const char *record; /* the path of PRESET_RECORD, or NULL */
    struct stat record_file;
    FILE *resolved, *chosen, *presets_1_0;
    bool is_short_of_memory;
} identifying;

static identifying start_identifying(job_state *job) {
    identifying work = {
        .ready = &job->ready, .run = job->run, .settings = job->ready.resolved.source};
    search_path *folders = NULL;
    work.is_short_of_memory = !search_path_add_for_presets(&job->ready.memory, &folders);
    work.record = search_path_find(&job->ready.memory, folders, PRESET_RECORD, "");
    if (work.record && stat(work.record, &work.record_file) != 0) {
        work.record = NULL;
    }
    return work;
}

static bool is_from_preset(const identifying *work, const config_entry *entry) {
    char path[PATH_MAX];
    struct stat file;
    return work->record && *entry->folder &&
           snprintf(path, sizeof path, "%s" PRESET_RECORD, entry->folder) < (int)sizeof path &&
           stat(path, &file) == 0 && file.st_dev == work->record_file.st_dev &&
           file.st_ino == work->record_file.st_ino;
}

static const config_entry *last_entry(const identifying *work, const char *section,
                                      const char *key) {
    const config_entry *last = NULL;
    for (const config_entry *entry = config_section(work->settings, section); entry;
         entry = entry->next_in_section) {
        last = config_entry_is(entry, section, key) ? entry : last;
    }
    return last;
}

bool job_preset_decides(job_state *job, const char *section, const char *key) {
    const identifying work = start_identifying(job);
    const config_entry *entry = last_entry(&work, section, key);
    return entry && is_from_preset(&work, entry);
}

static bool user_sets(const identifying *work, const char *section, const char *key) {
    const config_entry *entry = last_entry(work, section, key);
    return entry && !is_from_preset(work, entry);
}

static bool user_has_section(const identifying *work, const char *section) {
    for (const config_entry *entry = config_section(work->settings, section); entry;
         entry = entry->next_in_section) {
        if (!is_from_preset(work, entry)) {
            return true;
        }
    }
    return false;
}

/* Whether a preset has a name in a list, such as that of [plugins] load. */
static bool preset_lists(identifying *work, const char *section, const char *key,
                         const char *name) {
    const lehr_option option = {.name = key, .type = LEHR_ITEMS};
    for (const config_entry *entry = config_section(work->settings, section); entry;
         entry = entry->next_in_section) {
        lehr_setting list = {0};
        if (config_entry_is(entry, section, key) && is_from_preset(work, entry)) {
            work->is_short_of_memory |=
                value_read(&work->ready->memory, &option, entry, &list, &(fault){0}) != LEHR_OK;
        }
        for (int32_t i = 0; i < list.item_count; i++) {
            if (names_equal(list.items[i], name)) {
                return true;
            }
        }
    }
    return false;
}

static bool is_loaded_by_another(const loaded_plugin *plugins, const char *name) {
    for (; plugins; plugins = plugins->next) {
        for (const char *const *other = plugins->descriptor.loads; other && *other; other++) {
            if (names_equal(*other, name)) {
                return true;
            }
        }
    }
    return false;
}

static void write_line(identifying *work, const char *line, bool is_resolved, bool is_chosen) {
    work->is_short_of_memory |= !line;
    if (line && is_resolved) {
        (void)fprintf(work->resolved, "%s\n", line);
    }
    if (line && is_chosen) {
        (void)fprintf(work->chosen, "%s\n", line);
    }
}

static void write_plugins(identifying *work) {
    const loaded_plugin *all = work->ready->loaded.plugins;
    for (const loaded_plugin *plugin = all; plugin; plugin = plugin->next) {
        const char *name = plugin->descriptor.name;
        const char *since = plugin->descriptor.resumes_from;
        write_line(
            work,
            arena_format(&work->ready->memory, "plugin %s = %s", name,
                         since ? since : plugin->descriptor.version),
            true, !is_loaded_by_another(all, name) && !preset_lists(work, "plugins", "load", name));
    }
}

/* A checkpoint holds the seed and the thread count itself. */
static bool steers_search(const char *section, const char *key) {
    for (int32_t i = 0; i < HOST_SECTION_COUNT; i++) {
        if (strcmp(section, host_sections[i].name) == 0) {
            return false;
        }
    }
    const bool is_own = strcmp(key, "seed") == 0 || strcmp(key, "threads") == 0;
    return !name_after(section, "exporter:") && !(is_own && strcmp(section, "annealing") == 0);
}

static const char *setting_line(arena *memory, const char *section, const char *key,
                                const char *value) {
    return value ? arena_format(memory, "setting %s.%s = %s", section, key, value) : NULL;
}

/* Defaults are left out of `resolved`, so that a release with more options has the same lines. */
static void write_setting(identifying *work, const resolved_section *section, int32_t position) {
    arena *memory = &work->ready->memory;
    const lehr_option *option = &section->options[position];
    lehr_setting fallback;
    const char *usual =
        value_default(memory, option, &fallback) ? setting_text(memory, option, &fallback) : NULL;
    const char *actual = usual ? setting_text(memory, option, &section->settings[position]) : NULL;
    const char *target = setting_target(memory, work->run, option, &section->settings[position]);
    const char *line = target ? setting_line(memory, section->name, option->name, actual) : NULL;
    if (line && option->type == LEHR_PATH) {
        line = arena_format(memory, "%s%c%s", line, IDENTITY_TARGET, target);
    }
    write_line(work, line, actual && strcmp(usual, actual) != 0,
               user_sets(work, section->name, option->name));
}

/* A section alone switches a part on. */
static void write_parts(identifying *work, part_list parts) {
    arena *memory = &work->ready->memory;
    for (int32_t i = 0; i < parts.count; i++) {
        const char *section = arena_format(memory, "%s:%s", parts.at[i].kind, parts.at[i].name);
        write_line(work, section ? setting_line(memory, section, "enabled", "true") : NULL, true,
                   section && user_has_section(work, section));
    }
}

/* Copies the lines under those headings of the record that list the preset. */
static void write_former_preset(identifying *work, const char *name) {
    const char *word = arena_format(&work->ready->memory, " %s ", name);
    byte_span record = {0};
    work->is_short_of_memory |=
        !word || read_bytes(&work->ready->memory, work->record, &record) == ENOMEM;
    bool applies = false;
    while (word && record.size > 0) {
        const byte_span line = take_line(&record);
        if (line.size > 0 && line.at[0] == '[') {
            applies = memmem(line.at, line.size, word, strlen(word)) != NULL;
        } else if (applies) {
            (void)fprintf(work->presets_1_0, "%.*s\n", (int)line.size, (const char *)line.at);
        }
    }
}

/* Those that the user named. What they extend is their own affair. */
static void write_presets(identifying *work) {
    const char *previous = "";
    (void)fputs(IDENTITY_PRESETS, work->chosen);
    for (const config_entry *entry = work->settings->first; entry; entry = entry->next) {
        if (!is_from_preset(work, entry)) {
            continue;
        }
        const char *file = entry->origin + strlen(entry->folder);
        const char *name =
            arena_format(&work->ready->memory, "%.*s", (int)strcspn(file, ".:"), file);
        work->is_short_of_memory |= !name;
        if (name && strcmp(name, previous) != 0 && !preset_lists(work, "lehr", "extends", name)) {
            (void)fprintf(work->chosen, " %s", name);
            write_former_preset(work, name);
        }
        previous = name ? name : previous;
    }
    (void)fputc('\n', work->chosen);
}

static void write_all(identifying *work) {
    setup *ready = work->ready;
    write_presets(work);
    write_plugins(work);
    write_line(work, setting_line(&ready->memory, "problem", "model", ready->plan.model.name), true,
               true);
    for (const resolved_section *section = ready->resolved.sections; section;
         section = section->next) {
        for (int32_t i = 0; i < option_count(section->options); i++) {
            if (steers_search(section->name, section->options[i].name)) {
                write_setting(work, section, i);
            }
        }
    }
    write_parts(work, ready->plan.constraints);
    write_parts(work, ready->plan.generators);
}

lehr_status job_identify(lehr_solver *solver, search_request *request) {
    enum { TEXT_COUNT = 3 };
    identifying work = start_identifying(&solver->job);
    FILE **const streams[TEXT_COUNT] = {&work.resolved, &work.chosen, &work.presets_1_0};
    byte_span *const spans[TEXT_COUNT] = {&request->identity.resolved, &request->identity.chosen,
                                          &request->presets_1_0};
    char *texts[TEXT_COUNT] = {0};
    bool complete = true;
    for (int32_t i = 0; i < TEXT_COUNT; i++) {
        *streams[i] = open_memstream(&texts[i], &spans[i]->size);
        complete = *streams[i] && complete;
    }
    if (complete) {
        write_all(&work);
    }
    for (int32_t i = 0; i < TEXT_COUNT; i++) {
        if (*streams[i]) {
            complete = !ferror(*streams[i]) && complete;
            complete = fclose(*streams[i]) == 0 && complete;
            complete = arena_defer(&work.ready->memory, free, texts[i]) && complete;
            spans[i]->at = (const unsigned char *)texts[i];
        }
    }
    return complete && !work.is_short_of_memory ? LEHR_OK : fault_no_memory(&solver->error);
}
