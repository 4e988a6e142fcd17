#include "core/loader/loader.h"

#include "core/config/search_path.h"
#include "core/config/sections.h"
#include "core/config/value.h"
#include "core/loader/library.h"

#include <string.h>

typedef struct loading {
    catalog *all;
    resolver *work;
    search_path *folders;
} loading;

static bool is_path(const char *name) {
    const char *dot = strrchr(name, '.');
    return strchr(name, '/') || (dot && strcmp(dot, ".so") == 0);
}

static lehr_status load_named(const loading *state, const char *name, const char *asker) {
    catalog *all = state->all;
    if (catalog_plugin(all, name)) {
        return LEHR_OK;
    }
    const char *path = search_path_find(all->memory, state->folders, name, ".so");
    if (!path) {
        return fault_set(all->error, LEHR_BAD_PLUGIN, "%s: cannot find the plugin '%s': %s", asker,
                         name, search_path_advice(all->memory, state->folders, name, ".so"));
    }
    return library_load(all, path, asker);
}

/* A bare "rules.so" is looked for beside the file that names it, then like any name. */
static lehr_status load_item(loading *state, const char *item, const config_entry *entry) {
    arena *memory = state->all->memory;
    if (!is_path(item)) {
        return load_named(state, item, entry->origin);
    }
    const search_path beside = {*entry->folder ? entry->folder : ".", state->folders};
    const char *path = strchr(item, '/') ? NULL : search_path_find(memory, &beside, item, "");
    path = path ? path : value_path(memory, entry->folder, item);
    return path ? library_load(state->all, path, entry->origin)
                : fault_no_memory(state->all->error);
}

static lehr_status add_folders(loading *state, const lehr_setting *list,
                               const config_entry *entry) {
    arena *memory = state->all->memory;
    for (int32_t i = list->item_count - 1; i >= 0; i--) {
        if (!search_path_put_first(memory, &state->folders,
                                   value_path(memory, entry->folder, list->items[i]))) {
            return fault_no_memory(state->all->error);
        }
    }
    return LEHR_OK;
}

static lehr_status load_items(loading *state, const lehr_setting *list, const config_entry *entry) {
    lehr_status status = LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < list->item_count; i++) {
        status = load_item(state, list->items[i], entry);
    }
    return status;
}

static lehr_status add_items(const loading *state, lehr_setting *total, const lehr_setting *more) {
    const int32_t count = total->item_count + more->item_count;
    const char **items = ARENA_NEW(state->all->memory, const char *, count);
    if (!items) {
        return fault_no_memory(state->all->error);
    }
    for (int32_t i = 0; i < count; i++) {
        items[i] = i < total->item_count ? total->items[i] : more->items[i - total->item_count];
    }
    total->items = items;
    total->item_count = count;
    total->is_set = count > 0;
    return LEHR_OK;
}

/* In [plugins], a later entry adds to the earlier ones and does not override them. */
static lehr_status each_list(loading *state, const lehr_option *option, lehr_setting *total,
                             lehr_status (*use)(loading *, const lehr_setting *,
                                                const config_entry *)) {
    lehr_status status = LEHR_OK;
    total->item_count = 0;
    for (const config_entry *entry = state->work->source->first; status == LEHR_OK && entry;
         entry = entry->next) {
        if (config_entry_is(entry, "plugins", option->name)) {
            lehr_setting list;
            status = value_read(state->all->memory, option, entry, &list, state->all->error);
            status = status == LEHR_OK ? add_items(state, total, &list) : status;
            status = status == LEHR_OK ? use(state, &list, entry) : status;
        }
    }
    return status;
}

/* The list grows while it is walked, so this reaches what those plugins load, too. */
static lehr_status load_companions(const loading *state) {
    lehr_status status = LEHR_OK;
    for (const loaded_plugin *plugin = state->all->plugins; plugin; plugin = plugin->next) {
        for (const char *const *name = plugin->descriptor.loads; status == LEHR_OK && name && *name;
             name++) {
            const char *asker = arena_format(state->all->memory, "needed by the plugin '%s'",
                                             plugin->descriptor.name);
            status = asker ? load_named(state, *name, asker) : fault_no_memory(state->all->error);
        }
    }
    return status;
}

lehr_status loader_load(catalog *all, resolver *work, lehr_setting *settings,
                        const lehr_setting *model) {
    loading state = {.all = all, .work = work};
    const lehr_option *options = host_sections[SECTION_PLUGINS].options;
    if (!search_path_add_for_plugins(all->memory, &state.folders)) {
        return fault_no_memory(all->error);
    }
    lehr_status status =
        each_list(&state, &options[PLUGINS_PATH], &settings[PLUGINS_PATH], add_folders);
    if (status == LEHR_OK) {
        status = each_list(&state, &options[PLUGINS_LOAD], &settings[PLUGINS_LOAD], load_items);
    }
    status = status == LEHR_OK ? load_companions(&state) : status;
    if (status == LEHR_OK && model->is_set && !catalog_find(all, KIND_MODEL, model->text)) {
        status = load_named(&state, model->text, model->origin);
    }
    return status == LEHR_OK ? load_companions(&state) : status;
}
