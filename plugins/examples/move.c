/* A move generator. It proposes; the constraints and the annealer decide. */
#include <lehr/plugin.h>
#include <lehr/timetable.h>

/* Without `prepare` and `create`, `self` is the context. */
static void propose(void *self, const lehr_search *search, lehr_move *move) {
    lehr_context *context = self;
    const lehr_timetable *timetable = lehr_timetable_of(context);
    if (timetable->event_count == 0) {
        return;
    }
    const int32_t event = lehr_random_below(search->random, timetable->event_count);
    const lehr_value room = lehr_room_of(search->values, event);
    const lehr_indices siblings = timetable->resources[timetable->events[event].course].events;
    for (int32_t i = 0; i < siblings.count; i++) {
        const int32_t variable = lehr_room_variable(siblings.at[i]);
        if (lehr_domain_has(&context->problem->domains[variable], room)) {
            lehr_move_set(move, variable, room);
        }
    }
}

static const lehr_generator gather_course = {
    .size = sizeof(lehr_generator),
    .name = "Gather Course",
    .help = "Puts every meeting of a course into the room of one of them",
    .needs = LEHR_TIMETABLE,
    .weight = 0.05,
    .propose = propose,
};

LEHR_PLUGIN(.name = "move", .version = "1.0", .help = "An example of a move generator",
            .generators = LEHR_LIST(lehr_generator, &gather_course));
