/* What a search has to show, at its end or on the way. */
#include "core/search/team.h"

#include <stdlib.h>
#include <string.h>

const char *stop_reason_name(stop_reason reason) {
    static const char *const names[] = {[STOP_NOT_YET] = "running",
                                        [STOP_MAX_ITERATIONS] = "max_iterations",
                                        [STOP_MIN_TEMPERATURE] = "min_temperature",
                                        [STOP_TIME_LIMIT] = "time_limit",
                                        [STOP_TARGET_FITNESS] = "target_fitness",
                                        [STOP_ZERO_FITNESS] = "zero_fitness",
                                        [STOP_NO_MOVES] = "no_moves",
                                        [STOP_NOTHING_TO_REPAIR] = "nothing_to_repair",
                                        [STOP_CANCELLED] = "cancelled",
                                        [STOP_FAILED] = "failed"};
    return names[reason];
}

static const worker *winner_of(const search_team *team) {
    const worker *winner = NULL;
    for (const member *one = team->members; one < team->members + team->size; one++) {
        if (one->has_state &&
            (!winner || is_better(&team->shared, one->worker.best, winner->best))) {
            winner = &one->worker;
        }
    }
    return winner;
}

static stop_reason reason_of(const search_team *team, const worker *winner) {
    if (fault_status(team->shared.run->environment.error) != LEHR_OK) {
        return STOP_FAILED;
    }
    for (int32_t i = 0; i < team->size; i++) {
        if (team->members[i].worker.progress.stop == STOP_NOT_YET) {
            return team->plan.is_over ? STOP_CANCELLED : STOP_NOT_YET;
        }
    }
    return winner->progress.stop;
}

static void take_diagnostics(const worker *winner, search_outcome *outcome) {
    const search_progress *progress = &winner->progress;
    const double *seconds = progress->phase_seconds;
    outcome->initial_temperature = progress->initial_temperature;
    outcome->min_temperature = progress->min_temperature;
    outcome->final_temperature = winner->view.temperature;
    outcome->seconds = seconds[LEHR_PHASE_1] + seconds[LEHR_PHASE_15] + seconds[LEHR_PHASE_2];
    outcome->timings =
        (phase_timings){1000 * seconds[LEHR_PHASE_1], 1000 * seconds[LEHR_PHASE_15],
                        1000 * seconds[LEHR_PHASE_2], 1000 * solve_seconds(winner->shared)};
    outcome->intensification = progress->intensification;
    outcome->tabu_size = winner->tabu.size;
    feasibility_record *record = &outcome->feasibility;
    *record = progress->feasibility;
    record->best_hard_final = winner->best.cost.hard;
    if (progress->phase == LEHR_PHASE_1) {
        record->best_hard_after_phase1 = record->best_hard_final;
    }
    if (progress->phase != LEHR_PHASE_2) {
        record->best_hard_after_phase15 = record->best_hard_final;
    }
}

static void add_counts(const worker *source, search_outcome *outcome) {
    outcome->iterations += source->progress.iteration;
    outcome->reheats += source->progress.reheats;
    outcome->tabu_hits += source->progress.tabu_hits;
    for (int32_t i = 0; i < outcome->operator_count; i++) {
        const live_operator *own = &source->operators.at[i];
        operator_result *total = &outcome->operators[i];
        total->name = own->part->name;
        total->attempts += own->attempts;
        total->accepted += own->accepted;
        total->improvements += own->improvements;
        total->success_rate =
            total->attempts > 0 ? (double)total->improvements / (double)total->attempts : 0;
    }
}

lehr_status outcome_collect(const search_team *team, search_outcome *outcome) {
    const worker *winner = winner_of(team);
    outcome->seed = team->shared.seed;
    outcome->threads = team->size;
    outcome->stop = STOP_FAILED;
    if (!winner) {
        return fault_status(team->shared.run->environment.error);
    }
    arena *memory = &outcome->memory;
    lehr_value *best = ARENA_NEW(memory, lehr_value, winner->variable_count);
    outcome->operators = ARENA_NEW(memory, operator_result, winner->operators.count);
    outcome->trace = ARENA_NEW(memory, trace_point, winner->trace.count);
    if (!best || !outcome->operators || !outcome->trace) {
        return fault_no_memory(team->shared.run->environment.error);
    }
    outcome->best =
        memcpy(best, winner->best_values, (size_t)winner->variable_count * sizeof *best);
    outcome->stop = reason_of(team, winner);
    outcome->operator_count = winner->operators.count;
    outcome->trace_count = winner->trace.count;
    memcpy(outcome->trace, winner->trace.points, (size_t)winner->trace.count * sizeof(trace_point));
    take_diagnostics(winner, outcome);
    for (int32_t i = 0; i < team->size; i++) {
        if (team->members[i].has_state) {
            add_counts(&team->members[i].worker, outcome);
        }
    }
    return fault_status(team->shared.run->environment.error);
}

void outcome_save(search_team *team) {
    const search_request *request = team->shared.request;
    search_outcome so_far = {0};
    if (request->hooks.save && outcome_collect(team, &so_far) == LEHR_OK) {
        size_t size = 0;
        unsigned char *bytes = checkpoint_write(team, &size);
        if (bytes) {
            request->hooks.save(request->hooks.data, request->activities, &so_far,
                                (byte_span){bytes, size});
        } else {
            fault_no_memory(team->shared.run->environment.error);
        }
        free(bytes);
    }
    search_outcome_clear(&so_far);
}

void search_outcome_clear(search_outcome *outcome) {
    arena_clear(&outcome->memory);
    *outcome = (search_outcome){0};
}
