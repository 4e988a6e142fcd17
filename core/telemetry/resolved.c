#include "core/telemetry/resolved.h"

#include "core/config/names.h"
#include "core/runtime/text.h"

#include <inttypes.h>
#include <limits.h>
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

const char *setting_text(arena *memory, const lehr_option *option, const lehr_setting *setting) {
    json_t *value = value_document(option, setting);
    const char *text = document_print(memory, value, false);
    json_decref(value);
    return text;
}

const char *setting_target(arena *memory, const runtime *run, const lehr_option *option,
                           const lehr_setting *setting) {
    if (option->type != LEHR_PATH || !setting->is_set || name_is_secret(option->name)) {
        return "";
    }
    const side_file *file = side_files_find(&run->files_read, setting->text);
    char place[PATH_MAX];
    if (!file && !realpath(setting->text, place)) {
        return "";
    }
    return arena_format(memory, "%016" PRIx64,
                        file ? file->hash : text_hash(TEXT_HASH_START, place, strlen(place)));
}

json_t *paths_document(const setup *ready, const runtime *run) {
    arena memory = {0};
    json_t *all = json_object();
    for (const resolved_section *section = ready->resolved.sections; section;
         section = section->next) {
        json_t *targets = json_object();
        for (int32_t i = 0; strchr(section->name, ':') && i < option_count(section->options); i++) {
            const lehr_option *option = &section->options[i];
            const char *target = setting_target(&memory, run, option, &section->settings[i]);
            if (!target || *target) {
                targets = document_set(targets, option->name, target ? json_string(target) : NULL);
            }
        }
        if (targets && json_object_size(targets) == 0) {
            json_decref(targets);
        } else {
            all = document_set(all, section->name, targets);
        }
    }
    arena_clear(&memory);
    return all;
}
