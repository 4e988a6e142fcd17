/* Signatures of where the events are. They differ in what tells two events apart. */
#include "signatures.h"

#include <lehr/timetable.h>

typedef struct hasher {
    int32_t event_count;
    int32_t *identities;
} hasher;

static lehr_status prepare(lehr_context *context, void **shared, bool by_course) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    hasher *made = *shared = LEHR_NEW(context, hasher, 1);
    int32_t *identities = LEHR_NEW(context, int32_t, timetable->event_count);
    if (!made || !identities) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        identities[event] = by_course ? timetable->events[event].course : event;
    }
    *made = (hasher){timetable->event_count, identities};
    return LEHR_OK;
}

static lehr_status prepare_by_event(lehr_context *context, void **shared) {
    return prepare(context, shared, false);
}

static lehr_status prepare_by_course(lehr_context *context, void **shared) {
    return prepare(context, shared, true);
}

static uint64_t hash_event(const hasher *self, const lehr_value *values, int32_t event) {
    return lehr_mix(lehr_hash_pair(self->identities[event], lehr_time_of(values, event)) +
                    (uint32_t)lehr_room_of(values, event));
}

static bool compute(void *self, const lehr_value *values, uint64_t *signature) {
    const hasher *own = self;
    *signature = 0;
    for (int32_t event = 0; event < own->event_count; event++) {
        *signature += hash_event(own, values, event);
    }
    return true;
}

static bool update(void *self, const lehr_move *move, uint64_t *signature) {
    const hasher *own = self;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, own->event_count);
        if (event >= 0) {
            *signature +=
                hash_event(own, move->after, event) - hash_event(own, move->before, event);
        }
    }
    return true;
}

const lehr_signature placement_signature = {
    .size = sizeof(lehr_signature),
    .name = "Placement",
    .help = "Each event's time and room",
    .needs = LEHR_TIMETABLE,
    .prepare = prepare_by_event,
    .compute = compute,
    .update = update,
};

const lehr_signature interchangeable_signature = {
    .size = sizeof(lehr_signature),
    .name = "Interchangeable Meetings",
    .help = "Each course's times and rooms, whichever of its meetings has them",
    .needs = LEHR_TIMETABLE,
    .prepare = prepare_by_course,
    .compute = compute,
    .update = update,
};
