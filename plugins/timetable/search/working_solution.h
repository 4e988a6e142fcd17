/* The working solution: one thread's indexes of the state, on which the builder and the chains try
 * things out. Whoever changes it must restore it before the search goes on. */
#ifndef LEHR_TIMETABLE_WORKING_SOLUTION_H
#define LEHR_TIMETABLE_WORKING_SOLUTION_H

#include "../sections/shared_students.h"
#include "priced_domains.h"

/* An index, private to this plugin. */
#define WORKING_SOLUTION "timetable.working-solution"
extern const lehr_index working_solution_index;

/* Of 64 times in one room: those that the hard placement rules were asked about, and forbid. */
typedef struct pair_cell {
    uint64_t asked, barred;
} pair_cell;

typedef struct working_solution {
    const priced_domains *domains;
    occupancy *places;
    lehr_value *values; /* the events' times and rooms; those of `places` */
    rosters *seated;    /* NULL without enrolments */
    /* These two follow the search, and not what is tried out. Each is NULL unless there are such
     * students, and a rule that heeds them. */
    shared_students *cohort_students, *other_students;
    pair_cell *pair_cells;

    /* What has been changed since the last restore, each once and in that order. */
    int32_t *touched_events, *touched_seats;
    int32_t touched_event_count, touched_seat_count;
    marks touched; /* variables */
} working_solution;

/* LEHR_UNASSIGNED for both lifts the event. */
void solution_place(working_solution *solution, int32_t event, lehr_value time, lehr_value room);
void solution_seat(working_solution *solution, int32_t seat, lehr_value section);
/* Writes what has been changed into a move. */
void solution_propose(const working_solution *solution, lehr_move *move);
void solution_restore(working_solution *solution, const lehr_value *values);

#endif
