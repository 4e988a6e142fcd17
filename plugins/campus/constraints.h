/* The model's own hard constraints judge what a file may say but no move can do. */
#ifndef CAMPUS_CONSTRAINTS_H
#define CAMPUS_CONSTRAINTS_H

#include "campus.h"

extern const lehr_constraint off_grid, known_room, every_class_once;

static inline const campus *campus_of(lehr_context *context) {
    return context->host->find(context, CAMPUS_INTERFACE);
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
