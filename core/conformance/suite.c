#include "core/conformance/test_run.h"

#include <string.h>
#include <sys/mman.h>

static int32_t plugin_count(const suite *all) {
    int32_t count = 0;
    for (const loaded_plugin *plugin = all->loaded->plugins; plugin; plugin = plugin->next) {
        count++;
    }
    return count;
}

lehr_status suite_watch_globals(suite *all, fault *error) {
    globals *copy = all->untouched = ARENA_NEW(all->memory, globals, plugin_count(all));
    bool copied = copy != NULL;
    for (const loaded_plugin *plugin = all->loaded->plugins; copied && plugin;
         plugin = plugin->next) {
        copied = globals_copy(copy++, all->memory, plugin);
    }
    return copied ? LEHR_OK : fault_no_memory(error);
}

static lehr_tally no_cost(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    (void)values;
    (void)report;
    return (lehr_tally){0};
}

static lehr_tally no_change(void *self, const lehr_move *move) {
    (void)self;
    (void)move;
    return (lehr_tally){0};
}

static void silence(unit *source) {
    static const lehr_scorer silent = {
        .size = sizeof silent, .evaluate = no_cost, .delta = no_change};
    source->scorer = &silent;
    source->members.count = 0;
}

/* A faulty constraint would fail every later test that scores a move, under another's name. */
static void set_aside(const suite *all, const test_case *faulty) {
    const runtime *run = all->run;
    for (unit *fold = run->folds.at; fold < run->folds.at + run->folds.count; fold++) {
        for (int32_t i = 0; i < fold->members.count; i++) {
            if (case_covers(faulty, &run->constraints.at[fold->members.at[i]])) {
                silence(fold);
            }
        }
    }
    for (int32_t i = 0; i < run->constraints.count; i++) {
        if (case_covers(faulty, &run->constraints.at[i])) {
            silence(&run->constraints.at[i]);
        }
    }
    silence(faulty->source);
}

static void note_null(void *listener) {
    const test_run *work = listener;
    char *occasion = work->test->occasion;
    if (work->source && work->source->scorer && unit_has_judges(work->run, work->source)) {
        test_run_append(occasion, "%s" NULL_POINTER_HINT, occasion[0] ? "\n" : "");
    }
}

/* This is the cause of whatever else the test has found. */
static void check_options(test_run *work) {
    const guarded_options *found =
        work->source ? option_guard_finding(&work->all->guard, work->source->part) : NULL;
    if (found) {
        test_run_forget_finding(work);
        runtime_blame(work->run, found->reader,
                      "it reads `%soptions[%d]`, but %s declares %d option%s in `.options`",
                      found->of_plugin ? "plugin_" : "", found->read,
                      found->of_plugin ? "its plugin" : "it", found->declared,
                      found->declared == 1 ? "" : "s");
    }
}

static void run_case(lehr_test *test) {
    test_case *own = (test_case *)test;
    for (const test_case *earlier = own->all->cases; earlier < own; earlier++) {
        if (earlier->seen.finding[0] && earlier->source && earlier->source->scorer) {
            set_aside(own->all, earlier);
        }
    }
    test_run work;
    own->all->guard.on_null = note_null;
    own->all->guard.listener = &work;
    if (test_run_open(&work, own)) {
        option_guard_begin(&own->all->guard);
        own->examine(&work);
        option_guard_end();
        check_options(&work);
    }
    test_run_close(&work);
}

static test_case *add_case(suite *all, const char *plugin, const char *kind, const char *name,
                           void (*examine)(test_run *)) {
    test_case *added = &all->cases[all->case_count++];
    if (all->case_count > 1) {
        added[-1].seen.next = &added->seen;
    }
    added->seen.size = sizeof added->seen;
    added->seen.plugin = plugin;
    added->seen.kind = kind;
    added->seen.name = name;
    added->seen.seed = all->seed;
    added->seen.hang_seconds = all->hang_seconds;
    added->seen.run = run_case;
    added->all = all;
    added->examine = examine;
    added->plugin = catalog_plugin(all->loaded, plugin);
    return added;
}

static void add_units(suite *all, unit_list units, void (*examine)(test_run *)) {
    test_case *first = &all->cases[all->case_count];
    for (unit *source = units.at; source < units.at + units.count; source++) {
        test_case *own = first;
        while (own < all->cases + all->case_count && !case_covers(own, source)) {
            own++;
        }
        const bool is_fold = source->members.count > 0;
        if (own == all->cases + all->case_count) {
            add_case(all, source->part->plugin, is_fold ? "fold" : source->part->kind,
                     is_fold ? fold_name(all, source) : unit_rule_name(source), examine)
                ->source = source;
        }
        own->instance_count += source->part->origin != NULL;
    }
    for (test_case *own = first; own < all->cases + all->case_count; own++) {
        if (own->instance_count > 0) {
            case_draw_sample(own);
        } else {
            own->sample[own->sample_count++] = own->source;
        }
    }
}

static int32_t rule_count(const suite *all) {
    int32_t count = 0;
    for (const catalog_entry *rule = all->loaded->entries[KIND_CONSTRAINT]; rule;
         rule = rule->next) {
        count++;
    }
    return count;
}

typedef struct mapping {
    void *start;
    size_t size;
} mapping;

static void unmap(void *resource) {
    const mapping *shared = resource;
    munmap(shared->start, shared->size);
}

static test_case *share_cases(suite *all) {
    const runtime *run = all->run;
    const int32_t count = plugin_count(all) + run->plan->constraints.count + rule_count(all) +
                          run->folds.count + run->generators.count + run->signatures.count + 1;
    mapping *shared = ARENA_NEW(all->memory, mapping, 1);
    if (!shared) {
        return NULL;
    }
    shared->size = (size_t)count * sizeof(test_case);
    shared->start =
        mmap(NULL, shared->size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    return shared->start != MAP_FAILED && arena_defer(all->memory, unmap, shared) ? shared->start
                                                                                  : NULL;
}

static lehr_status find_first_state(suite *all) {
    runtime *run = all->run;
    const lehr_problem *problem = &run->problem;
    int32_t *variables = ARENA_NEW(all->memory, int32_t, problem->variable_count);
    all->first_state = ARENA_NEW(all->memory, lehr_value, problem->variable_count);
    if (!variables || !all->first_state) {
        return fault_no_memory(run->environment.error);
    }
    all->free_variables.at = variables;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        if (problem->domains[variable].values.count > 1) {
            variables[all->free_variables.count++] = variable;
        }
    }
    thread_state own;
    thread_state_open(&own, run, run->environment.doing);
    const lehr_status status =
        thread_state_first_state(&own, &(lehr_random){all->seed}, all->first_state);
    thread_state_close(&own);
    return status;
}

lehr_status suite_make_tests(suite *all, runtime *run) {
    all->run = run;
    all->cases = share_cases(all);
    const lehr_status status =
        all->cases ? find_first_state(all) : fault_no_memory(run->environment.error);
    if (status != LEHR_OK) {
        return status;
    }
    const globals *copy = all->untouched;
    for (const loaded_plugin *plugin = all->loaded->plugins; plugin; plugin = plugin->next) {
        const char *name = plugin->descriptor.name;
        add_case(all, name, "descriptor", name, examine_descriptor)->wrote_while_preparing =
            globals_changed(copy++) != 0;
    }
    add_units(all, run->constraints, examine_scorer);
    add_units(all, run->folds, examine_scorer);
    add_units(all, run->generators, examine_generator);
    add_units(all, run->signatures, examine_signature);
    add_case(all, "", "timing", "every part", examine_costs);
    return LEHR_OK;
}
