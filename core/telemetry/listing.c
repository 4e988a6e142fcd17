#include "core/telemetry/listing.h"

#include "core/config/names.h"
#include "core/config/value.h"
#include "core/telemetry/result.h"

static json_t *options_document(arena *memory, const lehr_option *options) {
    json_t *list = json_array();
    for (int32_t i = 0; i < option_count(options); i++) {
        const lehr_option *option = &options[i];
        const bool masked = option->fallback && name_is_secret(option->name);
        list = document_append(
            list, json_pack("{so so so so}", "name", document_text(option->name), "default",
                            document_text(masked ? MASKED_SECRET : option->fallback), "allowed",
                            document_text(value_range(memory, option)), "help",
                            document_text(option->help)));
    }
    return list;
}

static json_t *explained(arena *memory, const char *name, const char *help,
                         const lehr_option *options) {
    return json_pack("{so so so}", "name", document_text(name), "help", document_text(help),
                     "options", options_document(memory, options));
}

json_t *listing_sections(arena *memory) {
    json_t *list = json_array();
    for (int32_t i = 0; i < HOST_SECTION_COUNT + SEARCH_SECTION_COUNT; i++) {
        const option_section *section =
            i < HOST_SECTION_COUNT ? &host_sections[i] : &search_sections[i - HOST_SECTION_COUNT];
        list = document_append(list,
                               explained(memory, section->name, section->help, section->options));
    }
    return list;
}

static json_t *entry_document(arena *memory, part_kind kind, const catalog_entry *source) {
    const part *offered = &source->part;
    json_t *entry = explained(memory, offered->name, source->help, source->options);
    entry = document_set(entry, "needs", document_text(offered->needs));
    if (kind == KIND_CONSTRAINT || kind == KIND_MOVE || kind == KIND_EXPORTER) {
        entry =
            document_set(entry, "enabled", json_boolean(!(source->flags & LEHR_OFF_BY_DEFAULT)));
    }
    if (kind == KIND_CONSTRAINT || kind == KIND_MOVE) {
        entry = document_set(
            entry, "weight",
            offered->weight == WEIGHT_FROM_INPUT ? json_null() : document_number(offered->weight));
    }
    if (kind == KIND_CONSTRAINT) {
        const lehr_constraint *constraint = offered->as.constraint;
        entry =
            document_merge(entry, json_pack("{ss so sb}", "type", offered->hard ? "hard" : "soft",
                                            "rung", document_text(constraint->rung), "incremental",
                                            constraint->rung || constraint->scorer->delta ||
                                                (constraint->flags & LEHR_CONSTANT)));
    }
    return entry;
}

json_t *listing_plugin(const catalog *all, const loaded_plugin *plugin) {
    static const char *const keys[KIND_COUNT] = {"models",    "constraints", "moves",  "signatures",
                                                 "exporters", "rungs",       "indexes"};
    const lehr_plugin *own = &plugin->descriptor;
    json_t *entry = document_merge(plugin_document(plugin),
                                   explained(all->memory, own->name, own->help, own->options));
    for (part_kind kind = 0; kind < KIND_COUNT; kind++) {
        json_t *list = json_array();
        for (const catalog_entry *source = all->entries[kind]; source; source = source->next) {
            if (source->plugin == plugin) {
                list = document_append(list, entry_document(all->memory, kind, source));
            }
        }
        entry = document_set(entry, keys[kind], list);
    }
    return entry;
}
