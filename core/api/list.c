/* The job that lists plugins. */
#include "core/api/solver.h"

#include "core/config/search_path.h"
#include "core/loader/library.h"
#include "core/telemetry/listing.h"
#include "core/telemetry/resolved.h"

static json_t *listing_of(arena *memory, json_t *plugins) {
    return json_pack("{so so}", "sections", listing_sections(memory), "plugins", plugins);
}

static void list_configured(lehr_solver *solver) {
    setup *ready = &solver->job.ready;
    if (job_set_up(solver, false) != LEHR_OK) {
        return;
    }
    json_t *plugins = json_array();
    for (const loaded_plugin *plugin = ready->loaded.plugins; plugin; plugin = plugin->next) {
        plugins = document_append(plugins, listing_plugin(&ready->loaded, plugin));
    }
    judged_solution_adopt(
        solver,
        document_set(listing_of(&ready->memory, plugins), "settings", settings_document(ready)),
        &solver->job.found);
}

/* Each on its own, for plugins that are never loaded together may use the same names. */
static json_t *describe_file(lehr_solver *solver, const char *name, const char *path) {
    fault error = {0};
    catalog alone = {.memory = &solver->job.ready.memory, .error = &error, .doing = solver->doing};
    if (path && library_load(&alone, path, name) == LEHR_OK) {
        return listing_plugin(&alone, alone.plugins);
    }
    return json_pack("{so so so}", "name", document_text(name), "path", document_text(path),
                     "error", document_text(path ? error.message : "it is a broken link"));
}

static void list_installed(lehr_solver *solver) {
    arena *memory = &solver->job.ready.memory;
    search_path *folders = NULL;
    search_path *names = NULL;
    const bool listed = search_path_add_for_plugins(memory, &folders) &&
                        search_path_list(memory, folders, ".so", &names);
    json_t *plugins = listed ? json_array() : NULL;
    for (; plugins && names; names = names->next) {
        const char *path = search_path_find(memory, folders, names->name, ".so");
        plugins = document_append(plugins, describe_file(solver, names->name, path));
    }
    judged_solution_adopt(solver, listing_of(memory, plugins), &solver->job.found);
}

lehr_status lehr_list_plugins(lehr_solver *solver, lehr_listing which, const char **json) {
    const lehr_status status =
        job_run(solver, NULL, which == LEHR_INSTALLED ? list_installed : list_configured);
    if (json) {
        *json = status == LEHR_OK ? solver->job.found.json : NULL;
    }
    return status;
}
