#include "core/cli/job.h"

#include "core/cli/console.h"
#include "core/cli/guard.h"

int job_perform(lehr_solver *solver, const arguments *given, const lehr_job *job,
                lehr_status (*run)(lehr_solver *, const lehr_job *),
                void (*explain)(const json_t *result, const arguments *given)) {
    lehr_status status = command_configure(solver, given);
    if (status == LEHR_OK) {
        guard_begin(solver, job->output);
        status = run(solver, job);
        guard_end();
    }
    if (status != LEHR_OK) {
        return command_fail(solver, status);
    }
    const lehr_result *result = lehr_last_result(solver);
    if (given->given & OPTION_JSON) {
        (void)fputs(result->json, stdout);
    } else {
        json_t *document = json_loads(result->json, 0, NULL);
        if (!document) {
            console_error("out of memory");
            return EXIT_BAD_REQUEST;
        }
        explain(document, given);
        json_decref(document);
    }
    console_flush();
    return guard_exit_code(result->hard_violations > 0 ? EXIT_VIOLATIONS : EXIT_DONE);
}
