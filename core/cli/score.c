#include "core/cli/console.h"
#include "core/cli/explain.h"
#include "core/cli/job.h"

static void explain(const json_t *result, const arguments *given) {
    if (!(given->given & OPTION_QUIET)) {
        explain_violations(result, "hard", true);
        explain_violations(result, "soft", given->given & OPTION_ALL);
        explain_rules(result);
        explain_gathering(result);
    }
    explain_totals(result);
}

static int run(lehr_solver *solver, const arguments *given) {
    const lehr_job job = {.size = sizeof job,
                          .input = given->operand_count == 3 ? given->operands[1] : NULL,
                          .solution = given->operands[given->operand_count - 1],
                          .output = given->output};
    return job_perform(solver, given, &job, lehr_score, explain);
}

const command score_command = {
    .name = "score",
    .operands = "CONFIG [INPUT] SOLUTION",
    .summary = "judge and explain a timetable made anywhere",
    .details =
        "Judges SOLUTION by the rules of CONFIG, and explains each violation and each rule's\n"
        "share of the cost. INPUT may be left out if CONFIG names it. With -o, it also writes\n"
        "result.json, the solution and the exports.",
    .min_operands = 2,
    .max_operands = 3,
    .options = OPTION_OUTPUT | OPTION_SET | OPTION_QUIET | OPTION_JSON | OPTION_ALL,
    .run = run,
};
