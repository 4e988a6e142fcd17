/* Contexts, and the table of services that they carry. */
#include "core/runtime/context.h"

#include "core/loader/catalog.h"
#include "core/runtime/text.h"

#include <string.h>

static void *checked(const hosted_context *context, void *memory) {
    if (!memory) {
        fault_set(context->run->environment.error, LEHR_NO_MEMORY, "out of memory in %s '%s'",
                  context->part->kind, context->part->name);
    }
    return memory;
}

static void *service_alloc(lehr_context *context, size_t count, size_t size) {
    return checked(hosted(context), arena_alloc(hosted(context)->memory, count, size));
}

static void *service_alloc_saved(lehr_context *context, size_t count, size_t size) {
    const hosted_context *inner = hosted(context);
    if (!inner->thread) {
        runtime_blame(inner->run, inner->part, "called alloc_saved outside create");
        return NULL;
    }
    saved_block *block = service_alloc(context, 1, sizeof *block);
    void *bytes = service_alloc(context, count, size);
    if (!block || !bytes) {
        return NULL;
    }
    *block = (saved_block){.bytes = bytes, .size = count * size};
    saved_block **link = &inner->thread->saved;
    while (*link) {
        link = &(*link)->next;
    }
    *link = block;
    return bytes;
}

LEHR_PRINTF(2, 3) static char *service_format(lehr_context *context, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(hosted(context)->memory, format, arguments);
    va_end(arguments);
    return checked(hosted(context), text);
}

static lehr_status service_defer(lehr_context *context, void (*release)(void *), void *resource) {
    const hosted_context *inner = hosted(context);
    return arena_defer(inner->memory, release, resource)
               ? LEHR_OK
               : fault_no_memory(inner->run->environment.error);
}

/* Messages about the user's files name their own place; all others get the part's name. */
LEHR_PRINTF(3, 4)
static lehr_status service_fail(lehr_context *context, lehr_status status, const char *format,
                                ...) {
    const hosted_context *inner = hosted(context);
    char message[FAULT_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (status == LEHR_BAD_PLUGIN || status == LEHR_OK) {
        return runtime_blame(inner->run, inner->part, "%s", message);
    }
    if (inner->part->origin) {
        return instance_fail(inner->run, inner->part, status, message);
    }
    if (inner->part == &inner->run->plan->model) {
        return fault_set(inner->run->environment.error, status, "%s", message);
    }
    return fault_set(inner->run->environment.error, status, "%s '%s': %s", inner->part->kind,
                     inner->part->name, message);
}

LEHR_PRINTF(3, 4)
static void service_log(lehr_context *context, lehr_log_level level, const char *format, ...) {
    char message[FAULT_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    runtime_log(hosted(context)->run, level, "%s", message);
}

const void *runtime_find(const runtime *run, const char *name) {
    for (const published *entry = run->private->interfaces; entry; entry = entry->next) {
        if (strcmp(entry->name, name) == 0) {
            return entry->interface;
        }
    }
    return NULL;
}

static const void *service_find(lehr_context *context, const char *name) {
    return runtime_find(hosted(context)->run, name);
}

static lehr_status service_publish(lehr_context *context, const char *name, const void *interface) {
    const hosted_context *inner = hosted(context);
    if (!inner->may_publish) {
        return runtime_blame(inner->run, inner->part,
                             "published '%s' outside load, prepare and join", name);
    }
    if (runtime_find(inner->run, name)) {
        return runtime_blame(inner->run, inner->part, "published '%s', which exists already", name);
    }
    published *entry = service_alloc(context, 1, sizeof *entry);
    const char *copy = service_format(context, "%s", name);
    if (!entry || !copy) {
        return LEHR_NO_MEMORY;
    }
    *entry = (published){copy, interface, inner->run->private->interfaces};
    inner->run->private->interfaces = entry;
    return LEHR_OK;
}

static lehr_status service_narrow(lehr_context *context, int32_t variable, const bool *keep) {
    const hosted_context *inner = hosted(context);
    runtime *run = inner->run;
    if (!inner->may_narrow) {
        return runtime_blame(run, inner->part, "narrowed a domain after the domains were final");
    }
    if (variable < 0 || variable >= run->problem.variable_count) {
        return runtime_blame(run, inner->part, "narrowed variable %d, which does not exist",
                             variable);
    }
    if (!memchr(keep, true, (size_t)run->problem.domains[variable].values.count)) {
        return runtime_blame(run, inner->part, "left variable %d without a value", variable);
    }
    return domains_narrow(&run->private->domains, variable, keep)
               ? LEHR_OK
               : fault_no_memory(run->environment.error);
}

/* Exporters change no result. A model passes its input to `fingerprint` itself, and its solution
 * must not count, so of its files only those count that its options name. */
static bool is_side_file(const hosted_context *reader, const char *path) {
    const plan *wanted = reader->run->plan;
    if (reader->part != &wanted->model) {
        return strcmp(reader->part->kind, kind_name(KIND_EXPORTER)) != 0;
    }
    const loaded_plugin *plugin = catalog_plugin(wanted->catalog, wanted->model.plugin);
    const lehr_option *options = plugin->descriptor.options;
    for (int32_t i = 0; options && options[i].name; i++) {
        if (options[i].type == LEHR_PATH && strcmp(plugin->settings[i].text, path) == 0) {
            return true;
        }
    }
    return false;
}

static char *service_read_text(lehr_context *context, const char *path, size_t max_size,
                               size_t *size) {
    const hosted_context *inner = hosted(context);
    runtime *run = inner->run;
    size_t length = 0;
    char *text = text_read_file(inner->memory, path, max_size, &length, run->environment.error,
                                LEHR_BAD_INPUT);
    if (text && is_side_file(inner, path) &&
        !side_files_add(&run->files_read, inner->part, path, text, length)) {
        return checked(inner, NULL);
    }
    if (size) {
        *size = length;
    }
    return text;
}

static void service_fingerprint(lehr_context *context, const void *bytes, size_t size) {
    const hosted_context *inner = hosted(context);
    if (inner->may_publish) {
        inner->run->fingerprint = text_hash(inner->run->fingerprint, bytes, size);
    } else {
        runtime_blame(inner->run, inner->part, "added to the fingerprint after loading");
    }
}

/* Whoever watches the clock is not hanging. */
static double service_seconds_left(lehr_context *context) {
    const hosted_context *inner = hosted(context);
    const runtime_environment *environment = &inner->run->environment;
    activity *doing = inner->thread ? inner->thread->doing : environment->doing;
    atomic_fetch_add_explicit(&doing->heartbeats, 1, memory_order_relaxed);
    const double left = environment->deadline - runtime_clock();
    return left < 0 || atomic_load(environment->cancelled) ? 0 : left;
}

static const lehr_host services = {
    .size = sizeof(lehr_host),
    .alloc = service_alloc,
    .alloc_saved = service_alloc_saved,
    .format = service_format,
    .defer = service_defer,
    .fail = service_fail,
    .log = service_log,
    .name_distance = text_distance,
    .publish = service_publish,
    .find = service_find,
    .index = service_index,
    .narrow = service_narrow,
    .fold = service_fold,
    .read_text = service_read_text,
    .fingerprint = service_fingerprint,
    .seconds_left = service_seconds_left,
    .add_instance = service_add_instance,
};

hosted_context *context_new(runtime *run, const part *owner, thread_state *own) {
    arena *memory = own ? &own->memory : &run->private->memory;
    hosted_context *context = ARENA_NEW(memory, hosted_context, 1);
    if (!context) {
        fault_no_memory(run->environment.error);
        return NULL;
    }
    *context = (hosted_context){.run = run, .part = owner, .memory = memory, .thread = own};
    context->seen = (lehr_context){
        .size = sizeof(lehr_context),
        .host = &services,
        .name = owner->name,
        .options = owner->options,
        .plugin_options = owner->plugin_options,
        .problem = run->problem.domains ? &run->problem : NULL,
        .hard = owner->hard,
        .weight = owner->weight,
        .rung_options = owner->rung_options,
        .origin = owner->origin,
        .items = owner->items,
    };
    return context;
}
