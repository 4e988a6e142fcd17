#include "model.h"

#include "distribution.h"
#include "files/files.h"
#include "options.h"

#include <lehr/guide.h>
#include <lehr/timetable_text.h>

/* The search seldom mends what the first timetable leaves broken, so the builder tries long. */
enum { BUILDER_STEPS_PER_CLASS = 5000 };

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
    if (status == LEHR_OK && !draft_timetable(context, in)) {
        status = LEHR_NO_MEMORY;
    }
    if (status == LEHR_OK && source->solution) {
        status = read_solution(context, source, in, &ids);
    }
    status = status != LEHR_OK ? status : timetable_publish(context, &in->draft, problem);
    status = status != LEHR_OK ? status : add_distributions(context, in);
    return status != LEHR_OK ? status : context->host->publish(context, ITC_INSTANCE, in);
}

static lehr_status first_state(lehr_context *context, lehr_random *random, lehr_value *values) {
    const lehr_builder *builder = context->host->find(context, LEHR_BUILDER);
    if (!builder) {
        return context->host->fail(context, LEHR_BAD_PLUGIN,
                                   "the plugin 'timetable' is not loaded");
    }
    const lehr_effort effort = {context->plugin_options[OPTION_CONSTRUCTION_SHARE].number,
                                BUILDER_STEPS_PER_CLASS, INT64_MAX};
    return builder->build_with(builder, context, random, values, effort);
}

/* A room's id is mostly a bare number, which needs the word before it. */
static void describe(lehr_context *context, const lehr_value *values, int32_t c,
                     lehr_description *description) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const lehr_value time = lehr_time_of(values, c);
    const lehr_value room = lehr_room_of(values, c);
    lehr_timetable_describe(context, values, c, description);
    if (time != LEHR_UNASSIGNED && room != LEHR_UNASSIGNED) {
        lehr_phrase place = lehr_time_text(timetable, &timetable->times[time]);
        lehr_phrase_add(&place, " in room %s", timetable->rooms[room].id);
        memcpy(description->value, place.text, sizeof description->value);
    }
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
