/* An undirected graph, read from a DIMACS .col file. */
#ifndef LEHR_COLOURING_GRAPH_H
#define LEHR_COLOURING_GRAPH_H

#include <lehr/plugin.h>

/* Vertex v of the file is variable v - 1, and its value is its colour less one. */
#define COLOURING_GRAPH "graph/1"

typedef struct graph {
    int32_t vertex_count;
    lehr_indices *neighbours; /* per vertex */
} graph;

lehr_status graph_read(lehr_context *context, const char *path, graph *read);

/* Reads `vertex colour` lines into values. A vertex without a line stays unassigned. */
lehr_status graph_read_colours(lehr_context *context, const char *path, int32_t colours,
                               const graph *coloured, lehr_value *values);

extern const lehr_model colouring_model;
extern const lehr_constraint proper_colouring;
extern const lehr_generator recolour;

enum { COLOURING_COLOURS }; /* the plugin's options */

#endif
