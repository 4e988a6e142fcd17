#include "core/telemetry/result.h"

#include "core/runtime/thread_state.h"
#include "core/telemetry/resolved.h"

#include <inttypes.h>

enum { RESULT_FORMAT = 1 };

/* A key and its value, for the "so" of json_pack. */
#define COUNT(from, field) #field, json_integer((from)->field)
#define FLAG(from, field) #field, json_boolean((from)->field)
#define NUMBER(from, field) #field, document_number((from)->field)
/* The search writes -1 for "never". */
#define COUNT_OR_NULL(from, field) \
#field, (from)->field < 0 ? json_null() : json_integer((from)->field)
#define NUMBER_OR_NULL(from, field) \
#field, (from)->field < 0 ? json_null() : document_number((from)->field)

static const char *type_name(bool hard) {
    return hard ? "hard" : "soft";
}

static json_t *side_files_document(const runtime *run) {
    arena memory = {0};
    json_t *hashes = json_object();
    uint64_t hash = 0;
    for (const side_file *file = NULL;
         (file = side_files_next_reader(&run->files_read, file, &hash));) {
        const char *section =
            arena_format(&memory, "%s:%s", file->reader->kind, file->reader->name);
        hashes = document_set(hashes, section ? section : "",
                              section ? json_sprintf("%016" PRIx64, hash) : NULL);
    }
    arena_clear(&memory);
    return hashes;
}

json_t *result_heading(const setup *ready, const runtime *run) {
    json_t *problem = json_null();
    if (run) {
        problem = json_pack("{so so so si si}", "name", document_text(run->problem.name),
                            "fingerprint", json_sprintf("%016" PRIx64, run->fingerprint),
                            "side_files", side_files_document(run), "items",
                            run->problem.item_count, "variables", run->problem.variable_count);
    }
    return json_pack("{si ss so so}", "format", RESULT_FORMAT, "version", PACKAGE_VERSION, "model",
                     document_text(ready->plan.model.name), "problem", problem);
}

json_t *result_search_totals(const search_outcome *outcome) {
    const double rate = outcome->seconds > 0 ? (double)outcome->iterations / outcome->seconds : 0;
    return json_pack("{sI so ss so so so so so so so}", "seed", (json_int_t)outcome->seed,
                     COUNT(outcome, threads), "stop_reason", stop_reason_name(outcome->stop),
                     COUNT(outcome, iterations), COUNT(outcome, reheats),
                     NUMBER(outcome, initial_temperature), NUMBER(outcome, min_temperature),
                     NUMBER(outcome, final_temperature), "search_seconds",
                     document_number(outcome->seconds), "moves_per_second", document_number(rate));
}

static json_t *operators_document(const search_outcome *outcome) {
    json_t *list = json_array();
    for (int32_t i = 0; i < outcome->operator_count; i++) {
        const operator_result *used = &outcome->operators[i];
        list =
            document_append(list, json_pack("{so so so so so}", "name", document_text(used->name),
                                            COUNT(used, attempts), COUNT(used, accepted),
                                            COUNT(used, improvements), NUMBER(used, success_rate)));
    }
    return list;
}

static json_t *timings_document(const phase_timings *timings) {
    return json_pack("{so so so so}", NUMBER_OR_NULL(timings, phase1_ms),
                     NUMBER_OR_NULL(timings, phase15_ms), NUMBER_OR_NULL(timings, phase2_ms),
                     NUMBER_OR_NULL(timings, total_ms));
}

static json_t *feasibility_document(const feasibility_record *record) {
    return json_pack("{so so so so so so}", COUNT_OR_NULL(record, initial_hard),
                     COUNT_OR_NULL(record, best_hard_after_phase1),
                     COUNT_OR_NULL(record, best_hard_after_phase15),
                     COUNT_OR_NULL(record, best_hard_final),
                     NUMBER_OR_NULL(record, time_to_first_feasible_ms),
                     COUNT_OR_NULL(record, iteration_to_first_feasible));
}

static json_t *intensification_document(const intensification_record *record) {
    return json_pack(
        "{so so so so so so so so so so so so so so so so so so}", FLAG(record, triggered),
        COUNT(record, attempts), COUNT(record, iterations), COUNT_OR_NULL(record, budget_limit),
        COUNT(record, budget_used), COUNT(record, accepted), COUNT(record, accepted_hard_improving),
        COUNT(record, accepted_equal_hard), COUNT(record, accepted_hard_worsening),
        COUNT(record, tabu_skips), COUNT(record, local_reheats), COUNT(record, best_updates),
        FLAG(record, ended_by_budget), FLAG(record, ended_by_early_stop),
        COUNT_OR_NULL(record, start_hard), COUNT_OR_NULL(record, worst_current_hard),
        COUNT_OR_NULL(record, end_current_hard), COUNT_OR_NULL(record, best_hard_delta));
}

static json_t *trace_document(const search_outcome *outcome) {
    static const char *const phases[] = {"1", "1.5", "2"};
    json_t *list = json_array();
    for (int32_t i = 0; i < outcome->trace_count; i++) {
        const trace_point *point = &outcome->trace[i];
        list =
            document_append(list, json_pack("{so so ss so so so so}", NUMBER(point, seconds),
                                            COUNT(point, iteration), "phase", phases[point->phase],
                                            NUMBER(point, temperature), NUMBER(point, current),
                                            NUMBER(point, best), COUNT(point, hard)));
    }
    return list;
}

json_t *result_search_details(const search_outcome *outcome) {
    json_t *diagnostics =
        json_pack("{so so so s{sI sI}}", "phase_timings", timings_document(&outcome->timings),
                  "feasibility", feasibility_document(&outcome->feasibility), "intensification",
                  intensification_document(&outcome->intensification), "tabu", "hits",
                  (json_int_t)outcome->tabu_hits, "size", (json_int_t)outcome->tabu_size);
    return json_pack("{so so so}", "operators", operators_document(outcome), "diagnostics",
                     diagnostics, "trace", trace_document(outcome));
}

json_t *result_totals(const judgement *found) {
    return json_pack("{so so so so}", NUMBER(found, fitness), COUNT(found, hard_violations),
                     COUNT(found, soft_violations), NUMBER(found, cost));
}

static json_t *constraint_document(const constraint_result *result) {
    json_t *entry =
        json_pack("{so so ss so so so so}", "name", document_text(result->part->name), "plugin",
                  document_text(result->part->plugin), "type", type_name(result->part->hard),
                  NUMBER(result, weight), NUMBER(result, penalty), "cost",
                  document_number(result->weight * result->penalty), COUNT(result, violations));
    return result->has_score ? document_set(entry, "score", document_number(result->score)) : entry;
}

static json_t *violation_document(const lehr_violation *violation) {
    json_t *items = json_array();
    for (int32_t i = 0; i < violation->items.count; i++) {
        items = document_append(items, json_integer(violation->items.at[i]));
    }
    return json_pack("{so ss so so so}", "constraint", document_text(violation->constraint), "type",
                     type_name(violation->hard), "description",
                     document_text(violation->description), "subject",
                     document_text(violation->subject), "items", items);
}

json_t *result_details(const judgement *found) {
    json_t *constraints = json_array();
    json_t *violations = json_array();
    for (int32_t i = 0; i < found->constraint_count; i++) {
        constraints = document_append(constraints, constraint_document(&found->constraints[i]));
    }
    for (int32_t i = 0; i < found->violation_count; i++) {
        violations = document_append(violations, violation_document(&found->violations[i]));
    }
    int64_t unlisted = 0;
    for (const omission *left = found->omissions; violations && left; left = left->next) {
        json_t *line = json_array_get(violations, (size_t)left->position);
        if (json_object_set_new(line, "unlisted", json_integer(left->count)) != 0) {
            json_decref(violations);
            violations = NULL;
        }
        unlisted += left->count;
    }
    return json_pack("{so so sI}", "constraints", constraints, "violations", violations,
                     "unlisted_violations", (json_int_t)unlisted);
}

/* For a model that has no words of its own: the values of the item's variables. */
static void describe_plainly(const lehr_problem *problem, const lehr_value *values, int32_t item,
                             lehr_description *words) {
    (void)snprintf(words->name, sizeof words->name, "item %d", item);
    size_t used = 0;
    for (int32_t i = 0; i < problem->variable_count && used < sizeof words->value; i++) {
        if (problem->item_of[i] == item) {
            used += (size_t)snprintf(words->value + used, sizeof words->value - used, "%s%d",
                                     used > 0 ? ", " : "", values[i]);
        }
    }
}

static lehr_description describe(const runtime *run, lehr_context *context,
                                 const lehr_value *values, int32_t item) {
    const lehr_model *model = run->model.part->as.model;
    lehr_description words = {{0}, {0}};
    if (model->describe) {
        model->describe(context, values, item, &words);
    } else {
        describe_plainly(&run->problem, values, item, &words);
    }
    words.name[sizeof words.name - 1] = words.value[sizeof words.value - 1] = '\0';
    return words;
}

json_t *result_moves(runtime *run, activity *doing, const lehr_value *values, lehr_indices moved) {
    thread_state own;
    thread_state_open(&own, run, doing);
    lehr_context *context = thread_state_context(&own, &run->model);
    const call_site *where = thread_state_enter(&own, run->model.part, "describe");
    json_t *list = context && where ? json_array() : NULL;
    for (int32_t i = 0; list && i < moved.count; i++) {
        const lehr_description before = describe(run, context, run->problem.given, moved.at[i]);
        const lehr_description after = describe(run, context, values, moved.at[i]);
        list = document_append(
            list, json_pack("{si so so so}", "item", moved.at[i], "name", document_text(after.name),
                            "from", document_text(before.value), "to", document_text(after.value)));
    }
    thread_state_close(&own);
    return json_pack("{si so}", "moved", moved.count, "moves", list);
}

json_t *plugin_document(const loaded_plugin *plugin) {
    const lehr_plugin *own = &plugin->descriptor;
    return json_pack("{so so so so}", "name", document_text(own->name), "version",
                     document_text(own->version), "abi",
                     json_sprintf("%d.%d", own->abi_major, own->abi_minor), "path",
                     document_text(plugin->path));
}

json_t *result_setup(const setup *ready, const runtime *run) {
    json_t *plugins = json_array();
    for (const loaded_plugin *plugin = ready->loaded.plugins; plugin; plugin = plugin->next) {
        plugins = document_append(plugins, plugin_document(plugin));
    }
    return json_pack("{so so so}", "settings", settings_document(ready), "paths",
                     run ? paths_document(ready, run) : json_object(), "plugins", plugins);
}
