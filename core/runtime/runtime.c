#include "core/runtime/context.h"

#include "core/runtime/text.h"

#include <stdlib.h>

double runtime_seconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

double runtime_clock(void) {
    return runtime_seconds(CLOCK_MONOTONIC);
}

void runtime_log(const runtime *run, lehr_log_level level, const char *format, ...) {
    char message[FAULT_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    run->environment.log(run->environment.logger, level, message);
}

lehr_status runtime_blame(const runtime *run, const part *culprit, const char *format, ...) {
    char message[FAULT_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (culprit->origin) {
        return fault_set(run->environment.error, LEHR_BAD_PLUGIN, "plugin '%s', %s '%s' (%s): %s",
                         culprit->plugin, culprit->kind, culprit->as.constraint->name,
                         culprit->origin, text_after_origin(message, culprit->origin));
    }
    return fault_set(run->environment.error, LEHR_BAD_PLUGIN, "plugin '%s', %s '%s': %s",
                     culprit->plugin, culprit->kind, culprit->name, message);
}

lehr_status runtime_outcome(const runtime *run, const call_site *where, lehr_status returned) {
    if (returned != LEHR_OK) {
        runtime_blame(run, where->part, "%s failed without saying why", where->callback);
    }
    return fault_status(run->environment.error);
}

const call_site *call_site_enter(runtime *run, arena *memory, activity *doing, const part *callee,
                                 const char *callback) {
    call_site *where = ARENA_NEW(memory, call_site, 1);
    if (!where) {
        fault_no_memory(run->environment.error);
        return NULL;
    }
    *where = (call_site){callee, callback};
    atomic_fetch_add_explicit(&doing->heartbeats, 1, memory_order_relaxed);
    activity_enter(doing, where);
    return where;
}

lehr_status unit_give_context(runtime *run, unit *target) {
    const part *source = target->part;
    if (source->needs && !runtime_find(run, source->needs)) {
        char message[FAULT_MESSAGE_SIZE];
        (void)snprintf(message, sizeof message,
                       "needs the interface '%s', which the model '%s' lacks", source->needs,
                       run->plan->model.name);
        return source->origin ? instance_fail(run, source, LEHR_BAD_INPUT, message)
                              : runtime_blame(run, source, "%s", message);
    }
    hosted_context *context = context_new(run, source, NULL);
    if (!context) {
        return LEHR_NO_MEMORY;
    }
    target->context = &context->seen;
    if (run->environment.inspect) {
        run->environment.inspect(run->environment.inspector, source, target->context);
    }
    return LEHR_OK;
}

lehr_status unit_call_prepare(runtime *run, activity *doing, const unit *target,
                              lehr_prepare prepare) {
    hosted_context *context = hosted(target->context);
    if (!prepare) {
        context->seen.shared = &context->seen;
        return LEHR_OK;
    }
    const call_site *where = call_site_enter(run, context->memory, doing, target->part, "prepare");
    if (!where) {
        return LEHR_NO_MEMORY;
    }
    context->may_narrow = context->seen.constraint != NULL;
    context->may_publish = !run->private->is_open;
    const lehr_status status = prepare(&context->seen, &context->seen.shared);
    context->may_narrow = context->may_publish = false;
    activity_enter(doing, NULL);
    return runtime_outcome(run, where, status);
}

lehr_status unit_prepare(runtime *run, activity *doing, unit *target, lehr_prepare prepare) {
    const lehr_status status = unit_give_context(run, target);
    return status == LEHR_OK ? unit_call_prepare(run, doing, target, prepare) : status;
}

bool unit_is_idle(const runtime *run, const unit *prepared) {
    const part *source = prepared->part;
    if (prepared->context->idle && source->asked_at) {
        runtime_log(run, LEHR_LOG_INFO, "%s: the %s '%s' has nothing to do in this problem",
                    source->asked_at, source->kind, source->name);
    }
    return prepared->context->idle;
}

static lehr_prepare generator_prepare(const part *source) {
    return source->as.generator->prepare;
}

static lehr_prepare exporter_prepare(const part *source) {
    return source->as.exporter->prepare;
}

static lehr_status prepare_all(runtime *run, part_list parts, unit_list *units,
                               lehr_prepare (*prepare_of)(const part *)) {
    units->at = ARENA_NEW(&run->private->memory, unit, parts.count);
    lehr_status status = units->at ? LEHR_OK : fault_no_memory(run->environment.error);
    for (int32_t i = 0; status == LEHR_OK && i < parts.count; i++) {
        unit *target = &units->at[units->count++];
        *target = (unit){.part = &parts.at[i], .weight = parts.at[i].weight};
        status = unit_prepare(run, run->environment.doing, target, prepare_of(target->part));
        if (status == LEHR_OK && units == &run->generators && unit_is_idle(run, target)) {
            units->count--;
        }
    }
    return status;
}

static lehr_status prepare_signatures(runtime *run) {
    const part_list parts = run->plan->signatures;
    unit_list *units = &run->signatures;
    units->at = ARENA_NEW(&run->private->memory, unit, parts.count);
    if (!units->at) {
        return fault_no_memory(run->environment.error);
    }
    for (int32_t i = 0; i < parts.count; i++) {
        unit *target = &units->at[units->count];
        *target = (unit){.part = &parts.at[i]};
        if (unit_prepare(run, run->environment.doing, target,
                         target->part->as.signature->prepare) == LEHR_OK) {
            units->count++;
        } else {
            runtime_log(run, LEHR_LOG_WARN, "%s; using another signature",
                        run->environment.error->message);
            fault_clear(run->environment.error);
        }
    }
    return LEHR_OK;
}

static lehr_status load_and_prepare(runtime *run, const lehr_source *source) {
    run->private->indexes = ARENA_NEW(&run->private->memory, unit, run->plan->indexes.count);
    lehr_status status =
        run->private->indexes ? problem_load(run, source) : fault_no_memory(run->environment.error);
    if (status == LEHR_OK) {
        status = constraints_prepare(run);
    }
    status = instances_sum_up_refusals(run, status);
    if (status == LEHR_OK) {
        status = rungs_join(run);
    }
    if (status == LEHR_OK && !source->judging) {
        status = prepare_all(run, run->plan->generators, &run->generators, generator_prepare);
    }
    if (status == LEHR_OK && !source->judging) {
        status = prepare_signatures(run);
    }
    if (status == LEHR_OK) {
        status = prepare_all(run, run->plan->exporters, &run->exporters, exporter_prepare);
    }
    run->private->is_open = true;
    return status;
}

lehr_status runtime_open(const plan *wanted, const lehr_source *source,
                         const runtime_environment *environment, runtime **opened) {
    *opened = NULL;
    runtime *run = calloc(1, sizeof *run);
    runtime_private *private = calloc(1, sizeof *private);
    if (!run || !private || pthread_mutex_init(&private->index_lock, NULL) != 0) {
        free(run);
        free(private);
        return fault_no_memory(environment->error);
    }
    *run = (runtime){.plan = wanted,
                     .environment = *environment,
                     .fingerprint = TEXT_HASH_START,
                     .private = private};
    atomic_store(&environment->doing->thread, pthread_self());
    const lehr_status status = load_and_prepare(run, source);
    if (status == LEHR_OK) {
        *opened = run;
    } else {
        runtime_close(run);
    }
    return status;
}

uint64_t runtime_digest(const runtime *run) {
    return arena_digest(&run->private->memory);
}

void runtime_close(runtime *run) {
    if (run) {
        activity_enter(run->environment.doing, NULL);
        side_files_clear(&run->files_read);
        arena_clear(&run->private->memory);
        pthread_mutex_destroy(&run->private->index_lock);
        free(run->private);
        free(run);
    }
}
