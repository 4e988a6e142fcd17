#include "core/cli/console.h"
#include "core/cli/explain.h"
#include "core/cli/job.h"

#include <inttypes.h>

#define DEFAULT_OUTPUT "lehr-out"

static const char *output_of(const arguments *given) {
    return given->output ? given->output : DEFAULT_OUTPUT;
}

static void explain(const json_t *result, const arguments *given) {
    const bool all = given->given & OPTION_ALL;
    if (given->given & OPTION_QUIET) {
        explain_totals(result);
        return;
    }
    explain_violations(result, "hard", all);
    if (all) {
        explain_violations(result, "soft", all);
    }
    explain_rules(result);
    explain_gathering(result);
    explain_moves(result, all);
    explain_totals(result);
    console_print("%" PRId64 " iterations in %.1f s with seed %" PRId64 "; stop reason: %s",
                  count_at(result, "iterations"), number_at(result, "search_seconds"),
                  count_at(result, "seed"), text_at(result, "stop_reason"));
    if (count_at(result, "hard_violations") > 0) {
        console_print("'lehr check' may prove the input unsolvable; if not, allow more time.");
    }
    console_print("The results are in %s", output_of(given));
}

static int run(lehr_solver *solver, const arguments *given) {
    const lehr_job job = {.size = sizeof job,
                          .flags = given->given & OPTION_RESUME ? LEHR_RESUME : 0,
                          .input = given->operands[1],
                          .solution = given->from,
                          .output = output_of(given)};
    return job_perform(solver, given, &job, lehr_solve, explain);
}

const command solve_command = {
    .name = "solve",
    .operands = "CONFIG [INPUT]",
    .summary = "search for the best timetable",
    .details =
        "Searches for the best timetable, and writes it with result.json and the exports to\n"
        "the output folder (" DEFAULT_OUTPUT " unless told). CONFIG is an INI file or a preset.\n"
        "INPUT takes the place of its [problem] input. Ctrl-C keeps the best so far.",
    .min_operands = 1,
    .max_operands = 2,
    .options = OPTION_OUTPUT | OPTION_SEED | OPTION_TIME_LIMIT | OPTION_THREADS | OPTION_SET |
               OPTION_FROM | OPTION_RESUME | OPTION_QUIET | OPTION_JSON | OPTION_ALL,
    .run = run,
};
