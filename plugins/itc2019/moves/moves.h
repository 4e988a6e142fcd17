/* The moves of the format, and what their files share. */
#ifndef LEHR_ITC2019_MOVES_H
#define LEHR_ITC2019_MOVES_H

#include "../search/chain.h"
#include "../search/sectioner.h"

extern const lehr_generator move_class, change_class_room, eject_classes, push_neighbours,
    rebuild_group, move_and_resection, try_any_place, resolve_student_conflict, change_sections,
    fix_class;

typedef struct mover {
    const menu *offers;
    board *table;
    const classmates *mates;
    chain classes;
    sectioner students;
    float *promise; /* by class: what the chains that began with it have gained of late */
} mover;

bool mover_open(lehr_context *context, mover *self);
lehr_status mover_create(lehr_context *context, void **self);

bool has_retimable_class(void *self, const lehr_search *search);
bool has_sectioning(void *self, const lehr_search *search);

/* One of a list, with a leaning towards those that cost, or promise most at this temperature. */
int32_t pick_class(const mover *self, const lehr_search *search, lehr_indices classes);

/* A plan that moves one class to a free place at another time, and drops what the search would
 * hardly accept. */
chain_plan plan_new_time(const mover *self, const lehr_search *search, int32_t c);
/* Lets about `most_classes` move, each giving way at a random price near the temperature. */
void allow_ejections(chain_plan *plan, const lehr_search *search, int32_t most_classes);
/* A plan that takes a class somewhere else at any cost, with few ejections. */
chain_plan plan_anywhere(const mover *self, const lehr_search *search, int32_t c);

/* Ends a chain that has been run, and proposes it if all were placed within the plan's slack. */
void conclude_chain(mover *self, bool placed, const chain_plan *plan, lehr_move *move);
/* Runs and concludes a chain from one class. */
void propose_chain(mover *self, const lehr_search *search, int32_t c, const chain_plan *plan,
                   lehr_move *move);
/* Proposes what sectioner_change finds, unless it does nothing but scatter students. */
void propose_sections(mover *self, const lehr_search *search, const itc_request *request,
                      int32_t allowance, lehr_move *move);

#endif
