/* One variable for each vertex. There is no first_state, so the host draws colours at random. */
#include "graph.h"

static lehr_status declare(lehr_context *context, int32_t vertex_count, int32_t colours,
                           lehr_problem *problem) {
    int32_t *palette = LEHR_NEW(context, int32_t, colours);
    lehr_domain *domains = LEHR_NEW(context, lehr_domain, vertex_count);
    if (!palette || !domains) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t colour = 0; colour < colours; colour++) {
        palette[colour] = colour;
    }
    for (int32_t vertex = 0; vertex < vertex_count; vertex++) {
        domains[vertex] = (lehr_domain){.values = {palette, colours}, .limit = colours};
    }
    problem->variable_count = vertex_count;
    problem->domains = domains;
    return LEHR_OK;
}

static lehr_status load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    if (!source->input) {
        return context->host->fail(context, LEHR_BAD_USAGE,
                                   "the model 'colouring' needs an input: a DIMACS .col file");
    }
    const int32_t colours = (int32_t)context->plugin_options[COLOURING_COLOURS].integer;
    graph *read = *shared = LEHR_NEW(context, graph, 1);
    lehr_status status = read ? graph_read(context, source->input, read) : LEHR_NO_MEMORY;
    if (status == LEHR_OK) {
        status = declare(context, read->vertex_count, colours, problem);
    }
    if (status == LEHR_OK && source->solution) {
        lehr_value *given = LEHR_NEW(context, lehr_value, read->vertex_count);
        problem->given = given;
        status = given ? graph_read_colours(context, source->solution, colours, read, given)
                       : LEHR_NO_MEMORY;
    }
    return status == LEHR_OK ? context->host->publish(context, COLOURING_GRAPH, read) : status;
}

static lehr_status write_colours(lehr_context *context, const lehr_value *values, FILE *stream) {
    for (int32_t vertex = 0; vertex < context->problem->variable_count; vertex++) {
        if (values[vertex] != LEHR_UNASSIGNED) {
            (void)fprintf(stream, "%d %d\n", vertex + 1, values[vertex] + 1);
        }
    }
    return LEHR_OK;
}

static void describe(lehr_context *context, const lehr_value *values, int32_t vertex,
                     lehr_description *description) {
    (void)context;
    (void)snprintf(description->name, sizeof description->name, "vertex %d", vertex + 1);
    (void)snprintf(description->value, sizeof description->value,
                   values[vertex] == LEHR_UNASSIGNED ? "no colour" : "colour %d",
                   values[vertex] + 1);
}

const lehr_model colouring_model = {
    .size = sizeof(lehr_model),
    .name = "colouring",
    .help = "Colours the vertices of a graph in the DIMACS .col format",
    .solution_file = "colouring.txt",
    .load = load,
    .write = write_colours,
    .describe = describe,
};
