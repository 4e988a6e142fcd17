/* A solver's life, its configuration and its result. */
#include "core/api/solver.h"

#include "core/config/search_path.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *lehr_version(void) {
    return PACKAGE_VERSION;
}

lehr_solver *lehr_solver_new(void) {
    lehr_solver *solver = aligned_alloc(_Alignof(lehr_solver), sizeof *solver);
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!solver || !plain) {
        free(solver);
        return NULL;
    }
    *solver = (lehr_solver){.plain_locale = plain,
                            .keeping = PTHREAD_MUTEX_INITIALIZER,
                            .log = {.lock = PTHREAD_MUTEX_INITIALIZER}};
    return solver;
}

void lehr_solver_free(lehr_solver *solver) {
    if (solver) {
        job_clear(&solver->job);
        config_clear(&solver->settings);
        pthread_mutex_destroy(&solver->keeping);
        pthread_mutex_destroy(&solver->log.lock);
        freelocale(solver->plain_locale);
        free(solver);
    }
}

/* Numbers are read and written in the C locale, whatever the program has chosen. */
bool solver_enter(lehr_solver *solver) {
    if (atomic_exchange(&solver->busy, true)) {
        return false;
    }
    atomic_store(&solver->cancelled, false);
    solver->callers_locale = uselocale(solver->plain_locale);
    fault_clear(&solver->error);
    return true;
}

lehr_status solver_leave(lehr_solver *solver) {
    const lehr_status status = fault_status(&solver->error);
    lehr_printable(solver->message, sizeof solver->message, solver->error.message);
    uselocale(solver->callers_locale);
    atomic_store(&solver->busy, false);
    return status;
}

const char *lehr_error(const lehr_solver *solver) {
    return atomic_load(&solver->busy) ? "the solver is busy with another call" : solver->message;
}

static bool is_given(lehr_solver *solver, const void *argument) {
    if (!argument) {
        fault_set(&solver->error, LEHR_BAD_USAGE, "an argument is NULL");
    }
    return argument != NULL;
}

static lehr_status add_settings(lehr_solver *solver, const char *source,
                                lehr_status (*add)(config *, const char *, fault *)) {
    if (!solver_enter(solver)) {
        return LEHR_BUSY;
    }
    if (is_given(solver, source)) {
        add(&solver->settings, source, &solver->error);
    }
    return solver_leave(solver);
}

lehr_status lehr_configure(lehr_solver *solver, const char *file_or_preset) {
    return add_settings(solver, file_or_preset, config_add_file);
}

lehr_status lehr_configure_text(lehr_solver *solver, const char *ini) {
    return add_settings(solver, ini, config_add_text);
}

lehr_status lehr_set(lehr_solver *solver, const char *section, const char *key, const char *value) {
    if (!solver_enter(solver)) {
        return LEHR_BUSY;
    }
    if (is_given(solver, section) && is_given(solver, key) && is_given(solver, value)) {
        config_set(&solver->settings, section, key, value, &solver->error);
    }
    return solver_leave(solver);
}

/* In quotes, so that a comma in a path does not split it. */
static lehr_status add_plugin(config *settings, const char *name, fault *error) {
    const char *quoted = arena_format(&settings->memory, "\"%s\"", name);
    return quoted ? config_set(settings, "plugins", "load", quoted, error) : fault_no_memory(error);
}

lehr_status lehr_load_plugin(lehr_solver *solver, const char *name_or_path) {
    return add_settings(solver, name_or_path, add_plugin);
}

static void add_registered(lehr_solver *solver, const lehr_plugin *plugin) {
    arena scratch = {0};
    catalog trial = {.memory = &scratch, .error = &solver->error};
    registered_plugin **link = &solver->registered;
    for (; *link; link = &(*link)->next) {
        catalog_add(&trial, (*link)->descriptor, NULL);
    }
    if (catalog_add(&trial, plugin, NULL) == LEHR_OK) {
        *link = ARENA_NEW(&solver->settings.memory, registered_plugin, 1);
        if (*link) {
            (*link)->descriptor = plugin;
        } else {
            fault_no_memory(&solver->error);
        }
    }
    arena_clear(&scratch);
}

lehr_status lehr_register(lehr_solver *solver, const lehr_plugin *plugin) {
    if (!solver_enter(solver)) {
        return LEHR_BUSY;
    }
    if (is_given(solver, plugin)) {
        add_registered(solver, plugin);
    }
    return solver_leave(solver);
}

lehr_status lehr_on_log(lehr_solver *solver, lehr_log_callback callback, void *user) {
    if (!solver_enter(solver)) {
        return LEHR_BUSY;
    }
    solver->log.console = callback;
    solver->log.console_user = user;
    return solver_leave(solver);
}

lehr_status lehr_on_progress(lehr_solver *solver, lehr_progress_callback callback, void *user) {
    if (!solver_enter(solver)) {
        return LEHR_BUSY;
    }
    solver->progress = callback;
    solver->progress_user = user;
    return solver_leave(solver);
}

static const char *find_data(lehr_solver *solver, const char *name) {
    arena *memory = &solver->settings.memory;
    search_path *folders = NULL;
    if (!search_path_add_for_presets(memory, &folders)) {
        fault_no_memory(&solver->error);
        return NULL;
    }
    const char *path = search_path_find(memory, folders, name, "");
    if (!path) {
        fault_set(&solver->error, LEHR_BAD_SETTINGS, "the installation is incomplete: %s",
                  search_path_advice(memory, folders, name, ""));
    }
    return path;
}

lehr_status lehr_find_data(lehr_solver *solver, const char *name, const char **path) {
    if (!solver_enter(solver)) {
        return LEHR_BUSY;
    }
    if (is_given(solver, name) && is_given(solver, path)) {
        *path = find_data(solver, name);
    }
    return solver_leave(solver);
}

void lehr_cancel(lehr_solver *solver) {
    atomic_store(&solver->cancelled, true);
}

const lehr_result *lehr_last_result(const lehr_solver *solver) {
    return atomic_load(&solver->busy) || solver->job.result.size == 0 ? NULL : &solver->job.result;
}

double lehr_result_number(const lehr_solver *solver, const char *path) {
    const json_t *value = path && lehr_last_result(solver) ? solver->job.found.document : NULL;
    while (value && *path) {
        const size_t length = strcspn(path, ".");
        const bool is_index = json_is_array(value) && strspn(path, "0123456789") == length;
        value = is_index ? json_array_get(value, strtoul(path, NULL, 10))
                         : json_object_getn(value, path, length);
        path += length + (path[length] == '.');
    }
    if (json_is_boolean(value)) {
        return json_is_true(value);
    }
    return json_is_number(value) ? json_number_value(value) : NAN;
}
