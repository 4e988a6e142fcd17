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

static lehr_status refuse_key(const resolver *work, const resolved_section *section,
                              const config_entry *entry) {
    nearest search = {.wrong = entry->key};
    for (int32_t i = 0; section->options[i].name; i++) {
        nearest_offer(&search, section->options[i].name);
    }
    if (!search.name) {
        return fault_set(work->error, LEHR_BAD_SETTINGS,
                         "%s: unknown key '%s' in [%s], which has no options", entry->origin,
                         entry->key, section->name);
    }
    return fault_set(work->error, LEHR_BAD_SETTINGS,
                     "%s: unknown key '%s' in [%s]; the nearest valid name is '%s'", entry->origin,
                     entry->key, section->name, search.name);
}

/* A value that a later entry overrides is not read. */
static lehr_status apply(const resolver *work, const resolved_section *section,
                         const config_entry *entry) {
    const lehr_option *options = section->options;
    int32_t i = 0;
    while (options[i].name && !names_equal(options[i].name, entry->key)) {
        i++;
    }
    if (!options[i].name) {
        return refuse_key(work, section, entry);
    }
    return config_overrider(entry)
               ? LEHR_OK
               : value_read(work->memory, &options[i], entry, &section->settings[i], work->error);
}

lehr_setting *resolve_section(resolver *work, const char *name, const lehr_option *options) {
    static const lehr_option none[] = {{.name = NULL}};
    options = options ? options : none;
    const int32_t count = option_count(options);
    resolved_section *section = ARENA_NEW(work->memory, resolved_section, 1);
    lehr_setting *settings = ARENA_NEW(work->memory, lehr_setting, count + 1);
    bool ready = name && section && settings;
    for (int32_t i = 0; ready && i < count; i++) {
        ready = value_default(work->memory, &options[i], &settings[i]);
    }
    if (!ready) {
        fault_no_memory(work->error);
        return NULL;
    }
    *section = (resolved_section){name, options, settings, NULL};
    for (const config_entry *entry = work->source->first; entry; entry = entry->next) {
        if (entry->key && names_equal(entry->section, name) &&
            apply(work, section, entry) != LEHR_OK) {
            return NULL;
        }
    }
    resolved_section **link = &work->sections;
    while (*link) {
        link = &(*link)->next;
    }
    *link = section;
    return settings;
}

/* "[move:Kempe]" is compared with the moves alone, if there are any. */
static const char *nearest_section(const resolver *work, const char *wrong) {
    const size_t kind_length = strcspn(wrong, ":");
    nearest any = {.wrong = wrong};
    nearest of_kind = {.wrong = wrong + kind_length + (wrong[kind_length] == ':')};
    for (const resolved_section *known = work->sections; known; known = known->next) {
        if (names_equal(known->name, wrong)) {
            return NULL;
        }
    }
    for (const resolved_section *known = work->sections; known; known = known->next) {
        nearest_offer(&any, known->name);
        if (wrong[kind_length] && strncasecmp(known->name, wrong, kind_length + 1) == 0) {
            nearest_offer(&of_kind, known->name + kind_length + 1);
        }
    }
    return of_kind.name ? of_kind.name - kind_length - 1 : any.name;
}

lehr_status resolver_refuse_unknown(const resolver *work, bool with_parts) {
    for (const config_entry *entry = work->source->first; entry; entry = entry->next) {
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
