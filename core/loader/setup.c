#include "core/loader/setup.h"

lehr_status setup_read_sections(setup *ready, const config *source, fault *error) {
    resolver *work = &ready->resolved;
    *work = (resolver){.source = source, .memory = &ready->memory, .error = error};
    for (int32_t i = 0; i < HOST_SECTION_COUNT; i++) {
        ready->host[i] = resolve_section(work, host_sections[i].name, host_sections[i].options);
        if (!ready->host[i]) {
            return fault_status(error);
        }
    }
    const lehr_setting *values[SEARCH_SECTION_COUNT];
    for (int32_t i = 0; i < SEARCH_SECTION_COUNT; i++) {
        values[i] = resolve_section(work, search_sections[i].name, search_sections[i].options);
        if (!values[i]) {
            return fault_status(error);
        }
    }
    const lehr_status status = resolver_refuse_unknown(work, false);
    return status == LEHR_OK ? search_settings_read(values, &ready->search, error) : status;
}

lehr_status setup_load_plugins(setup *ready, const registered_plugin *registered, activity *doing) {
    catalog *all = &ready->loaded;
    *all = (catalog){.memory = &ready->memory, .error = ready->resolved.error, .doing = doing};
    atomic_store(&doing->thread, pthread_self());
    lehr_status status = LEHR_OK;
    for (; status == LEHR_OK && registered; registered = registered->next) {
        status = catalog_add(all, registered->descriptor, NULL);
    }
    const lehr_setting *model = &ready->host[SECTION_PROBLEM][PROBLEM_MODEL];
    if (status == LEHR_OK) {
        status = loader_load(all, &ready->resolved, ready->host[SECTION_PLUGINS], model);
    }
    const tabu_settings *tabu = &ready->search.tabu;
    const lehr_setting signature = {.is_set = tabu->signature != NULL,
                                    .text = tabu->signature,
                                    .origin = tabu->signature_origin};
    return status == LEHR_OK ? plan_make(all, &ready->resolved, model, &signature, &ready->plan)
                             : status;
}

void setup_close(setup *ready) {
    arena_clear(&ready->memory);
    *ready = (setup){0};
}
