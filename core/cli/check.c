#include "core/cli/console.h"
#include "core/cli/explain.h"
#include "core/cli/job.h"

#include <inttypes.h>

static void explain(const json_t *result, const arguments *given) {
    (void)given;
    const json_t *problem = json_object_get(result, "problem");
    const int64_t proofs = count_at(result, "hard_violations");
    if (json_is_null(problem)) {
        console_print(
            "The settings and plugins are in order. No input was named, so none was checked.");
    } else if (proofs > 0) {
        explain_violations(result, "hard", true);
        console_print("%s cannot be solved without hard violations, for the %" PRId64
                      " reason%s above.",
                      text_at(problem, "name"), proofs, plural(proofs));
    } else {
        console_print("The settings, plugins and input are in order: %s has %" PRId64
                      " items to place, and nothing was found that makes it unsolvable.",
                      text_at(problem, "name"), count_at(problem, "items"));
    }
}

static int run(lehr_solver *solver, const arguments *given) {
    const lehr_job job = {.size = sizeof job, .input = given->operands[1]};
    return job_perform(solver, given, &job, lehr_check, explain);
}

const command check_command = {
    .name = "check",
    .operands = "CONFIG [INPUT]",
    .summary = "validate settings, plugins and input",
    .details =
        "Reads the settings, loads the plugins and reads the input, without solving. It names\n"
        "whatever is certain to make the input unsolvable, and then exits with 1.",
    .min_operands = 1,
    .max_operands = 2,
    .options = OPTION_SET | OPTION_JSON,
    .run = run,
};
