#include "core/loader/keys.h"

#include "core/config/value.h"
#include "core/loader/descriptors.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const int32_t host_key_counts[KIND_COUNT] = {
    [KIND_CONSTRAINT] = KEY_COUNT, [KIND_MOVE] = KEY_TYPE, [KIND_EXPORTER] = KEY_WEIGHT};

static const char *const combine_words[] = {[LEHR_SUM] = "sum",
                                            [LEHR_MEAN] = "mean",
                                            [LEHR_WORST] = "worst",
                                            [LEHR_RECIPROCAL] = "reciprocal",
                                            NULL};

const lehr_option host_keys[KEY_COUNT] = {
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

/* The fewest digits that read back as the same number. */
static const char *number_text(arena *memory, double number) {
    const char *text = arena_format(memory, "%.15g", number);
    return text && strtod(text, NULL) != number ? arena_format(memory, "%.17g", number) : text;
}

static const catalog_entry *rung_of(const catalog *all, const lehr_constraint *constraint) {
    if (constraint->rung) {
        return catalog_find(all, KIND_RUNG, constraint->rung);
    }
    for (const catalog_entry *rung = all->entries[KIND_RUNG]; rung; rung = rung->next) {
        const char *needs = rung->part.needs;
        if (rung->part.as.rung->wraps_scorers &&
            (!needs || (constraint->needs && strcmp(needs, constraint->needs) == 0))) {
            return rung;
        }
    }
    return NULL;
}

static const lehr_option *rung_options(const part_keys *keys) {
    return keys->rung ? keys->rung->options : NULL;
}

static const char *find_main_option(part_keys *keys, const lehr_constraint *constraint) {
    const char *name = constraint->main_option;
    const int32_t position =
        name ? option_position(keys->options, name) : (keys->own_count > 0 ? keys->host_count : -1);
    keys->main_option = option_position(keys->options, MAIN_KEY) < 0 ? position : -1;
    return name && position < keys->host_count ? "its `main_option` is none of its options" : NULL;
}

lehr_status keys_list(const catalog *all, part_kind kind, const catalog_entry *source, bool enabled,
                      arena *memory, fault *error, part_keys *keys) {
    const lehr_constraint *constraint = kind == KIND_CONSTRAINT ? source->part.as.constraint : NULL;
    *keys = (part_keys){.source = source,
                        .rung = constraint ? rung_of(all, constraint) : NULL,
                        .host_count = host_key_counts[kind],
                        .own_count = option_count(source->options),
                        .main_option = -1};
    const lehr_option *of_rung = rung_options(keys);
    lehr_option *options = keys->options =
        ARENA_NEW(memory, lehr_option, KEY_COUNT + keys->own_count + option_count(of_rung) + 1);
    const char *weight = number_text(memory, source->part.weight);
    if (!options || !weight) {
        return fault_no_memory(error);
    }
    const char *const defaults[KEY_COUNT] = {
        enabled ? "true" : "false", source->part.weight == WEIGHT_FROM_INPUT ? NULL : weight,
        source->part.hard ? "hard" : "soft",
        constraint ? combine_words[constraint->combine] : NULL};
    for (; keys->count < keys->host_count; keys->count++) {
        options[keys->count] = host_keys[keys->count];
        options[keys->count].fallback = defaults[keys->count];
    }
    for (int32_t i = 0; i < keys->own_count; i++) {
        options[keys->count++] = source->options[i];
    }
    for (const lehr_option *option = of_rung; option && option->name; option++) {
        if (option_position(options, option->name) < 0) {
            options[keys->count++] = *option;
        }
    }
    const char *flaw = options_flaw(memory, options);
    flaw = !flaw && constraint ? find_main_option(keys, constraint) : flaw;
    return flaw ? fault_set(error, LEHR_BAD_PLUGIN, "plugin '%s', %s '%s': %s", source->part.plugin,
                            kind_name(kind), source->part.name, flaw)
                : LEHR_OK;
}

/* Costs can always be added up, if the constraint gives them: a score does not, and nor does a
 * worst part, unless a rung tracks its parts. A mean or a worst needs costs of at most 1. */
static bool can_combine(const lehr_constraint *constraint, lehr_combine wanted) {
    if (wanted == LEHR_SUM || wanted == LEHR_RECIPROCAL) {
        return constraint->rung ||
               (constraint->scorer->evaluate && constraint->combine != LEHR_WORST);
    }
    return constraint->rung &&
           (constraint->combine == LEHR_MEAN || constraint->combine == LEHR_WORST);
}

static lehr_status set_combine(part *added, const lehr_setting *setting, arena *memory,
                               fault *error) {
    const lehr_constraint *constraint = added->as.constraint;
    const lehr_combine wanted = (lehr_combine)setting->word;
    if (wanted == constraint->combine) {
        return LEHR_OK;
    }
    if (!can_combine(constraint, wanted)) {
        return fault_set(error, LEHR_BAD_SETTINGS,
                         "%s: the costs of '%s' cannot be combined as a %s; its default is %s",
                         setting->origin, added->name, combine_words[wanted],
                         combine_words[constraint->combine]);
    }
    lehr_constraint *copy = ARENA_NEW(memory, lehr_constraint, 1);
    if (!copy) {
        return fault_no_memory(error);
    }
    *copy = *constraint;
    copy->combine = wanted;
    added->as.constraint = copy;
    return LEHR_OK;
}

/* The settings of the keys from `first` to before `end`, as a plugin reads them: one for each that
 * it has `declared`, unset where that is no such key, and an unset one after them. */
static const lehr_setting *spread(const part_keys *keys, const lehr_setting *settings,
                                  int32_t first, int32_t end, const lehr_option *declared,
                                  const lehr_setting *usual, arena *memory) {
    for (int32_t i = first; usual && i < end; i++) {
        usual = value_is_default(&settings[i]) ? usual : NULL;
    }
    if (usual) {
        return usual;
    }
    const int32_t count = option_count(declared);
    lehr_setting *made = ARENA_NEW(memory, lehr_setting, count + 1);
    for (int32_t i = 0; made && i <= count; i++) {
        const bool is_key =
            i < count && first < end && keys->options[first].name == declared[i].name;
        made[i] = is_key ? settings[first++] : value_unset;
    }
    return made;
}

static bool needs_wrapping(const part_keys *keys, const lehr_setting *settings) {
    bool any_set = false;
    for (int32_t i = keys->host_count + keys->own_count; i < keys->count; i++) {
        any_set |= !value_is_default(&settings[i]) && settings[i].text[0];
    }
    return any_set && !keys->source->part.as.constraint->rung;
}

lehr_status keys_make_part(const part_keys *keys, const lehr_setting *settings, const part *usual,
                           arena *memory, fault *error, part *made) {
    const int32_t own_end = keys->host_count + keys->own_count;
    *made = keys->source->part;
    made->plugin_options = keys->source->plugin->settings;
    made->options = spread(keys, settings, keys->host_count, own_end, keys->source->options,
                           usual ? usual->options : NULL, memory);
    made->rung_options = spread(keys, settings, own_end, keys->count, rung_options(keys),
                                usual ? usual->rung_options : NULL, memory);
    if (!made->options || !made->rung_options) {
        return fault_no_memory(error);
    }
    if (keys->host_count > KEY_WEIGHT && settings[KEY_WEIGHT].is_set) {
        made->weight = settings[KEY_WEIGHT].number;
    }
    if (keys->host_count < KEY_COUNT) {
        return LEHR_OK;
    }
    made->hard = strcmp(settings[KEY_TYPE].text, "hard") == 0;
    made->wrapper = keys->rung && needs_wrapping(keys, settings) ? keys->rung->part.name : NULL;
    return set_combine(made, &settings[KEY_COMBINE], memory, error);
}
