/* A setup is a configuration made ready for a job: settings typed, plugins loaded, a plan made.
 * From INI text, it takes config_add_text and the two steps below. */
#ifndef LEHR_CORE_SETUP_H
#define LEHR_CORE_SETUP_H

#include "core/config/sections.h"
#include "core/loader/loader.h"

/* A plugin that is part of the program. */
typedef struct registered_plugin {
    const lehr_plugin *descriptor;
    struct registered_plugin *next;
} registered_plugin;

/* Starts zeroed, and must not move once opened. It points into the configuration. */
typedef struct setup {
    arena memory;
    resolver resolved;
    catalog loaded;
    lehr_setting *host[HOST_SECTION_COUNT];
    search_settings search;
    plan plan; /* its model has no name if the configuration names none */
} setup;

/* Two steps, of which the first calls no plugin. Close it afterwards in any case. */
lehr_status setup_read_sections(setup *ready, const config *source, fault *error);
lehr_status setup_load_plugins(setup *ready, const registered_plugin *registered, activity *doing);
void setup_close(setup *ready);

#endif
