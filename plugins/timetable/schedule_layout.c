#include "schedules.h"

/* The position of each resource among the owners, or -1. */
static const int32_t *list_owners(lehr_context *context, schedule_layout *layout) {
    const lehr_timetable *timetable = layout->timetable;
    const bool of_rooms = layout->kind == LEHR_ROOM;
    const int32_t candidates = of_rooms ? timetable->room_count : timetable->resource_count;
    int32_t *owners = LEHR_NEW(context, int32_t, candidates);
    int32_t *positions = LEHR_NEW(context, int32_t, candidates);
    if (!owners || !positions) {
        return NULL;
    }
    int32_t count = 0;
    for (int32_t i = 0; i < candidates; i++) {
        owners[count] = i;
        positions[i] = of_rooms || layout->included[i] ? count++ : -1;
    }
    layout->owners = (lehr_indices){owners, count};
    return positions;
}

/* An event has one link to whichever room it is in. */
static lehr_status list_links(lehr_context *context, schedule_layout *layout,
                              const int32_t *positions) {
    const lehr_timetable *timetable = layout->timetable;
    size_t most_links = 0;
    for (int32_t event = 0; event < timetable->event_count; event++) {
        most_links += (size_t)timetable->events[event].resources.count + 1;
    }
    int32_t *first_links = LEHR_NEW(context, int32_t, timetable->event_count + 1);
    int32_t *linked_owners = LEHR_NEW(context, int32_t, most_links);
    if (!first_links || !linked_owners) {
        return LEHR_NO_MEMORY;
    }
    int32_t count = 0;
    for (int32_t event = 0; event < timetable->event_count; event++) {
        const lehr_indices resources = timetable->events[event].resources;
        if (layout->kind == LEHR_ROOM) {
            count += layout->included[event];
        }
        for (int32_t i = 0; layout->kind != LEHR_ROOM && i < resources.count; i++) {
            if (positions[resources.at[i]] >= 0 &&
                !lehr_indices_have((lehr_indices){resources.at, i}, resources.at[i])) {
                linked_owners[count++] = positions[resources.at[i]];
            }
        }
        first_links[event + 1] = count;
    }
    layout->first_links = first_links;
    layout->linked_owners = linked_owners;
    return LEHR_OK;
}

lehr_status schedule_layout_finish(lehr_context *context, schedule_layout *layout) {
    const lehr_timetable *timetable = layout->timetable;
    const int32_t *positions = list_owners(context, layout);
    if (!positions || list_links(context, layout, positions) != LEHR_OK) {
        return LEHR_NO_MEMORY;
    }
    const bool by_day = layout->span == LEHR_EACH_DAY;
    layout->max_days = 1;
    for (int32_t time = 0; by_day && time < timetable->time_count; time++) {
        const int32_t days = lehr_bit_count(timetable->times[time].days);
        layout->max_days = days > layout->max_days ? days : layout->max_days;
    }
    layout->schedules_per_owner = by_day ? timetable->day_count : 1;
    if (__builtin_mul_overflow(layout->owners.count, layout->schedules_per_owner,
                               &layout->schedule_count) ||
        __builtin_mul_overflow(layout->first_links[timetable->event_count], layout->max_days,
                               &layout->entry_count)) {
        return context->host->fail(context, LEHR_NO_MEMORY, "too many schedules to keep");
    }
    return LEHR_OK;
}
