/* Reads the sections of plugins and their parts, and keeps the parts that are switched on. */
#include "core/loader/loader.h"

#include "core/config/names.h"
#include "core/config/value.h"
#include "core/loader/keys.h"

typedef struct planning {
    catalog *all;
    resolver *work;
    part *parts[KIND_COUNT];
    int32_t counts[KIND_COUNT];
} planning;

/* Where the user's own settings, and not a preset's, switch a part on or weigh it; or NULL. */
static const char *asked_at(const config *settings, const char *section, bool is_on_anyway) {
    const char *origin = NULL;
    for (const config_entry *entry = config_section(settings, section); entry;
         entry = entry->next_in_section) {
        const bool asks = config_entry_is(entry, section, "enabled") ||
                          config_entry_is(entry, section, "weight") || (!is_on_anyway && !origin);
        origin = asks && !entry->is_shipped ? entry->origin : origin;
    }
    return origin;
}

static lehr_status add_part(planning *state, part_kind kind, const catalog_entry *source,
                            const char *name, bool *has_section) {
    catalog *all = state->all;
    const char *section = arena_format(all->memory, "%s:%s", kind_name(kind), name);
    /* What Lehr's presets say under a yielded name is meant for the part that has yielded it. */
    const catalog_entry *namesake = catalog_find(all, kind, name);
    const bool took_name = catalog_yielded(all, kind, name) || (namesake && namesake != source);
    const config *whole = state->work->source;
    config own = {0};
    if (!section || (took_name && !config_copy_unshipped(whole, section, all->memory, &own))) {
        return fault_no_memory(all->error);
    }
    const config *said = took_name ? &own : whole;
    const bool is_on = !(source->flags & LEHR_OFF_BY_DEFAULT) && name == source->part.name;
    *has_section = config_section(said, section) != NULL;
    part_keys keys;
    const lehr_status status =
        keys_list(all, kind, source, is_on || *has_section, all->memory, all->error, &keys);
    const lehr_setting *settings =
        status == LEHR_OK ? resolve_part(state->work, said, section, keys.options, keys.main_option)
                          : NULL;
    if (!settings || (keys.host_count > KEY_ENABLED && !settings[KEY_ENABLED].flag)) {
        return fault_status(all->error);
    }
    part *added = &state->parts[kind][state->counts[kind]++];
    const lehr_status made = keys_make_part(&keys, settings, NULL, all->memory, all->error, added);
    added->name = name;
    added->asked_at = asked_at(said, section, is_on);
    return made;
}

static lehr_status refuse_name(const catalog *all, part_kind kind, const char *name,
                               const char *origin) {
    return catalog_refuse_name(all, kind, name, origin, all->error);
}

/* Whether a section takes the name of a constraint that yields it, for another rule. */
static bool yields_to_section(const planning *state, const catalog_entry *source) {
    bool yields = false;
    for (const config_entry *entry = state->work->source->first; entry; entry = entry->next) {
        const char *name = name_after(entry->section, "constraint:");
        lehr_setting rule;
        if (name && names_equal(name, source->part.name) &&
            config_entry_is(entry, entry->section, "rule")) {
            yields = value_read(state->all->memory, &host_keys[KEY_RULE], entry, &rule,
                                state->all->error) == LEHR_OK &&
                     rule.is_set && !names_equal(rule.text, name);
        }
    }
    return yields && (source->flags & LEHR_YIELDS_NAME);
}

/* A section that names a rule makes one more instance of it. */
static lehr_status add_named_rule(planning *state, const config_entry *entry) {
    const char *name = name_after(entry->section, "constraint:");
    if (!name || !config_entry_is(entry, entry->section, "rule") || !*entry->value ||
        config_overrider(entry)) {
        return LEHR_OK;
    }
    lehr_setting named;
    const lehr_status status =
        value_read(state->all->memory, &host_keys[KEY_RULE], entry, &named, state->all->error);
    if (status != LEHR_OK) {
        return status;
    }
    const catalog_entry *rule = catalog_find(state->all, KIND_CONSTRAINT, named.text);
    const catalog_entry *namesake = catalog_find(state->all, KIND_CONSTRAINT, name);
    if (!rule) {
        return refuse_name(state->all, KIND_CONSTRAINT, named.text, entry->origin);
    }
    namesake = namesake && yields_to_section(state, namesake) ? NULL : namesake;
    if (!*name || (namesake && namesake != rule)) {
        return fault_set(state->all->error, LEHR_BAD_SETTINGS,
                         "%s: [%s] needs a name of its own to be an instance of '%s'",
                         entry->origin, entry->section, rule->part.name);
    }
    bool has_section = true;
    return namesake ? LEHR_OK : add_part(state, KIND_CONSTRAINT, rule, name, &has_section);
}

static lehr_status add_kind(planning *state, part_kind kind) {
    const config_entry *entries = kind == KIND_CONSTRAINT ? state->work->source->first : NULL;
    size_t most = 0;
    for (const catalog_entry *source = state->all->entries[kind]; source; source = source->next) {
        most++;
    }
    for (const config_entry *entry = entries; entry; entry = entry->next) {
        most += entry->key && names_equal(entry->key, "rule");
    }
    state->parts[kind] = ARENA_NEW(state->all->memory, part, most);
    lehr_status status = state->parts[kind] ? LEHR_OK : fault_no_memory(state->all->error);
    const bool has_sections = kind != KIND_MODEL && kind != KIND_RUNG && kind != KIND_INDEX;
    for (catalog_entry *source = state->all->entries[kind]; status == LEHR_OK && source;
         source = source->next) {
        if (kind == KIND_CONSTRAINT && yields_to_section(state, source)) {
            continue;
        }
        if (has_sections) {
            status = add_part(state, kind, source, source->part.name, &source->has_section);
        } else {
            part *added = &state->parts[kind][state->counts[kind]++];
            *added = source->part;
            added->options = added->plugin_options = source->plugin->settings;
        }
    }
    for (const config_entry *entry = entries; status == LEHR_OK && entry; entry = entry->next) {
        status = add_named_rule(state, entry);
    }
    return status;
}

static part_list list_of(const planning *state, part_kind kind) {
    return (part_list){state->parts[kind], state->counts[kind]};
}

static const part *part_named(const planning *state, part_kind kind, const char *name) {
    for (int32_t i = 0; name && i < state->counts[kind]; i++) {
        if (names_equal(state->parts[kind][i].name, name)) {
            return &state->parts[kind][i];
        }
    }
    return NULL;
}

static lehr_status choose_signatures(const planning *state, const lehr_setting *wanted,
                                     plan *made) {
    const lehr_model *model = made->model.as.model;
    const char *own_name = model ? model->signature : NULL;
    const part *configured = part_named(state, KIND_SIGNATURE, wanted->text);
    const part *own = part_named(state, KIND_SIGNATURE, own_name);
    if (wanted->is_set && !configured) {
        return refuse_name(state->all, KIND_SIGNATURE, wanted->text, wanted->origin);
    }
    if (own_name && !own) {
        return fault_set(state->all->error, LEHR_BAD_PLUGIN,
                         "plugin '%s', model '%s': no loaded plugin has its signature '%s'",
                         made->model.plugin, made->model.name, own_name);
    }
    part *chosen = ARENA_NEW(state->all->memory, part, 2);
    if (!chosen) {
        return fault_no_memory(state->all->error);
    }
    made->signatures.at = chosen;
    if (configured) {
        chosen[made->signatures.count++] = *configured;
    }
    if (own && own != configured) {
        chosen[made->signatures.count++] = *own;
    }
    return LEHR_OK;
}

lehr_status plan_make(catalog *all, resolver *work, const lehr_setting *model,
                      const lehr_setting *signature, plan *made) {
    planning state = {.all = all, .work = work};
    for (loaded_plugin *plugin = all->plugins; plugin; plugin = plugin->next) {
        const char *section = arena_format(all->memory, "plugin:%s", plugin->descriptor.name);
        plugin->settings = resolve_section(work, section, plugin->descriptor.options);
        if (!plugin->settings) {
            return fault_status(all->error);
        }
    }
    lehr_status status = LEHR_OK;
    for (part_kind kind = 0; status == LEHR_OK && kind < KIND_COUNT; kind++) {
        status = add_kind(&state, kind);
    }
    status = status == LEHR_OK ? resolver_refuse_unknown(work, true) : status;
    if (status != LEHR_OK) {
        return status;
    }
    const part *chosen = part_named(&state, KIND_MODEL, model->text);
    if (model->is_set && !chosen) {
        return refuse_name(all, KIND_MODEL, model->text, model->origin);
    }
    *made = (plan){.catalog = all,
                   .model = chosen ? *chosen : (part){0},
                   .constraints = list_of(&state, KIND_CONSTRAINT),
                   .generators = list_of(&state, KIND_MOVE),
                   .exporters = list_of(&state, KIND_EXPORTER),
                   .rungs = list_of(&state, KIND_RUNG),
                   .indexes = list_of(&state, KIND_INDEX),
                   .all_signatures = list_of(&state, KIND_SIGNATURE)};
    return choose_signatures(&state, signature, made);
}
