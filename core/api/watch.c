/* Tells which plugin has crashed or hangs, from what each thread says that it is doing. */
#include "core/api/solver.h"

#include <math.h>
#include <string.h>

/* A longer gap between two looks means that the whole process was suspended. */
static const double longest_gap = 0.1;

void lehr_note_crash(lehr_solver *solver) {
    for (int32_t i = 0; i < ACTIVITY_COUNT; i++) {
        const call_site *none = NULL;
        const call_site *where = atomic_load(&solver->doing[i].call_site);
        if (where && pthread_equal(atomic_load(&solver->doing[i].thread), pthread_self())) {
            atomic_compare_exchange_strong(&solver->watched.culprit, &none, where);
        }
    }
}

bool call_site_is_of(const call_site *where, part_kind kind) {
    return where && strcmp(where->part->kind, kind_name(kind)) == 0;
}

/* How long one callback may take, once the time limit has passed. Without reading there is no
 * timetable and without writing no report, so those may be late. */
static double patience(const watch *watched, job_stage stage, const call_site *where) {
    const double for_a_move = 0.2;
    const double for_each_item = 5e-4;
    if (stage == STAGE_SEARCHING || strcmp(where->callback, "propose") == 0 ||
        strcmp(where->callback, "delta") == 0) {
        return for_a_move;
    }
    const bool may_be_late = stage == STAGE_READING || call_site_is_of(where, KIND_MODEL) ||
                             call_site_is_of(where, KIND_EXPORTER);
    return (may_be_late ? atomic_load(&watched->overtime_seconds) : for_a_move) +
           for_each_item * atomic_load(&watched->item_count);
}

/* On a busy machine a sound callback gets only a share of the time, so it is judged by that share;
 * one that uses next to none is waiting for something, which only a writer has reason to do. */
static bool has_outlasted(const struct stall *stall, double allowed, job_stage stage) {
    const double by_the_clock = allowed + fmin(7 * allowed, 5);
    const bool waits = stage != STAGE_WRITING && stall->cpu_seconds < 0.05 * stall->seconds;
    return stall->seconds >= allowed &&
           (waits || stall->cpu_seconds >= allowed || stall->seconds >= by_the_clock);
}

bool lehr_is_stuck(lehr_solver *solver) {
    watch *watched = &solver->watched;
    const double now = runtime_clock();
    const double cpu = runtime_seconds(CLOCK_PROCESS_CPUTIME_ID);
    const double passed = fmin(now - watched->last_look, longest_gap);
    const double used = fmin(cpu - watched->last_cpu, passed);
    watched->last_look = now;
    watched->last_cpu = cpu;
    const job_stage stage = atomic_load(&watched->stage);
    const double longest =
        atomic_load(&watched->hang_seconds) * (stage == STAGE_SEARCHING ? 1 : 10);
    const bool is_late = now > atomic_load(&watched->deadline);
    for (int32_t i = 0; stage != STAGE_IDLE && i < SEARCH_MAX_THREADS; i++) {
        struct stall *stall = &watched->stalls[i];
        const call_site *where = atomic_load(&solver->doing[i].call_site);
        const uint64_t heartbeats = atomic_load(&solver->doing[i].heartbeats);
        if (!where || where != stall->call_site || heartbeats != stall->heartbeats) {
            *stall = (struct stall){.call_site = where, .heartbeats = heartbeats};
            continue;
        }
        stall->seconds += passed;
        stall->cpu_seconds += used;
        if (stall->seconds >= longest ||
            (is_late && has_outlasted(stall, patience(watched, stage, where), stage))) {
            atomic_store(&watched->culprit, where);
            return true;
        }
    }
    return false;
}

/* A rung runs other plugins' rules, any of which may be at fault. The input can use any that is
 * loaded, also if it is switched off. */
static void name_rule_plugins(const catalog *loaded, const char *rung, char *text, size_t size) {
    const char *before = " (which runs rules of";
    for (const catalog_entry *offered = loaded->entries[KIND_CONSTRAINT]; offered;
         offered = offered->next) {
        const part *rule = &offered->part;
        char quoted[256];
        (void)snprintf(quoted, sizeof quoted, " '%s'", rule->plugin);
        if (rule->as.constraint->rung && strcmp(rule->as.constraint->rung, rung) == 0 &&
            !strstr(text, quoted)) {
            const size_t used = strlen(text) - (text[0] != '\0');
            (void)snprintf(text + used, size - used, "%s%s)", before, quoted);
            before = ",";
        }
    }
}

bool lehr_name_culprit(const lehr_solver *solver, char *buffer, size_t size) {
    const call_site *where = atomic_load(&solver->watched.culprit);
    char text[FAULT_MESSAGE_SIZE] = "";
    char rule_plugins[FAULT_MESSAGE_SIZE / 2] = "";
    if (where) {
        const part *culprit = where->part;
        if (call_site_is_of(where, KIND_RUNG)) {
            name_rule_plugins(&solver->job.ready.loaded, culprit->name, rule_plugins,
                              sizeof rule_plugins);
        }
        (void)snprintf(text, sizeof text, "plugin '%s', %s '%s'%s, in %s", culprit->plugin,
                       culprit->kind, culprit->name, rule_plugins, where->callback);
    }
    lehr_printable(buffer, size, text);
    return where != NULL;
}
