/* Slots become minutes, and where need be in two ways. People see them spread over 24 hours, with a
 * length that is not positive as one slot. Costs go by exact ones, which keep every comparison of
 * slots as it is. */
#include "model.h"

typedef enum clock_kind { SHOWN, EXACT } clock_kind;

static int32_t minutes_of(const instance *in, clock_kind clock, int32_t slots) {
    return clock == EXACT ? slots * slot_minutes(in) : slots * DAY_MINUTES / in->slot_count;
}

static const lehr_time *convert_times(lehr_context *context, const instance *in, clock_kind clock,
                                      lehr_times slots) {
    lehr_time *times = LEHR_NEW(context, lehr_time, slots.count);
    for (int32_t i = 0; times && i < slots.count; i++) {
        const lehr_time *time = &slots.at[i];
        const int32_t end = clock == EXACT || time->end > time->start ? time->end : time->start + 1;
        times[i] = (lehr_time){.weeks = time->weeks,
                               .days = time->days,
                               .start = minutes_of(in, clock, time->start),
                               .end = minutes_of(in, clock, end)};
    }
    return times;
}

static const lehr_room *convert_rooms(lehr_context *context, const instance *in, clock_kind clock) {
    const lehr_time *closures =
        convert_times(context, in, clock, (lehr_times){in->closures.at, in->closures.count});
    lehr_room *rooms = closures ? LEHR_NEW(context, lehr_room, in->rooms.count) : NULL;
    for (int32_t r = 0; rooms && r < in->rooms.count; r++) {
        const itc_room *room = &in->rooms.at[r];
        rooms[r] = (lehr_room){.id = room->id,
                               .name = context->host->format(context, "Room %s", room->id),
                               .type = "",
                               .building = "",
                               .capacity = room->capacity,
                               .unavailable = {closures + room->closed.first, room->closed.count}};
        if (!rooms[r].name) {
            return NULL;
        }
    }
    return rooms;
}

static const int32_t *convert_travel(lehr_context *context, const instance *in, clock_kind clock) {
    const size_t count = (size_t)in->rooms.count * (size_t)in->rooms.count;
    int32_t *minutes = LEHR_NEW(context, int32_t, count);
    for (size_t i = 0; minutes && i < count; i++) {
        minutes[i] = minutes_of(in, clock, in->travel[i]);
    }
    return minutes;
}

static bool all_have_length(lehr_times times) {
    for (int32_t i = 0; i < times.count; i++) {
        if (times.at[i].end <= times.at[i].start) {
            return false;
        }
    }
    return true;
}

bool draft_week(lehr_context *context, instance *in) {
    const lehr_times times = {in->times.at, in->times.count};
    timetable_draft *draft = &in->draft;
    lehr_timetable *shown = &draft->timetable;
    shown->times = convert_times(context, in, SHOWN, times);
    shown->rooms = convert_rooms(context, in, SHOWN);
    shown->travel = convert_travel(context, in, SHOWN);
    shown->time_count = times.count;
    shown->room_count = in->rooms.count;
    shown->week_count = in->week_count;
    shown->period_minutes = slot_minutes(in);
    if (!shown->times || !shown->rooms || !shown->travel ||
        !timetable_name_days(context, draft, in->day_count, false)) {
        return false;
    }
    if (DAY_MINUTES % in->slot_count == 0 && all_have_length(times) &&
        all_have_length((lehr_times){in->closures.at, in->closures.count})) {
        return true;
    }
    draft->exact_times = convert_times(context, in, EXACT, times);
    draft->exact_rooms = convert_rooms(context, in, EXACT);
    draft->exact_travel = convert_travel(context, in, EXACT);
    return draft->exact_times && draft->exact_rooms && draft->exact_travel;
}
