#include "core/loader/instance_reader.h"

#include "core/config/names.h"
#include "core/config/value.h"
#include "core/loader/keys.h"

#include <string.h>

/* What all instances of one rule share. */
typedef struct known_rule {
    part_keys keys;
    lehr_setting *defaults;
    lehr_setting *settings; /* of the instance that is being read */
    part usual;             /* made from the defaults */
    struct known_rule *next;
} known_rule;

static known_rule *learn_rule(instance_reader *reader, const catalog_entry *source, fault *error) {
    arena *memory = reader->memory;
    known_rule *rule = ARENA_NEW(memory, known_rule, 1);
    if (!rule || keys_list(reader->all, KIND_CONSTRAINT, source, true, memory, error,
                           &rule->keys) != LEHR_OK) {
        return NULL;
    }
    rule->defaults = ARENA_NEW(memory, lehr_setting, rule->keys.count);
    rule->settings = ARENA_NEW(memory, lehr_setting, rule->keys.count);
    bool ready = rule->defaults && rule->settings;
    for (int32_t i = 0; ready && i < rule->keys.count; i++) {
        ready = value_default(memory, &rule->keys.options[i], &rule->defaults[i]);
    }
    if (!ready ||
        keys_make_part(&rule->keys, rule->defaults, NULL, memory, error, &rule->usual) != LEHR_OK) {
        return NULL;
    }
    rule->next = reader->rules;
    reader->rules = rule;
    return rule;
}

/* Where the model and not the user names a rule, it means the one that it was written for. */
static known_rule *find_rule(instance_reader *reader, const lehr_instance *given, fault *error) {
    const bool by_model = given->heading || (given->flags & LEHR_IMPLIED);
    const catalog_entry *source =
        by_model ? catalog_yielded(reader->all, KIND_CONSTRAINT, given->rule) : NULL;
    source = source ? source : catalog_find(reader->all, KIND_CONSTRAINT, given->rule);
    if (!source) {
        catalog_refuse_name(reader->all, KIND_CONSTRAINT, given->rule, given->origin, error);
        return NULL;
    }
    known_rule *rule = reader->rules;
    while (rule && rule->keys.source != source) {
        rule = rule->next;
    }
    rule = rule ? rule : learn_rule(reader, source, error);
    if (!rule) {
        fault_no_memory(error); /* unless another cause has been recorded */
    }
    return rule;
}

static lehr_status read_key(const instance_reader *reader, known_rule *rule, lehr_key key,
                            const char *origin, fault *error) {
    if (!key.text || !key.text[strspn(key.text, " \t")]) {
        return LEHR_OK;
    }
    char *text = arena_format(reader->memory, "%s", key.text);
    if (!text) {
        return fault_no_memory(error);
    }
    const config_entry entry = {.section = rule->usual.name,
                                .key = key.name ? key.name : "",
                                .value = ini_trim(text),
                                .origin = origin,
                                .folder = reader->folder};
    const int32_t i = resolve_key(rule->keys.options, rule->keys.main_option, &entry, error);
    if (i < 0) {
        return LEHR_BAD_SETTINGS;
    }
    const lehr_option *option = &rule->keys.options[i];
    if (!value_is_default(&rule->settings[i])) {
        return fault_set(error, LEHR_BAD_SETTINGS, "%s: [%s] %s is set twice%s", origin,
                         entry.section, option->name,
                         i == rule->keys.main_option ? " (" MAIN_KEY " means the same)" : "");
    }
    const lehr_status status =
        value_read(reader->memory, option, &entry, &rule->settings[i], error);
    if (status == LEHR_OK && i == KEY_RULE && !names_equal(rule->settings[i].text, entry.section)) {
        return fault_set(error, LEHR_BAD_SETTINGS, "%s: [%s] cannot be an instance of '%s' too",
                         origin, entry.section, entry.value);
    }
    return status;
}

lehr_status instance_read(instance_reader *reader, const lehr_instance *given, fault *error,
                          part *made, bool *enabled) {
    known_rule *rule = find_rule(reader, given, error);
    if (!rule) {
        return fault_status(error);
    }
    const char *origin = arena_format(reader->memory, "%s", given->origin);
    int32_t *items = ARENA_NEW(reader->memory, int32_t, given->items.count);
    if (!origin || !items) {
        return fault_no_memory(error);
    }
    for (int32_t i = 0; i < given->items.count; i++) {
        items[i] = given->items.at[i];
    }
    lehr_setting *settings = rule->settings;
    memcpy(settings, rule->defaults, (size_t)rule->keys.count * sizeof *settings);
    lehr_status status = LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < given->key_count; i++) {
        status = read_key(reader, rule, given->keys[i], origin, error);
    }
    if (status == LEHR_OK) {
        status = keys_make_part(&rule->keys, settings, &rule->usual, reader->memory, error, made);
    }
    made->origin = origin;
    made->items = (lehr_indices){given->items.count > 0 ? items : NULL, given->items.count};
    made->lenient = given->flags & LEHR_LENIENT;
    made->weight = given->heading && value_is_default(&settings[KEY_WEIGHT]) ? 1 : made->weight;
    const catalog_entry *source = rule->keys.source;
    const bool is_configured = source->has_section || !(source->flags & LEHR_OFF_BY_DEFAULT);
    *enabled = settings[KEY_ENABLED].flag && !(is_configured && (given->flags & LEHR_IMPLIED));
    return status;
}
