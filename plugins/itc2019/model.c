#include "model.h"

#include "files/files.h"
#include "pages.h"
#include "search/first_state.h"
#include "words.h"

static lehr_status load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    if (!source->input) {
        return context->host->fail(context, LEHR_BAD_USAGE,
                                   "no input: name an ITC 2019 problem file (XML)");
    }
    instance *in = LEHR_NEW(context, instance, 1);
    if (!in) {
        return LEHR_NO_MEMORY;
    }
    *shared = in;
    (void)clock_gettime(CLOCK_MONOTONIC, &in->began);
    problem_ids ids = {0};
    lehr_status status = read_problem(context, source->input, in, &ids);
    status = status != LEHR_OK ? status : declare_variables(context, in, problem);
    status = status != LEHR_OK ? status : distributions_weave(context, in);
    status = status != LEHR_OK ? status : pages_build(context, in);
    if (status == LEHR_OK && source->solution) {
        lehr_value *given = LEHR_NEW(context, lehr_value, in->variable_count);
        problem->given = given;
        status = given ? read_solution(context, source, in, &ids, given) : LEHR_NO_MEMORY;
    }
    status = status != LEHR_OK ? status : publish_timetable(context, in);
    return status != LEHR_OK ? status : context->host->publish(context, ITC_INSTANCE, in);
}

static lehr_status first_state(lehr_context *context, lehr_random *random, lehr_value *values) {
    board *table = context->host->index(context, ITC_BOARD);
    if (!table) {
        return LEHR_NO_MEMORY;
    }
    board_reset(table, values);
    lehr_status status = enrol_students(context, table);
    status = status != LEHR_OK ? status : place_classes(context, table, random);
    memcpy(values, table->values, (size_t)table->in->variable_count * sizeof *values);
    return status;
}

static void describe(lehr_context *context, const lehr_value *values, int32_t c,
                     lehr_description *description) {
    const instance *in = context->shared;
    lehr_timetable_describe(context, values, c, description);
    memcpy(description->value, place_text(in, values, c).text, sizeof description->value);
}

const lehr_model itc_model = {
    .size = sizeof(lehr_model),
    .name = "itc2019",
    .help = "University course timetabling with student sectioning, in the ITC 2019 XML format",
    .solution_file = "solution.xml",
    .load = load,
    .first_state = first_state,
    .write = write_solution,
    .describe = describe,
};
