/* The problem file and the solution file. */
#ifndef LEHR_ITC2019_FILES_H
#define LEHR_ITC2019_FILES_H

#include "../instance.h"
#include "plugins/collections/catalogue.h"
#include "xml.h"

#include <lehr/model.h>

/* The ids of a problem. An entry's meaning is the index of what it names. */
typedef struct problem_ids {
    catalogue rooms, courses, classes, students;
} problem_ids;

typedef struct journey {
    int32_t from, to, slots;
} journey;

/* A problem while it is read. Until resolve_references, whatever refers to a room, a class or a
 * course holds the number of its id, since a file may name a thing before it defines it. */
typedef struct problem_draft {
    instance *in;
    problem_ids *ids;
    catalogue times;
    LIST(journey) journeys;
    bool has_weights, class_needs_room;
} problem_draft;

lehr_status read_problem(lehr_context *context, const char *path, instance *in, problem_ids *ids);
void resolve_references(xml_reader *xml, problem_draft *draft);

/* Fills in what the draft has of a solution. */
lehr_status read_solution(lehr_context *context, const lehr_source *source, instance *in,
                          const problem_ids *ids);
lehr_status write_solution(lehr_context *context, const lehr_value *values, FILE *stream);

#endif
