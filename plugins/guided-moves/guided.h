/* What the generators of this plugin share. They decide where a chain starts and how far it may go;
 * chains/1 does the rest. */
#ifndef LEHR_GUIDED_MOVES_GUIDED_H
#define LEHR_GUIDED_MOVES_GUIDED_H

#include <lehr/chains.h>

/* The plugin's options, in order. */
enum { ONLY_WITH_LINKS };

extern const lehr_generator move_class, change_class_room, eject_classes, push_neighbours,
    rebuild_group, move_and_resection, try_any_place, resolve_student_conflict, change_sections,
    fix_class;

typedef struct guided {
    lehr_indices events; /* those that this generator starts at */
    const lehr_domain *domains;
    lehr_chains *chains;
    float *promise; /* per event: what the chains that began with it have gained of late */
} guided;

/* Each is a generator's `prepare`. It lists the events to start at, and is idle without any. */
lehr_status prepare_retimable(lehr_context *context, void **shared);
lehr_status prepare_with_rooms(lehr_context *context, void **shared);
lehr_status prepare_movable(lehr_context *context, void **shared);
lehr_status prepare_sectioned(lehr_context *context, void **shared);

lehr_status guided_create(lehr_context *context, void **self);

/* Opens the initialiser of a generator. */
#define GUIDED(prepare_callback)                                                            \
    .size = sizeof(lehr_generator), .needs = LEHR_TIMETABLE, .prepare = (prepare_callback), \
    .create = guided_create

bool is_movable(const lehr_domain *domains, int32_t event);

/* With a leaning towards those that cost, or promise most at this temperature. */
int32_t pick_event(const guided *self, const lehr_search *search);

/* A plan that moves one event to a free place at another time, and drops what the search would
 * hardly accept. The plan points at `event`. */
lehr_chain_plan plan_new_time(const lehr_search *search, const int32_t *event);
/* Lets about `most_events` move, each giving way at a random price near the temperature. */
void allow_ejections(lehr_chain_plan *plan, const lehr_search *search, int32_t most_events);
/* A plan that takes an event somewhere else at any cost, with few ejections. */
lehr_chain_plan plan_anywhere(const guided *self, const lehr_search *search, const int32_t *event);

/* Runs a chain, and learns from what it gained. */
void propose_chain(guided *self, const lehr_search *search, const lehr_chain_plan *plan,
                   lehr_move *move);

#endif
