#include "core/telemetry/resolved.h"

#include "core/config/names.h"
#include "core/config/value.h"

#include <stdlib.h>
#include <string.h>

static json_t *value_document(const lehr_option *option, const lehr_setting *setting) {
    if (!setting->is_set) {
        return json_null();
    }
    if (name_is_secret(option->name)) {
        return json_string(MASKED_SECRET);
    }
    if (option->type == LEHR_FLAG) {
        return json_boolean(setting->flag);
    }
    if (option->type == LEHR_ITEMS) {
        return document_words(setting->items, setting->item_count);
    }
    if (option->type == LEHR_INTEGER && setting->word < 0) {
        return json_integer(setting->integer);
    }
    if (option->type == LEHR_NUMBER && setting->word < 0) {
        return document_number(setting->number);
    }
    return document_text(setting->text);
}

json_t *settings_document(const setup *ready) {
    json_t *all = json_object();
    for (const resolved_section *section = ready->resolved.sections; section;
         section = section->next) {
        json_t *values = json_object();
        for (int32_t i = 0; i < option_count(section->options); i++) {
            const lehr_option *option = &section->options[i];
            values =
                document_set(values, option->name, value_document(option, &section->settings[i]));
        }
        all = document_set(all, section->name, values);
    }
    return all;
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

/* Defaults are left out, so that a release with more options still takes the checkpoint. */
static bool write_setting(arena *memory, const resolved_section *section, int32_t position,
                          FILE *lines) {
    const lehr_option *option = &section->options[position];
    lehr_setting fallback;
    json_t *usual =
        value_default(memory, option, &fallback) ? value_document(option, &fallback) : NULL;
    json_t *actual = value_document(option, &section->settings[position]);
    const char *text = document_print(memory, actual, false);
    if (usual && text && !json_equal(usual, actual)) {
        (void)fprintf(lines, "setting %s.%s = %s\n", section->name, option->name, text);
    }
    json_decref(usual);
    json_decref(actual);
    return usual && text;
}

static void write_parts(part_list parts, FILE *lines) {
    for (int32_t i = 0; i < parts.count; i++) {
        (void)fprintf(lines, "setting %s:%s.enabled = true\n", parts.at[i].kind, parts.at[i].name);
    }
}

const char *settings_identity(arena *memory, const setup *ready) {
    char *text = NULL;
    size_t size = 0;
    FILE *lines = open_memstream(&text, &size);
    if (!lines) {
        return NULL;
    }
    for (const loaded_plugin *plugin = ready->loaded.plugins; plugin; plugin = plugin->next) {
        const lehr_plugin *described = &plugin->descriptor;
        (void)fprintf(lines, "plugin %s = %s\n", described->name,
                      described->resumes_from ? described->resumes_from : described->version);
    }
    (void)fprintf(lines, "setting problem.model = %s\n", ready->plan.model.name);
    bool complete = true;
    for (const resolved_section *section = ready->resolved.sections; section;
         section = section->next) {
        for (int32_t i = 0; complete && i < option_count(section->options); i++) {
            if (steers_search(section->name, section->options[i].name)) {
                complete = write_setting(memory, section, i, lines);
            }
        }
    }
    write_parts(ready->plan.constraints, lines);
    write_parts(ready->plan.generators, lines);
    complete = !ferror(lines) && complete;
    complete = fclose(lines) == 0 && complete;
    return arena_defer(memory, free, text) && complete ? text : NULL;
}
