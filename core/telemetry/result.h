/* The parts of result.json, as docs/results.md describes it. Each is an object, to be merged with
 * the others; NULL means failure. */
#ifndef LEHR_CORE_RESULT_H
#define LEHR_CORE_RESULT_H

#include "core/loader/setup.h"
#include "core/scoring/judge.h"
#include "core/search/search.h"
#include "core/telemetry/document.h"

/* Format, model and problem. `run` is NULL if no input was read. */
json_t *result_heading(const setup *ready, const runtime *run);
/* The figures of a search, and its operators, diagnostics and trace. */
json_t *result_search_totals(const search_outcome *outcome);
json_t *result_search_details(const search_outcome *outcome);
/* The figures of a state, and its constraints and violations. */
json_t *result_totals(const judgement *found);
json_t *result_details(const judgement *found);
/* What differs from the given solution. It calls the model, whose errors go to the fault. */
json_t *result_moves(runtime *run, activity *doing, const lehr_value *values, lehr_indices moved);
/* Settings and plugins. */
json_t *result_setup(const setup *ready, const runtime *run);

/* Name, version, ABI and path. */
json_t *plugin_document(const loaded_plugin *plugin);

#endif
