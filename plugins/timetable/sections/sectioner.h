/* Chooses a student's configuration and sections in one course, within limits and parent links. It
 * works on the working solution. */
#ifndef LEHR_TIMETABLE_SECTIONER_H
#define LEHR_TIMETABLE_SECTIONER_H

#include "../search/working_solution.h"

typedef struct attended {
    tick_time time;
    lehr_value room;
    int32_t event;
} attended;

typedef struct sectioner {
    const lehr_enrolments *all;
    const section_guide *guide;
    const time_index *times;
    conflict_test test;
    const lehr_domain *domains;
    working_solution *solution;
    const lehr_value *values, *seats; /* the working solution's */
    const int32_t *sizes;

    /* The request at hand. */
    const lehr_request *request;
    int32_t first_component;
    attended *elsewhere; /* the student's events in other courses */
    int32_t elsewhere_count;
    marks is_scored;
    int32_t *scores; /* per section */
    int32_t heads;   /* how many students a section must have places for */
    int32_t full_score, nodes_left;
    bool must_differ;
    lehr_random *random; /* NULL tries the sections in their order */

    lehr_value *chosen, *best; /* per component of the course */
    int32_t *stack, depth;     /* the chosen sections */
    int32_t best_score;
    bool found;

    lehr_value *kept;     /* the best choice of a student who might give up a place */
    lehr_change *undoing; /* the seats that one change of sections has set */
    int32_t undo_count;

    /* The event in focus, and by section + 1 its conflicts with those compared so far. */
    int32_t focus_event;
    whereabouts focus;
    marks is_compared;
    int32_t *focus_conflicts;
} sectioner;

/* For a problem with enrolments. False on failure. */
bool sectioner_open(lehr_context *context, sectioner *self, working_solution *solution);

/* Whether some choice of sections has places for so many students with this request. */
bool sectioner_has_places(sectioner *self, const lehr_request *request, int32_t heads);

/* Seats the same request of `heads` students, which are `stride` requests apart, in the first
 * sections with the fewest conflicts; over a limit only if need be. */
void sectioner_enrol(sectioner *self, const lehr_request *request, int32_t heads, int32_t stride);

/* Gives a request other sections. To enter a full one it sends another student elsewhere. It does
 * nothing, and returns false, unless the conflicts grow by `allowance` at most. */
bool sectioner_change(sectioner *self, const lehr_request *request, int32_t allowance,
                      lehr_random *random, int32_t *change);

/* Chooses the event that sectioner_conflicts is about. No event may move while that is in use. */
void sectioner_focus(sectioner *self, int32_t event);

/* How many of a student's other events conflict with that one. `*rival` is the seat of one of them.
 */
int32_t sectioner_conflicts(sectioner *self, const lehr_request *request, int32_t *rival);

/* Tries to lower a student's conflicts between an event and a rival seat, in either course. */
bool sectioner_relieve(sectioner *self, const lehr_request *request, int32_t event, int32_t rival,
                       lehr_random *random, int32_t *change);

/* Seats every request that the working solution does not seat well already. */
lehr_status enrol_students(lehr_context *context, working_solution *solution);

#endif
