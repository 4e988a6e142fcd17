/* The steps that solve, score and check have in common. */
#ifndef LEHR_CLI_JOB_H
#define LEHR_CLI_JOB_H

#include "core/cli/command.h"
#include "core/cli/fields.h"

/* Configures the solver, runs the job under guard, prints its result as JSON or by `explain`, and
 * gives the exit code. */
int job_perform(lehr_solver *solver, const arguments *given, const lehr_job *job,
                lehr_status (*run)(lehr_solver *, const lehr_job *),
                void (*explain)(const json_t *result, const arguments *given));

#endif
