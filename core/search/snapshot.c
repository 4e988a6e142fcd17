#include "core/search/snapshot.h"

#include <float.h>

/* Far more than a search can reach, and small enough for sums of counts not to overflow. */
#define MOST_COUNT (INT64_C(1) << 54)

static void count(codec *stream, int64_t *value) {
    codec_integer(stream, value, 0, MOST_COUNT);
}

static void count_or_never(codec *stream, int64_t *value) {
    codec_integer(stream, value, -1, INT64_MAX);
}

static void amount(codec *stream, double *value) {
    codec_real(stream, value, 0, DBL_MAX);
}

static void phase(codec *stream, lehr_phase *value) {
    int32_t number = (int32_t)*value;
    codec_small(stream, &number, LEHR_PHASE_1, LEHR_PHASE_2);
    *value = (lehr_phase)number;
}

static void state(codec *stream, const worker *self, lehr_value *values) {
    codec_expect(stream, self->variable_count);
    for (int32_t variable = 0; variable < self->variable_count; variable++) {
        codec_small(stream, &values[variable], INT32_MIN, INT32_MAX);
        stream->is_damaged |= !worker_allows(self, &(lehr_change){variable, 0, values[variable]});
    }
}

static void counters(codec *stream, search_progress *progress) {
    count(stream, &progress->iteration);
    phase(stream, &progress->phase);
    int32_t stop = (int32_t)progress->stop;
    codec_small(stream, &stop, STOP_NOT_YET, STOP_NOTHING_TO_REPAIR);
    progress->stop = (stop_reason)stop;
    codec_real(stream, &progress->cooling_rate, 0, 1);
    codec_real(stream, &progress->initial_temperature, DBL_TRUE_MIN, DBL_MAX);
    codec_real(stream, &progress->min_temperature, DBL_TRUE_MIN, DBL_MAX);
    amount(stream, &progress->phase1_last_temperature);
    codec_flag(stream, &progress->by_clock);
    int64_t *const so_far[] = {&progress->stagnation_origin,
                               &progress->reheats,
                               &progress->accepted,
                               &progress->tabu_hits,
                               &progress->best_iteration,
                               &progress->phase15_start,
                               &progress->attempt.start,
                               &progress->attempt.stagnation,
                               &progress->attempt.without_a_best};
    for (size_t i = 0; i < sizeof so_far / sizeof *so_far; i++) {
        codec_integer(stream, so_far[i], 0, progress->iteration);
    }
    count(stream, &progress->next_review);
    count(stream, &progress->next_matching);
    codec_integer(stream, &progress->next_pricing, 0, SEARCH_UNLIMITED);
    codec_integer(stream, &progress->last_report, -1, progress->iteration);
    amount(stream, &progress->initial_fitness);
    amount(stream, &progress->began);
    amount(stream, &progress->phase15_began);
    for (int32_t i = LEHR_PHASE_1; i <= LEHR_PHASE_2; i++) {
        amount(stream, &progress->phase_seconds[i]);
    }
}

static void diagnostics(codec *stream, search_progress *progress) {
    feasibility_record *feasibility = &progress->feasibility;
    intensification_record *record = &progress->intensification;
    int64_t *const counts[] = {&feasibility->initial_hard,
                               &feasibility->best_hard_after_phase1,
                               &feasibility->best_hard_after_phase15,
                               &record->attempts,
                               &record->iterations,
                               &record->budget_used,
                               &record->accepted,
                               &record->accepted_hard_improving,
                               &record->accepted_equal_hard,
                               &record->accepted_hard_worsening,
                               &record->tabu_skips,
                               &record->local_reheats,
                               &record->best_updates,
                               &record->best_hard_delta};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        count(stream, counts[i]);
    }
    codec_real(stream, &feasibility->time_to_first_feasible_ms, -1, DBL_MAX);
    count_or_never(stream, &feasibility->iteration_to_first_feasible);
    count_or_never(stream, &record->budget_limit);
    codec_integer(stream, &record->start_hard, -1, MOST_COUNT);
    count_or_never(stream, &record->worst_current_hard);
    count_or_never(stream, &record->end_current_hard);
    codec_flag(stream, &record->triggered);
    codec_flag(stream, &record->ended_by_budget);
    codec_flag(stream, &record->ended_by_early_stop);
}

static void plot(codec *stream, trace *line) {
    amount(stream, &line->interval);
    codec_small(stream, &line->count, 0, TRACE_CAPACITY);
    for (trace_point *point = line->points; point < line->points + line->count; point++) {
        amount(stream, &point->seconds);
        count(stream, &point->iteration);
        phase(stream, &point->phase);
        amount(stream, &point->temperature);
        amount(stream, &point->current);
        amount(stream, &point->best);
        count(stream, &point->hard);
    }
}

static void mark(codec *stream, live_operator *entry, uint32_t which) {
    bool is_on = entry->marks & which;
    codec_flag(stream, &is_on);
    entry->marks = is_on ? entry->marks | which : entry->marks & ~which;
}

static void operators(codec *stream, operator_set *set) {
    codec_expect(stream, set->count);
    for (live_operator *entry = set->at; entry < set->at + set->count; entry++) {
        count(stream, &entry->attempts);
        codec_integer(stream, &entry->accepted, 0, entry->attempts);
        codec_integer(stream, &entry->improvements, 0, entry->accepted);
        const bool is_fixed = set->settings->selection == SELECT_FIXED;
        codec_real(stream, &entry->weight, is_fixed ? entry->weight : DBL_MIN,
                   is_fixed ? entry->weight : 1);
        mark(stream, entry, OPERATOR_NEEDED);
    }
}

static void tabu(codec *stream, worker *self) {
    tabu_memory *memory = &self->tabu;
    codec_small(stream, &memory->size, 0, memory->capacity - 1);
    for (tabu_entry *entry = memory->entries; entry < memory->entries + memory->size; entry++) {
        codec_bits(stream, &entry->signature);
        codec_integer(stream, &entry->added, 0, self->progress.iteration - 1);
    }
    if (stream->in && !stream->is_damaged) {
        tabu_reindex(memory);
    }
}

/* What must be known before the caches are rebuilt. */
static void before_states(codec *stream, worker *self) {
    counters(stream, &self->progress);
    diagnostics(stream, &self->progress);
    amount(stream, &self->view.temperature);
    codec_small(stream, &self->signatures.chosen, 0, self->signatures.count);
    operators(stream, &self->operators);
    codec_expect(stream, self->totals.term_count);
    for (int32_t i = 0; i < self->totals.term_count; i++) {
        amount(stream, &self->totals.terms[i].price);
    }
    codec_expect(stream, self->tabu.capacity);
    if (self->tabu.capacity > 0) {
        tabu(stream, self);
    }
    plot(stream, &self->trace);
}

/* What a generator's `reset` might change. */
static void after_states(codec *stream, worker *self) {
    codec_bits(stream, &self->random.state);
    for (saved_block *block = self->thread.saved; block; block = block->next) {
        codec_block(stream, block->bytes, block->size);
    }
    for (int32_t i = 0; i < self->operators.count; i++) {
        mark(stream, &self->operators.at[i], OPERATOR_APPLIES);
    }
}

void snapshot_write(codec *stream, worker *self) {
    before_states(stream, self);
    state(stream, self, self->best_values);
    state(stream, self, self->values);
    after_states(stream, self);
}

void snapshot_read(codec *stream, worker *self, lehr_value *spare) {
    before_states(stream, self);
    state(stream, self, spare);
    if (!stream->is_damaged) {
        worker_jump(self, spare);
        worker_keep_best(self);
    }
    state(stream, self, spare);
    if (!stream->is_damaged) {
        worker_jump(self, spare);
    }
    after_states(stream, self);
}

/* Passes over a count and that many records, and gives the records. */
static byte_span skip_records(codec *stream, size_t record_size) {
    int64_t records = 0;
    codec_integer(stream, &records, 0, INT32_MAX);
    return codec_skip(stream, (uint64_t)records * record_size);
}

/* Follows snapshot_write. */
bool snapshot_extract(byte_span snapshot, saved_thread *saved) {
    enum { OPERATOR_SIZE = 33, PRICE_SIZE = 8, TABU_ENTRY_SIZE = 16 };
    codec stream = {.in = snapshot.at, .size = snapshot.size};
    int32_t signature = 0;
    int64_t tabu_capacity = 0;
    int32_t tabu_size = 0;
    counters(&stream, &saved->progress);
    diagnostics(&stream, &saved->progress);
    amount(&stream, &saved->temperature);
    codec_small(&stream, &signature, 0, INT32_MAX);
    skip_records(&stream, OPERATOR_SIZE);
    skip_records(&stream, PRICE_SIZE);
    count(&stream, &tabu_capacity);
    if (tabu_capacity > 0) {
        codec_small(&stream, &tabu_size, 0, INT32_MAX);
        codec_skip(&stream, (uint64_t)tabu_size * TABU_ENTRY_SIZE);
    }
    plot(&stream, &saved->trace);
    saved->best = skip_records(&stream, sizeof(int32_t));
    saved->current = skip_records(&stream, sizeof(int32_t));
    codec_bits(&stream, &saved->random.state);
    return !stream.is_damaged && saved->best.size == saved->current.size;
}
