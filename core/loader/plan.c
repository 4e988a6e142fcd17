/* Reads the sections of plugins and their parts, and keeps the parts that are switched on. */
#include "core/loader/loader.h"

#include "core/config/names.h"
#include "core/config/value.h"
#include "core/loader/descriptors.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The keys that the host adds to a part's own: a kind has the first few. */
enum { KEY_ENABLED, KEY_WEIGHT, KEY_TYPE, KEY_COMBINE, KEY_RULE, KEY_COUNT };
static const int32_t host_key_counts[KIND_COUNT] = {
    [KIND_CONSTRAINT] = KEY_COUNT, [KIND_MOVE] = KEY_TYPE, [KIND_EXPORTER] = KEY_WEIGHT};

static const char *const combine_words[] = {[LEHR_SUM] = "sum",
                                            [LEHR_MEAN] = "mean",
                                            [LEHR_WORST] = "worst",
                                            [LEHR_RECIPROCAL] = "reciprocal",
                                            NULL};

static const lehr_option host_keys[KEY_COUNT] = {
    [KEY_ENABLED] = {.name = "enabled", .type = LEHR_FLAG, .help = "Whether it takes part."},
    [KEY_WEIGHT] = {.name = "weight", .type = LEHR_NUMBER, .max = INFINITY, .help = "Its weight."},
    [KEY_TYPE] = {.name = "type",
                  .type = LEHR_CHOICE,
                  .words = LEHR_WORDS("soft", "hard"),
                  .help = "Whether it may be broken at a cost."},
    [KEY_COMBINE] = {.name = "combine",
                     .type = LEHR_CHOICE,
                     .words = combine_words,
                     .help = "How its costs become a penalty."},
    [KEY_RULE] = {.name = "rule", .help = "The constraint of which this is one more instance."}};

typedef struct planning {
    catalog *all;
    resolver *work;
    part *parts[KIND_COUNT];
    int32_t counts[KIND_COUNT];
} planning;

/* The fewest digits that read back as the same number. */
static const char *number_text(arena *memory, double number) {
    const char *text = arena_format(memory, "%.15g", number);
    return text && strtod(text, NULL) != number ? arena_format(memory, "%.17g", number) : text;
}

static const lehr_option *rung_options(const catalog *all, part_kind kind, const offer *source) {
    const char *name = kind == KIND_CONSTRAINT ? source->part.as.constraint->rung : NULL;
    const offer *rung = name ? catalog_offer(all, KIND_RUNG, name) : NULL;
    return rung ? rung->options : NULL;
}

/* The host's keys with this part's defaults, then its own, then its rung's. */
static const lehr_option *section_options(const planning *state, part_kind kind,
                                          const offer *source, const char *section) {
    arena *memory = state->all->memory;
    const lehr_option *const lists[] = {source->options, rung_options(state->all, kind, source)};
    int32_t count = host_key_counts[kind];
    lehr_option *options = ARENA_NEW(
        memory, lehr_option, KEY_COUNT + option_count(lists[0]) + option_count(lists[1]) + 1);
    const char *weight = number_text(memory, source->part.weight);
    if (!options || !weight) {
        return NULL;
    }
    const bool enabled =
        !(source->flags & LEHR_OFF_BY_DEFAULT) || config_section(state->work->source, section);
    const char *const defaults[KEY_COUNT] = {
        enabled ? "true" : "false", source->part.weight == WEIGHT_FROM_INPUT ? NULL : weight,
        source->part.hard ? "hard" : "soft",
        kind == KIND_CONSTRAINT ? combine_words[source->part.as.constraint->combine] : NULL};
    for (int32_t i = 0; i < count; i++) {
        options[i] = host_keys[i];
        options[i].fallback = defaults[i];
    }
    for (size_t list = 0; list < sizeof lists / sizeof *lists; list++) {
        for (int32_t i = 0; i < option_count(lists[list]); i++) {
            options[count++] = lists[list][i];
        }
    }
    return options;
}

/* Costs can always be added up, if the constraint gives them: a score does not, and nor does a
 * worst part, unless a rung keeps the books. A mean or a worst needs costs of at most 1. */
static bool can_combine(const lehr_constraint *constraint, lehr_combine wanted) {
    if (wanted == LEHR_SUM || wanted == LEHR_RECIPROCAL) {
        return constraint->rung ||
               (constraint->scorer->evaluate && constraint->combine != LEHR_WORST);
    }
    return constraint->rung &&
           (constraint->combine == LEHR_MEAN || constraint->combine == LEHR_WORST);
}

static lehr_status set_combine(const catalog *all, part *added, const lehr_setting *setting) {
    const lehr_constraint *constraint = added->as.constraint;
    const lehr_combine wanted = (lehr_combine)setting->word;
    if (wanted == constraint->combine) {
        return LEHR_OK;
    }
    if (!can_combine(constraint, wanted)) {
        return fault_set(all->error, LEHR_BAD_SETTINGS,
                         "%s: the costs of '%s' cannot be combined as a %s; its default is %s",
                         setting->origin, added->name, combine_words[wanted],
                         combine_words[constraint->combine]);
    }
    lehr_constraint *copy = ARENA_NEW(all->memory, lehr_constraint, 1);
    if (!copy) {
        return fault_no_memory(all->error);
    }
    *copy = *constraint;
    copy->combine = wanted;
    added->as.constraint = copy;
    return LEHR_OK;
}

static lehr_status add_part(planning *state, part_kind kind, const offer *source,
                            const char *name) {
    catalog *all = state->all;
    const char *section = arena_format(all->memory, "%s:%s", kind_name(kind), name);
    const lehr_option *options = section ? section_options(state, kind, source, section) : NULL;
    if (!options) {
        return fault_no_memory(all->error);
    }
    const char *flaw = options_flaw(all->memory, options);
    if (flaw) {
        return fault_set(all->error, LEHR_BAD_PLUGIN, "plugin '%s', %s '%s': %s",
                         source->part.plugin, kind_name(kind), source->part.name, flaw);
    }
    const lehr_setting *settings = resolve_section(state->work, section, options);
    const int32_t host_count = host_key_counts[kind];
    if (!settings || (host_count > KEY_ENABLED && !settings[KEY_ENABLED].flag)) {
        return fault_status(all->error);
    }
    part *added = &state->parts[kind][state->counts[kind]++];
    *added = source->part;
    added->name = name;
    added->plugin_options = source->plugin->settings;
    added->options = settings + host_count;
    added->rung_options = added->options + option_count(source->options);
    if (host_count > KEY_WEIGHT && settings[KEY_WEIGHT].is_set) {
        added->weight = settings[KEY_WEIGHT].number;
    }
    added->hard = host_count > KEY_TYPE && strcmp(settings[KEY_TYPE].text, "hard") == 0;
    return kind == KIND_CONSTRAINT ? set_combine(all, added, &settings[KEY_COMBINE]) : LEHR_OK;
}

static lehr_status refuse_name(const catalog *all, part_kind kind, const char *name,
                               const char *origin) {
    nearest search = {.wrong = name};
    for (const offer *known = all->offers[kind]; known; known = known->next) {
        nearest_offer(&search, known->part.name);
    }
    return fault_set(all->error, LEHR_BAD_SETTINGS, "%s: no loaded plugin has the %s '%s'%s%s%s",
                     origin, kind_name(kind), name,
                     search.name ? "; the nearest valid name is '" : "",
                     search.name ? search.name : "", search.name ? "'" : "");
}

/* A section that names a rule makes one more instance of it. */
static lehr_status add_instance(planning *state, const config_entry *entry) {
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
    const offer *rule = catalog_offer(state->all, KIND_CONSTRAINT, named.text);
    const offer *namesake = catalog_offer(state->all, KIND_CONSTRAINT, name);
    if (!rule) {
        return refuse_name(state->all, KIND_CONSTRAINT, named.text, entry->origin);
    }
    if (!*name || (namesake && namesake != rule)) {
        return fault_set(state->all->error, LEHR_BAD_SETTINGS,
                         "%s: [%s] needs a name of its own to be an instance of '%s'",
                         entry->origin, entry->section, rule->part.name);
    }
    return namesake ? LEHR_OK : add_part(state, KIND_CONSTRAINT, rule, name);
}

static lehr_status add_kind(planning *state, part_kind kind) {
    const config_entry *entries = kind == KIND_CONSTRAINT ? state->work->source->first : NULL;
    size_t most = 0;
    for (const offer *source = state->all->offers[kind]; source; source = source->next) {
        most++;
    }
    for (const config_entry *entry = entries; entry; entry = entry->next) {
        most += entry->key && names_equal(entry->key, "rule");
    }
    state->parts[kind] = ARENA_NEW(state->all->memory, part, most);
    lehr_status status = state->parts[kind] ? LEHR_OK : fault_no_memory(state->all->error);
    const bool has_sections = kind != KIND_MODEL && kind != KIND_RUNG && kind != KIND_INDEX;
    for (const offer *source = state->all->offers[kind]; status == LEHR_OK && source;
         source = source->next) {
        if (has_sections) {
            status = add_part(state, kind, source, source->part.name);
        } else {
            part *added = &state->parts[kind][state->counts[kind]++];
            *added = source->part;
            added->options = added->plugin_options = source->plugin->settings;
        }
    }
    for (const config_entry *entry = entries; status == LEHR_OK && entry; entry = entry->next) {
        status = add_instance(state, entry);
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
    *made = (plan){.model = chosen ? *chosen : (part){0},
                   .constraints = list_of(&state, KIND_CONSTRAINT),
                   .generators = list_of(&state, KIND_MOVE),
                   .exporters = list_of(&state, KIND_EXPORTER),
                   .rungs = list_of(&state, KIND_RUNG),
                   .indexes = list_of(&state, KIND_INDEX),
                   .all_signatures = list_of(&state, KIND_SIGNATURE)};
    return choose_signatures(&state, signature, made);
}
