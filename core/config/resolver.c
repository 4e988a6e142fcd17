#include "core/config/resolver.h"

#include "core/config/names.h"
#include "core/config/value.h"

#include <string.h>

int32_t option_count(const lehr_option *options) {
    int32_t count = 0;
    while (options && options[count].name) {
        count++;
    }
    return count;
}

int32_t option_position(const lehr_option *options, const char *name) {
    for (int32_t i = 0; options && options[i].name; i++) {
        if (names_equal(options[i].name, name)) {
            return i;
        }
    }
    return -1;
}

int32_t resolve_key(const lehr_option *options, int32_t main_option, const config_entry *entry,
                    fault *error) {
    const int32_t position = option_position(options, entry->key);
    const bool is_main = names_equal(entry->key, MAIN_KEY);
    if (position >= 0 || (is_main && main_option >= 0)) {
        return position >= 0 ? position : main_option;
    }
    if (is_main && name_after(entry->section, "constraint:")) {
        fault_set(error, LEHR_BAD_SETTINGS, "%s: [%s] takes no value", entry->origin,
                  entry->section);
        return -1;
    }
    nearest search = {.wrong = entry->key};
    for (int32_t i = 0; options[i].name; i++) {
        nearest_offer(&search, options[i].name);
    }
    if (main_option >= 0) {
        nearest_offer(&search, MAIN_KEY);
    }
    if (search.name) {
        fault_set(error, LEHR_BAD_SETTINGS,
                  "%s: unknown key '%s' in [%s]; the nearest valid name is '%s'", entry->origin,
                  entry->key, entry->section, search.name);
    } else {
        fault_set(error, LEHR_BAD_SETTINGS, "%s: unknown key '%s' in [%s], which has no options",
                  entry->origin, entry->key, entry->section);
    }
    return -1;
}

/* A value that a later entry overrides is not read. `main_entry` is the last that has set the main
 * option, under either of its names; only a preset's may be overridden under the other. */
static lehr_status apply(const resolver *work, const resolved_section *section, int32_t main_option,
                         const config_entry *entry, const config_entry **main_entry) {
    config_entry spelled = *entry;
    spelled.section = section->name;
    const int32_t i = resolve_key(section->options, main_option, &spelled, work->error);
    if (i < 0) {
        return LEHR_BAD_SETTINGS;
    }
    const bool is_main = i == main_option;
    if (config_overrider(entry) ||
        (is_main && !*entry->value && names_equal(entry->key, MAIN_KEY))) {
        return LEHR_OK;
    }
    if (is_main && *main_entry && !(*main_entry)->is_shipped) {
        return fault_set(work->error, LEHR_BAD_SETTINGS,
                         "%s: [%s] has both %s and %s (%s), which mean the same; keep one",
                         entry->origin, entry->section, entry->key, (*main_entry)->key,
                         (*main_entry)->origin);
    }
    *main_entry = is_main && *entry->value ? entry : *main_entry;
    return value_read(work->memory, &section->options[i], entry, &section->settings[i],
                      work->error);
}

lehr_setting *resolve_section(resolver *work, const char *name, const lehr_option *options) {
    return resolve_part(work, work->source, name, options, -1);
}

lehr_setting *resolve_part(resolver *work, const config *source, const char *name,
                           const lehr_option *options, int32_t main_option) {
    static const lehr_option none[] = {{.name = NULL}};
    options = options ? options : none;
    const int32_t count = option_count(options);
    resolved_section *section = ARENA_NEW(work->memory, resolved_section, 1);
    lehr_setting *settings = ARENA_NEW(work->memory, lehr_setting, count + 1);
    bool ready = name && section && settings;
    for (int32_t i = 0; ready && i <= count; i++) {
        ready = value_default(work->memory, &options[i], &settings[i]);
    }
    if (!ready) {
        fault_no_memory(work->error);
        return NULL;
    }
    const config_entry *main_entry = NULL;
    *section = (resolved_section){name, options, settings, NULL};
    for (const config_entry *entry = config_section(source, name); entry;
         entry = entry->next_in_section) {
        if (entry->key && apply(work, section, main_option, entry, &main_entry) != LEHR_OK) {
            return NULL;
        }
    }
    *(work->last_section ? &work->last_section->next : &work->sections) = section;
    work->last_section = section;
    return settings;
}

/* "[move:Kempe]" is compared with the moves alone, if there are any. */
static const char *nearest_section(const resolver *work, const char *wrong) {
    const size_t kind_length = strcspn(wrong, ":");
    nearest any = {.wrong = wrong};
    nearest of_kind = {.wrong = wrong + kind_length + (wrong[kind_length] == ':')};
    for (const resolved_section *known = work->sections; known; known = known->next) {
        nearest_offer(&any, known->name);
        if (wrong[kind_length] && strncasecmp(known->name, wrong, kind_length + 1) == 0) {
            nearest_offer(&of_kind, known->name + kind_length + 1);
        }
    }
    return of_kind.name ? of_kind.name - kind_length - 1 : any.name;
}

lehr_status resolver_refuse_unknown(const resolver *work, bool with_parts) {
    bool *is_resolved = ARENA_NEW(work->memory, bool, work->source->section_count);
    if (!is_resolved) {
        return fault_no_memory(work->error);
    }
    for (const resolved_section *known = work->sections; known; known = known->next) {
        const config_entry *first = config_section(work->source, known->name);
        if (first) {
            is_resolved[first->section_number] = true;
        }
    }
    for (const config_entry *entry = work->source->first; entry; entry = entry->next) {
        if (is_resolved[config_section(work->source, entry->section)->section_number]) {
            continue;
        }
        const bool of_part = strchr(entry->section, ':') != NULL;
        const char *valid = with_parts || !of_part ? nearest_section(work, entry->section) : NULL;
        if (valid) {
            return fault_set(work->error, LEHR_BAD_SETTINGS,
                             "%s: unknown section [%s]%s; the nearest valid name is [%s]",
                             entry->origin, entry->section,
                             of_part ? ", which no loaded plugin declares" : "", valid);
        }
    }
    return LEHR_OK;
}
