/* Has the model load the problem, checks what it declares, and applies the pins. */
#include "core/runtime/context.h"

static lehr_status check_variable(const runtime *run, const lehr_problem *declared,
                                  int32_t variable) {
    const part *model = &run->plan->model;
    const lehr_domain *domain = &declared->domains[variable];
    const char *flaw = domain_flaw(domain);
    if (flaw) {
        return runtime_blame(run, model, "the domain of variable %d %s", variable, flaw);
    }
    if (declared->given && (declared->given[variable] < LEHR_UNASSIGNED ||
                            declared->given[variable] >= domain->limit)) {
        return runtime_blame(run, model, "the given value of variable %d is beyond its limit",
                             variable);
    }
    if (declared->item_of &&
        (declared->item_of[variable] < -1 || declared->item_of[variable] >= declared->item_count)) {
        return runtime_blame(run, model, "variable %d belongs to an item that does not exist",
                             variable);
    }
    return LEHR_OK;
}

static lehr_status adopt(runtime *run, const lehr_problem *declared) {
    const int32_t count = declared->variable_count;
    if (count < 0 || (count > 0 && !declared->domains)) {
        return runtime_blame(run, &run->plan->model, "declared no domains");
    }
    arena *memory = &run->private->memory;
    domain_store *store = &run->private->domains;
    int32_t *own_items = ARENA_NEW(memory, int32_t, declared->item_of ? 0 : count);
    if (!own_items || !domains_open(store, memory, count)) {
        return fault_no_memory(run->environment.error);
    }
    for (int32_t variable = 0; variable < count; variable++) {
        const lehr_status status = check_variable(run, declared, variable);
        if (status != LEHR_OK) {
            return status;
        }
        const lehr_domain *domain = &declared->domains[variable];
        const bool pinned = declared->given && declared->pinned && declared->pinned[variable];
        const lehr_indices values =
            pinned ? (lehr_indices){&declared->given[variable], 1} : domain->values;
        if (!domains_set(store, variable, values, domain->limit)) {
            return fault_no_memory(run->environment.error);
        }
        if (!declared->item_of) {
            own_items[variable] = variable;
        }
    }
    run->problem = *declared;
    run->problem.size = sizeof(lehr_problem);
    run->problem.name = declared->name ? declared->name : "";
    run->problem.domains = store->domains;
    if (!declared->item_of) {
        run->problem.item_of = own_items;
        run->problem.item_count = count;
    }
    return LEHR_OK;
}

lehr_status problem_load(runtime *run, const lehr_source *source) {
    const part *model = &run->plan->model;
    hosted_context *context = context_new(run, model, NULL);
    const call_site *where =
        call_site_enter(run, &run->private->memory, run->environment.doing, model, "load");
    if (!context || !where) {
        return LEHR_NO_MEMORY;
    }
    run->model = (unit){.part = model, .context = &context->seen};
    context->seen.options = model->plugin_options;
    context->may_publish = context->loading = true;
    run->private->instances.input = source->input;
    lehr_problem declared = {.size = sizeof declared};
    lehr_status status =
        model->as.model->load(&context->seen, source, &declared, &context->seen.shared);
    activity_enter(run->environment.doing, NULL);
    context->may_publish = context->loading = false;
    status = runtime_outcome(run, where, status);
    if (status == LEHR_OK && source->solution && !declared.given) {
        status = fault_set(run->environment.error, LEHR_BAD_USAGE,
                           "the model '%s' cannot read a solution", model->name);
    }
    context->seen.problem = &run->problem;
    status = status == LEHR_OK ? adopt(run, &declared) : status;
    return status == LEHR_OK ? instances_check_items(run) : status;
}
