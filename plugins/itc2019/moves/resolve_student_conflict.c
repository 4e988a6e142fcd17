#include "moves.h"

enum { CLASSES_TRIED = 16 };

static int32_t class_with_conflict(const mover *own, lehr_random *random) {
    for (int32_t i = 0; i < CLASSES_TRIED; i++) {
        const int32_t c = lehr_random_pick(random, own->offers->sectioned);
        if (own->mates->conflicts[c] > 0) {
            return c;
        }
    }
    return NONE;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    const int32_t c = class_with_conflict(own, search->random);
    if (c == NONE) {
        return;
    }
    roll_call call = board_roll_call(own->table, c, search->random);
    for (const itc_request *request; (request = board_call_next(own->table, &call));) {
        int32_t rival = NONE;
        if (sectioner_clashes(&own->students, request, c, &rival) > 0) {
            /* A student with a given timetable changes section only for the better. */
            propose_sections(own, search, request, own->offers->starts_from_given ? -1 : 0, move);
            return;
        }
    }
}

const lehr_generator resolve_student_conflict = {
    .size = sizeof(lehr_generator),
    .name = "Resolve Student Conflict",
    .help = "Gives a student with a conflict other sections, swapping places where they are full",
    .needs = ITC_INSTANCE,
    .weight = 10,
    .create = mover_create,
    .applies = has_sectioning,
    .propose = propose,
};
