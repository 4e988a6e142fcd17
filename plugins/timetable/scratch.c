#include "scratch.h"

#include "plugins/collections/list.h"

static lehr_status create(lehr_context *context, void **self) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const int32_t events = timetable->event_count;
    scratch_space *spare = *self = LEHR_NEW(context, scratch_space, 1);
    if (!spare) {
        return LEHR_NO_MEMORY;
    }
    *spare = (scratch_space){
        .meetings = LEHR_NEW(context, lehr_meeting, events),
        .of_a_week = LEHR_NEW(context, lehr_meeting, events),
        .events = LEHR_NEW(context, int32_t, events),
        .found = LEHR_NEW(context, int32_t, events + 1),
        .per_event = LEHR_NEW(context, int32_t, events),
        .zeros = LEHR_NEW(context, int32_t, events),
        .last_in_room = LEHR_NEW(context, int32_t, timetable->room_count),
        .values = LEHR_NEW(context, lehr_value, context->problem->variable_count),
        .reporters = context->host->alloc(context, (size_t)events, sizeof *spare->reporters)};
    return spare->meetings && spare->of_a_week && spare->events && spare->found &&
                   spare->per_event && spare->zeros && spare->last_in_room && spare->values &&
                   spare->reporters
               ? LEHR_OK
               : LEHR_NO_MEMORY;
}

const int32_t *scratch_link_by_room(scratch_space *spare, lehr_indices events,
                                    const lehr_value *values) {
    for (int32_t i = 0; i < events.count; i++) {
        const lehr_value room = lehr_room_of(values, events.at[i]);
        if (room != LEHR_UNASSIGNED) {
            spare->last_in_room[room] = NONE;
        }
    }
    for (int32_t i = 0; i < events.count; i++) {
        const int32_t event = events.at[i];
        const lehr_value room = lehr_room_of(values, event);
        spare->per_event[event] = NONE;
        if (room != LEHR_UNASSIGNED) {
            spare->per_event[event] = spare->last_in_room[room];
            spare->last_in_room[room] = event;
        }
    }
    return spare->per_event;
}

const lehr_index scratch_index = {.size = sizeof(lehr_index), .name = SCRATCH, .create = create};
