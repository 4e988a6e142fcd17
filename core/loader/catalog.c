#include "core/loader/catalog.h"

#include "core/config/names.h"
#include "core/loader/descriptors.h"

#include <string.h>

const char *kind_name(part_kind kind) {
    static const char *const names[KIND_COUNT] = {"model",    "constraint", "move", "signature",
                                                  "exporter", "rung",       "index"};
    return names[kind];
}

const loaded_plugin *catalog_plugin(const catalog *all, const char *name) {
    const loaded_plugin *plugin = all->plugins;
    while (plugin && !names_equal(plugin->descriptor.name, name)) {
        plugin = plugin->next;
    }
    return plugin;
}

static const catalog_entry *offer_named(const catalog_entry *list, const char *name) {
    while (list && !names_equal(list->part.name, name)) {
        list = list->next;
    }
    return list;
}

const catalog_entry *catalog_find(const catalog *all, part_kind kind, const char *name) {
    return offer_named(all->entries[kind], name);
}

const catalog_entry *catalog_yielded(const catalog *all, part_kind kind, const char *name) {
    return offer_named(all->yielded[kind], name);
}

lehr_status catalog_refuse_name(const catalog *all, part_kind kind, const char *name,
                                const char *origin, fault *error) {
    nearest search = {.wrong = name};
    for (const catalog_entry *known = all->entries[kind]; known; known = known->next) {
        nearest_offer(&search, known->part.name);
    }
    return fault_set(error, LEHR_BAD_SETTINGS, "%s: no loaded plugin has the %s '%s'%s%s%s", origin,
                     kind_name(kind), name, search.name ? "; the nearest valid name is '" : "",
                     search.name ? search.name : "", search.name ? "'" : "");
}

static void append(catalog_entry **list, catalog_entry *added) {
    while (*list) {
        list = &(*list)->next;
    }
    *list = added;
    added->next = NULL;
}

/* Of two that have one name, exactly one must yield it, and to another plugin. */
static bool can_coexist(const catalog_entry *added, const loaded_plugin *plugin,
                        const catalog_entry *rival) {
    return rival->plugin != plugin && ((added->flags ^ rival->flags) & LEHR_YIELDS_NAME);
}

static void take_in(catalog *all, part_kind kind, catalog_entry *added,
                    const catalog_entry *rival) {
    if (rival && (added->flags & LEHR_YIELDS_NAME)) {
        append(&all->yielded[kind], added);
        return;
    }
    for (catalog_entry **link = &all->entries[kind]; *link; link = &(*link)->next) {
        if (*link == rival) {
            catalog_entry *yielding = *link;
            *link = yielding->next;
            append(&all->yielded[kind], yielding);
            break;
        }
    }
    append(&all->entries[kind], added);
}

static const char *home_of(const char *path) {
    return path ? path : "registered in process";
}

static lehr_status add_offer(catalog *all, const loaded_plugin *plugin, part_kind kind,
                             const void *descriptor, int32_t position) {
    catalog_entry *added = ARENA_NEW(all->memory, catalog_entry, 1);
    if (!added) {
        return fault_no_memory(all->error);
    }
    const char *flaw = offer_read(all->memory, kind, descriptor, added);
    const catalog_entry *rival = flaw ? NULL : catalog_find(all, kind, added->part.name);
    const bool clashes = rival && !can_coexist(added, plugin, rival);
    if (clashes) {
        flaw = arena_format(all->memory, "a duplicate name, which the plugin '%s' has already",
                            rival->part.plugin);
    }
    if (flaw && !added->part.name) {
        return fault_set(all->error, LEHR_BAD_PLUGIN, "plugin '%s' (%s), %s number %d: %s",
                         plugin->descriptor.name, home_of(plugin->path), kind_name(kind),
                         position + 1, flaw);
    }
    if (flaw || clashes) {
        return fault_set(all->error, LEHR_BAD_PLUGIN, "plugin '%s' (%s), %s '%s': %s",
                         plugin->descriptor.name, home_of(plugin->path), kind_name(kind),
                         added->part.name, flaw ? flaw : "a duplicate name");
    }
    added->plugin = plugin;
    added->part.kind = kind_name(kind);
    added->part.plugin = plugin->descriptor.name;
    take_in(all, kind, added, rival);
    return LEHR_OK;
}

static lehr_status add_offers(catalog *all, const loaded_plugin *plugin) {
    const lehr_plugin *own = &plugin->descriptor;
    const void *const lists[KIND_COUNT] = {own->models,     own->constraints, own->generators,
                                           own->signatures, own->exporters,   own->rungs,
                                           own->indexes};
    lehr_status status = LEHR_OK;
    for (part_kind kind = 0; kind < KIND_COUNT; kind++) {
        const void *const *list = lists[kind];
        for (int32_t i = 0; status == LEHR_OK && list && list[i]; i++) {
            status = add_offer(all, plugin, kind, list[i], i);
        }
    }
    return status;
}

lehr_status catalog_add(catalog *all, const lehr_plugin *descriptor, const char *path) {
    loaded_plugin **link = &all->plugins;
    for (; *link; link = &(*link)->next) {
        if ((*link)->original == descriptor) {
            return LEHR_OK;
        }
    }
    loaded_plugin *plugin = ARENA_NEW(all->memory, loaded_plugin, 1);
    if (!plugin) {
        return fault_no_memory(all->error);
    }
    *plugin = (loaded_plugin){.original = descriptor, .path = path};
    const char *flaw = plugin_read(all->memory, descriptor, &plugin->descriptor);
    if (flaw) {
        return fault_set(all->error, LEHR_BAD_PLUGIN, "plugin %s: %s", home_of(path), flaw);
    }
    const loaded_plugin *rival = catalog_plugin(all, plugin->descriptor.name);
    if (rival) {
        return fault_set(
            all->error, LEHR_BAD_PLUGIN,
            "plugin '%s' (%s): a duplicate name, which another plugin (%s) has already",
            plugin->descriptor.name, home_of(path), home_of(rival->path));
    }
    *link = plugin;
    return add_offers(all, plugin);
}
