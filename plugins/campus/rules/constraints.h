/* The model's own hard constraints. Most judge what a file may say but no move can do. */
#ifndef CAMPUS_CONSTRAINTS_H
#define CAMPUS_CONSTRAINTS_H

#include "../campus.h"

#include <lehr/rules.h>

extern const lehr_constraint off_grid, known_room, every_class_once, meeting_pattern, room_features,
    combined_capacity;

/* The model's `check`. */
void combined_capacity_check(lehr_context *context, lehr_report *report);

static inline const campus *campus_of(lehr_context *context) {
    return context->host->find(context, CAMPUS_INTERFACE);
}

/* Gives a constraint the university, and leaves it idle unless it concerns one of the events. */
static inline lehr_status prepare_if_any(lehr_context *context,
                                         bool (*concerns)(const campus *, int32_t), void **data) {
    const campus *university = campus_of(context);
    *data = (void *)university;
    context->idle = true;
    for (int32_t event = 0; university && context->idle && event < university->event_count;
         event++) {
        context->idle = !concerns(university, event);
    }
    return LEHR_OK;
}

static inline lehr_tally tally_of(int32_t violations) {
    return (lehr_tally){.sum = violations, .violations = violations};
}

/* On whom a violation falls that concerns no person and no room. */
static inline lehr_phrase course_subject(const campus *university, int32_t event) {
    const int32_t course = university->events[event].course;
    return lehr_subject_text(LEHR_COURSE, university->draft.timetable.resources[course].id);
}

#endif
