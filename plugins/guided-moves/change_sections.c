#include "guided.h"

/* In a given timetable, students without a conflict keep their sections if they can. */
static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_status status = prepare_sectioned(context, shared);
    context->idle |= context->problem->given != NULL;
    return status;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const guided *own = self;
    own->chains->resection(own->chains, search, lehr_random_pick(search->random, own->events),
                           LEHR_ANY_STUDENT, move);
}

const lehr_generator change_sections = {
    GUIDED(prepare),
    .name = "Change Sections",
    .help = "Gives any student other sections or another configuration, swapping places where they "
            "are full",
    .flags = LEHR_YIELDS_NAME,
    .weight = 5,
    .propose = propose,
};
