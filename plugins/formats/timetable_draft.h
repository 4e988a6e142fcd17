/* The one way from a format to the search. A model's `load` fills in a draft with what its input
 * says, and publishes it. The draft and all that it points to must last as long as the problem.
 * Whatever gives false or a bad status has recorded why. */
#ifndef LEHR_FORMATS_TIMETABLE_DRAFT_H
#define LEHR_FORMATS_TIMETABLE_DRAFT_H

#include "enrolment_draft.h"

#include <lehr/preferences.h>

/* The values that the search may give an event, ascending. Without rooms, it needs none. */
typedef struct possible_places {
    lehr_indices times, rooms;
} possible_places;

/* All zero is empty. */
typedef struct timetable_draft {
    /* The reader fills in all but `size` and `resources`. If it leaves `starts` empty, they are
     * those of the times; a `week_count` of 0 becomes 1. */
    lehr_timetable timetable;
    lehr_resource *resources;        /* their `events` are made from the events' `resources` */
    const possible_places *possible; /* per event; NULL allows every time and every room */
    /* Optional, per seat from the first on: its values, ascending. An empty list allows all the
     * sections of its component. */
    const lehr_indices *possible_sections;

    lehr_preferences preferences; /* published if it has `times` or `rooms`; `size` is filled in */
    enrolment_draft enrolments;   /* published if it has a course */

    /* If there are exact times, the exact timetable is published. Rooms and travel that are NULL
     * are those of `timetable`. */
    const lehr_time *exact_times;
    const lehr_room *exact_rooms;
    const int32_t *exact_travel;

    /* Per variable, what a solution says; NULL without one. See timetable_open_solution. */
    lehr_value *given;
    bool *pinned;
} timetable_draft;

/* Gives the timetable `count` days from Monday on. Beyond seven they are "Monday 2" and so on, and
 * with `number_first_week` the first seven are then "Monday 1" and so on. */
bool timetable_name_days(lehr_context *context, timetable_draft *draft, int32_t count,
                         bool number_first_week);

/* Makes the starts those of the times, for a reader that needs them before it publishes. */
bool timetable_list_starts(lehr_context *context, timetable_draft *draft);

/* Makes `given`, all unassigned, and `with_pins` also `pinned`, all false. From here on the number
 * of events, the courses and the students must not change; times and rooms may still be added. */
bool timetable_open_solution(lehr_context *context, timetable_draft *draft, bool with_pins);

/* Completes the draft, declares its variables in `problem`, and publishes its interfaces. */
lehr_status timetable_publish(lehr_context *context, timetable_draft *draft, lehr_problem *problem);

#endif
