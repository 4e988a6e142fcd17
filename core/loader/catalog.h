/* The loaded plugins and all that they offer, checked and padded to this host's sizes. */
#ifndef LEHR_CORE_CATALOG_H
#define LEHR_CORE_CATALOG_H

#include "core/runtime/runtime.h"

typedef enum part_kind {
    KIND_MODEL,
    KIND_CONSTRAINT,
    KIND_MOVE,
    KIND_SIGNATURE,
    KIND_EXPORTER,
    KIND_RUNG,
    KIND_INDEX,
    KIND_COUNT
} part_kind;

typedef struct loaded_plugin {
    lehr_plugin descriptor;
    const lehr_plugin *original;
    const char *path;             /* NULL if it was registered in process */
    const lehr_setting *settings; /* once a plan is made */
    struct loaded_plugin *next;
} loaded_plugin;

/* What the kinds of descriptor have in common. */
typedef struct catalog_entry {
    part part; /* without settings */
    const loaded_plugin *plugin;
    const char *help;
    const lehr_option *options;
    uint32_t flags;
    bool has_section; /* of its own in the configuration, once a plan is made */
    struct catalog_entry *next;
} catalog_entry;

/* Start with the first three set. Clearing `memory` unloads the plugins. */
typedef struct catalog {
    arena *memory;
    fault *error;
    activity *doing;
    loaded_plugin *plugins;             /* in the order of loading */
    catalog_entry *entries[KIND_COUNT]; /* likewise */
    catalog_entry *yielded[KIND_COUNT]; /* left out, for another plugin has their names */
} catalog;

/* Checks a descriptor and takes in what it offers, unless it is there already. */
lehr_status catalog_add(catalog *all, const lehr_plugin *descriptor, const char *path);

/* These give NULL if there is none of that name. */
const loaded_plugin *catalog_plugin(const catalog *all, const char *name);
const catalog_entry *catalog_find(const catalog *all, part_kind kind, const char *name);

/* The part of that name that has yielded it to another plugin's, or NULL. */
const catalog_entry *catalog_yielded(const catalog *all, part_kind kind, const char *name);

/* Records that there is none of that name, and which is nearest. Gives LEHR_BAD_SETTINGS. */
lehr_status catalog_refuse_name(const catalog *all, part_kind kind, const char *name,
                                const char *origin, fault *error);

/* "constraint", "move", ...: as in the names of sections. */
const char *kind_name(part_kind kind);

#endif
