#include "guided.h"

enum { EVENTS_TRIED = 16 };

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const guided *own = self;
    for (int32_t i = 0; i < EVENTS_TRIED; i++) {
        const int32_t event = lehr_random_pick(search->random, own->events);
        if (own->chains->has_conflicts(own->chains, event)) {
            own->chains->resection(own->chains, search, event, LEHR_STUDENT_IN_CONFLICT, move);
            return;
        }
    }
}

const lehr_generator resolve_student_conflict = {
    GUIDED(prepare_sectioned),
    .name = "Resolve Student Conflict",
    .help = "Gives a student with a conflict other sections, swapping places where they are full",
    .flags = LEHR_YIELDS_NAME,
    .weight = 10,
    .propose = propose,
};
