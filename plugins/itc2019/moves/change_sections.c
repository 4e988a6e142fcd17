#include "moves.h"

/* In a given timetable, students without a conflict keep their sections if they can. */
static bool applies(void *self, const lehr_search *search) {
    return has_sectioning(self, search) && !((const mover *)self)->offers->starts_from_given;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    const int32_t c = lehr_random_pick(search->random, own->offers->sectioned);
    roll_call call = board_roll_call(own->table, c, search->random);
    const itc_request *request = board_call_next(own->table, &call);
    if (request) {
        propose_sections(own, search, request, 0, move);
    }
}

const lehr_generator change_sections = {
    .size = sizeof(lehr_generator),
    .name = "Change Sections",
    .help =
        "Gives any student other sections or another config, swapping places where they are full",
    .needs = ITC_INSTANCE,
    .weight = 5,
    .create = mover_create,
    .applies = applies,
    .propose = propose,
};
