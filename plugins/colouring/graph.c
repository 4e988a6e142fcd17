#include "graph.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_FILE_SIZE = 256 << 20, MAX_VERTICES = 10000000 };
static const char spaces[] = " \t";

typedef struct reader {
    lehr_context *context;
    const char *path;
    size_t size;
    char *rest; /* of the file */
    char *line; /* what is left of this one */
    int32_t line_number;
} reader;

typedef struct edge {
    int32_t from, to;
} edge;

static bool open_file(lehr_context *context, const char *path, reader *in) {
    *in = (reader){.context = context, .path = path};
    in->rest = context->host->read_text(context, path, MAX_FILE_SIZE, &in->size);
    if (in->rest && strlen(in->rest) < in->size) {
        context->host->fail(context, LEHR_BAD_INPUT, "%s: it has a zero byte, so it is not text",
                            path);
        return false;
    }
    return in->rest != NULL;
}

/* Skips blank lines and comments. */
static bool next_line(reader *in) {
    while (in->rest && *in->rest) {
        in->line = in->rest;
        char *end = in->line + strcspn(in->line, "\r\n");
        in->rest = *end ? end + 1 + (end[0] == '\r' && end[1] == '\n') : NULL;
        *end = '\0';
        in->line += strspn(in->line, spaces);
        in->line_number++;
        if (*in->line && *in->line != 'c') {
            return true;
        }
    }
    return false;
}

static bool take_word(reader *in, const char *word) {
    char *start = in->line + strspn(in->line, spaces);
    const size_t length = strcspn(start, spaces);
    const bool found = length == strlen(word) && memcmp(start, word, length) == 0;
    in->line = found ? start + length : start;
    return found;
}

static bool take_number(reader *in, int32_t min, int32_t max, int32_t *number) {
    const char *start = in->line;
    const long long found = strtoll(start, &in->line, 10);
    *number = (int32_t)found;
    return in->line != start && found >= min && found <= max;
}

#define REFUSE(in, format, ...)                                                            \
    (in)->context->host->fail((in)->context, LEHR_BAD_INPUT, "%s:%d: " format, (in)->path, \
                              (in)->line_number ? (in)->line_number : 1, __VA_ARGS__)

static int compare_edges(const void *a, const void *b) {
    const edge *first = a;
    const edge *second = b;
    return first->from != second->from ? first->from - second->from : first->to - second->to;
}

/* Many files list each edge in both directions; it counts once. */
static lehr_status link_vertices(lehr_context *context, edge *edges, size_t count, graph *read) {
    int32_t *next = LEHR_NEW(context, int32_t, count);
    read->neighbours = LEHR_NEW(context, lehr_indices, read->vertex_count);
    if (!next || !read->neighbours) {
        return LEHR_NO_MEMORY;
    }
    qsort(edges, count, sizeof *edges, compare_edges);
    for (size_t i = 0; i < count; i++) {
        lehr_indices *neighbours = &read->neighbours[edges[i].from];
        if (neighbours->count++ == 0) {
            neighbours->at = next;
        } else if (next[-1] == edges[i].to) {
            neighbours->count--;
            continue;
        }
        *next++ = edges[i].to;
    }
    return LEHR_OK;
}

lehr_status graph_read(lehr_context *context, const char *path, graph *read) {
    reader in;
    if (!open_file(context, path, &in)) {
        return LEHR_BAD_INPUT;
    }
    context->host->fingerprint(context, in.rest, in.size);
    int32_t announced = 0;
    if (!next_line(&in) || !take_word(&in, "p") ||
        !(take_word(&in, "edge") || take_word(&in, "edges") || take_word(&in, "col")) ||
        !take_number(&in, 1, MAX_VERTICES, &read->vertex_count) ||
        !take_number(&in, 0, INT32_MAX, &announced)) {
        return REFUSE(&in, "expected 'p edge VERTICES EDGES', with 1 to %d vertices", MAX_VERTICES);
    }
    edge *edges = LEHR_NEW(context, edge, 2 * (in.size / strlen("e 1 2")));
    size_t count = 0;
    while (edges && next_line(&in)) {
        int32_t a = 0;
        int32_t b = 0;
        if (!take_word(&in, "e") || !take_number(&in, 1, read->vertex_count, &a) ||
            !take_number(&in, 1, read->vertex_count, &b) || !take_word(&in, "") || a == b) {
            return REFUSE(&in, "expected 'e' and two different vertices from 1 to %d",
                          read->vertex_count);
        }
        edges[count++] = (edge){a - 1, b - 1};
        edges[count++] = (edge){b - 1, a - 1};
    }
    /* Some headers count both directions of edges that are listed once. */
    if (edges && count / 2 < (size_t)announced && count != (size_t)announced) {
        return REFUSE(&in, "the file ends after %zu of %d edges", count / 2, announced);
    }
    return edges ? link_vertices(context, edges, count, read) : LEHR_NO_MEMORY;
}

lehr_status graph_read_colours(lehr_context *context, const char *path, int32_t colours,
                               const graph *coloured, lehr_value *values) {
    reader in;
    if (!open_file(context, path, &in)) {
        return LEHR_BAD_INPUT;
    }
    for (int32_t vertex = 0; vertex < coloured->vertex_count; vertex++) {
        values[vertex] = LEHR_UNASSIGNED;
    }
    while (next_line(&in)) {
        int32_t vertex = 0;
        int32_t colour = 0;
        if (!take_number(&in, 1, coloured->vertex_count, &vertex) ||
            !take_number(&in, 1, colours, &colour) || !take_word(&in, "")) {
            return REFUSE(&in, "expected a vertex from 1 to %d and a colour from 1 to %d",
                          coloured->vertex_count, colours);
        }
        values[vertex - 1] = colour - 1;
    }
    return LEHR_OK;
}
