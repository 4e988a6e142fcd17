#include "core/runtime/instances.h"

#include "core/config/names.h"
#include "core/runtime/context.h"
#include "core/runtime/text.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

enum { WARNINGS_PER_RULE = 3, MOST_INSTANCES = 1 << 30 };

/* "row 1" is not named by "row 12". */
static bool names_origin(const char *message, const char *origin) {
    for (const char *at = strstr(message, origin); at; at = strstr(at + 1, origin)) {
        if (strchr(" ,:;)", at[strlen(origin)])) {
            return true;
        }
    }
    return false;
}

lehr_status instance_fail(const runtime *run, const part *instance, lehr_status status,
                          const char *message) {
    const char *rule = instance->as.constraint->name;
    const char *rest = text_after_origin(message, instance->origin);
    status = status == LEHR_BAD_SETTINGS ? LEHR_BAD_INPUT : status;
    return names_origin(rest, instance->origin)
               ? fault_set(run->environment.error, status, "%s: %s", rule, rest)
               : fault_set(run->environment.error, status, "%s: %s: %s", instance->origin, rule,
                           rest);
}

bool instance_set_aside(runtime *run, const char *rule, bool lenient, fault *error) {
    if (fault_status(error) != LEHR_BAD_SETTINGS && fault_status(error) != LEHR_BAD_INPUT) {
        return false;
    }
    refusal_count *same = run->private->instances.refused;
    const refusal_count *others = same + MOST_REFUSED_RULES;
    while (same < others && same->count > 0 &&
           strncmp(same->rule, rule, sizeof same->rule - 1) != 0) {
        same++;
    }
    (void)snprintf(same->rule, sizeof same->rule, "%s", rule);
    fault *first = &run->private->instances.first_error;
    const bool is_shown = ++same->count <= WARNINGS_PER_RULE;
    if (!lenient && fault_status(first) == LEHR_OK) {
        fault_set(first, LEHR_BAD_INPUT, "%s", error->message);
    } else if (is_shown) {
        runtime_log(run, lenient ? LEHR_LOG_WARN : LEHR_LOG_ERROR, "%s%s", error->message,
                    lenient ? "; this rule is left out" : "");
    }
    fault_clear(error);
    return true;
}

lehr_status instances_sum_up_refusals(runtime *run, lehr_status status) {
    fault *first = &run->private->instances.first_error;
    const bool fails = fault_status(first) != LEHR_OK;
    for (int32_t i = 0; i <= MOST_REFUSED_RULES; i++) {
        const refusal_count *refused = &run->private->instances.refused[i];
        if (refused->count > WARNINGS_PER_RULE) {
            runtime_log(run, fails ? LEHR_LOG_ERROR : LEHR_LOG_WARN,
                        "%s %" PRId64 " more of the rule '%s'%s", fails ? "refused" : "left out",
                        refused->count - WARNINGS_PER_RULE, refused->rule,
                        i == MOST_REFUSED_RULES ? " and others" : "");
        }
    }
    if (fails && status != LEHR_OK) {
        runtime_log(run, LEHR_LOG_ERROR, "%s", first->message);
    }
    return status == LEHR_OK ? fault_move(run->environment.error, first) : status;
}

static lehr_status keep(runtime *run, const part *made, fault *error) {
    instance_store *store = &run->private->instances;
    instance_part *added =
        store->count < MOST_INSTANCES ? ARENA_NEW(&run->private->memory, instance_part, 1) : NULL;
    if (!added) {
        return fault_no_memory(error);
    }
    added->part = *made;
    *(store->last ? &store->last->next : &store->first) = added;
    store->last = added;
    store->count++;
    return LEHR_OK;
}

/* Keeps it once for each constraint that the plan has made of the heading, which may be none. */
static lehr_status keep_under(runtime *run, const char *name, part made, fault *error) {
    const catalog *all = run->plan->catalog;
    const catalog_entry *rule = catalog_find(all, KIND_CONSTRAINT, name);
    if (!rule) {
        return catalog_refuse_name(all, KIND_CONSTRAINT, name, made.origin, error);
    }
    lehr_status status = LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < run->plan->constraints.count; i++) {
        const part *heading = &run->plan->constraints.at[i];
        if (heading->as.constraint->name != rule->part.name) {
            continue;
        }
        if (heading->wrapper) {
            return fault_set(run->environment.error, LEHR_BAD_SETTINGS,
                             "[constraint:%s] sums up rules of the input, and cannot be limited to "
                             "a part of the problem",
                             heading->name);
        }
        made.name = heading->name;
        made.hard = heading->hard;
        made.heading = heading;
        status = keep(run, &made, error);
    }
    return status;
}

/* The input itself if it is a folder, else the one that holds it. */
static const char *input_folder(arena *memory, const char *input) {
    struct stat file;
    if (input && stat(input, &file) == 0 && S_ISDIR(file.st_mode)) {
        return arena_format(memory, "%s/", input);
    }
    const char *slash = input ? strrchr(input, '/') : NULL;
    return slash ? arena_format(memory, "%.*s", (int)(slash + 1 - input), input) : "";
}

static bool has_key(const lehr_instance *given, const char *name) {
    for (int32_t i = 0; i < given->key_count; i++) {
        const lehr_key *key = &given->keys[i];
        if (key->name && key->text && key->text[0] && names_equal(key->name, name)) {
            return true;
        }
    }
    return false;
}

/* Whoever gives a weight and no type has probably taken the rule for a soft one. */
static void warn_of_unused_weight(runtime *run, const lehr_instance *given, const part *made) {
    if (made->hard && !given->heading && has_key(given, "weight") && !has_key(given, "type") &&
        run->private->instances.unused_weights++ < WARNINGS_PER_RULE) {
        runtime_log(run, LEHR_LOG_WARN,
                    "%s: %s is hard, so its weight has no effect; give it the type soft or hard",
                    given->origin, made->name);
    }
}

static lehr_status add(runtime *run, const lehr_instance *given, fault *error) {
    instance_store *store = &run->private->instances;
    arena *memory = &run->private->memory;
    if (!store->reader.folder) {
        store->reader = (instance_reader){.all = run->plan->catalog,
                                          .memory = memory,
                                          .folder = input_folder(memory, store->input)};
    }
    part made = {0};
    bool enabled = false;
    const lehr_status status = store->reader.folder
                                   ? instance_read(&store->reader, given, error, &made, &enabled)
                                   : fault_no_memory(error);
    if (status != LEHR_OK || !enabled) {
        return status;
    }
    warn_of_unused_weight(run, given, &made);
    return given->heading ? keep_under(run, given->heading, made, error) : keep(run, &made, error);
}

static bool is_complete(const lehr_instance *given) {
    return given && given->size >= offsetof(lehr_instance, heading) + sizeof given->heading &&
           given->rule && given->origin && given->origin[0] &&
           (given->key_count == 0 || (given->key_count > 0 && given->keys)) &&
           (given->items.count == 0 || (given->items.count > 0 && given->items.at));
}

lehr_status service_add_instance(lehr_context *context, const lehr_instance *instance) {
    const hosted_context *model = hosted(context);
    runtime *run = model->run;
    if (!model->loading) {
        return runtime_blame(run, model->part, "added an instance outside load");
    }
    if (!is_complete(instance)) {
        return runtime_blame(run, model->part,
                             "added an instance that lacks its size, rule, origin, keys or items");
    }
    fault refusal = {0};
    const lehr_status status = add(run, instance, &refusal);
    const lehr_status cause = fault_status(&refusal);
    if (cause == LEHR_OK) {
        return status;
    }
    if (instance_set_aside(run, instance->rule, instance->flags & LEHR_LENIENT, &refusal)) {
        return LEHR_OK;
    }
    return fault_set(run->environment.error, cause, "%s", refusal.message);
}

lehr_status instances_check_items(const runtime *run) {
    for (const instance_part *added = run->private->instances.first; added; added = added->next) {
        const lehr_indices items = added->part.items;
        for (int32_t i = 0; i < items.count; i++) {
            if (items.at[i] < 0 || items.at[i] >= run->problem.item_count) {
                return runtime_blame(run, run->model.part,
                                     "its instance at %s has the item %d, which does not exist",
                                     added->part.origin, items.at[i]);
            }
        }
    }
    return LEHR_OK;
}
