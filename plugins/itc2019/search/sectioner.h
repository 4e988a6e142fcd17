/* Chooses a student's config and classes in one course, within parent links. It works on the
 * board. */
#ifndef LEHR_ITC2019_SECTIONER_H
#define LEHR_ITC2019_SECTIONER_H

#include "board.h"

typedef struct attendance {
    itc_time time;
    lehr_value room;
} attendance;

typedef struct sectioner {
    const instance *in;
    board *table;

    /* The request at hand. */
    const itc_request *request;
    int32_t first_subpart;
    attendance *elsewhere; /* the student's classes in other courses */
    int32_t elsewhere_count;
    marks is_scored;
    int32_t *scores; /* by class */
    int32_t full_score, nodes_left;
    bool must_differ;
    lehr_random *random; /* NULL tries the classes in their order */

    lehr_value *chosen, *best; /* by subpart of the course */
    int32_t *stack, depth;     /* the chosen classes */
    int32_t best_score;
    bool found;

    lehr_value *kept;     /* the best choice of a student who might give up a place */
    lehr_change *undoing; /* the seats that one change of classes has set */
    int32_t undo_count;
} sectioner;

bool sectioner_open(lehr_context *context, sectioner *clerk, board *table);

/* Enrols a request in the first classes with the fewest conflicts, over a limit only if need be. */
void sectioner_enrol(sectioner *clerk, const itc_request *request);

/* Gives a request other classes. To enter a full one it sends another student elsewhere. It does
 * nothing, and returns false, unless the conflicts grow by `allowance` at most. */
bool sectioner_change(sectioner *clerk, const itc_request *request, int32_t allowance,
                      lehr_random *random, int32_t *change);

/* How many of a student's other classes clash with one that the student takes. `*rival` is the
 * seat of one of them. */
int32_t sectioner_clashes(const sectioner *clerk, const itc_request *request, int32_t c,
                          int32_t *rival);

/* Tries to rid a student of a clash between class c and a rival seat, by changing either course. */
bool sectioner_relieve(sectioner *clerk, const itc_request *request, int32_t c, int32_t rival,
                       int32_t allowance, lehr_random *random, int32_t *change);

#endif
