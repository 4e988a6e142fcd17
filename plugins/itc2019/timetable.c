/* The problem as timetable/1 shows it to general rules, moves and exporters. */
#include "model.h"

static int32_t minutes_of(const instance *in, int32_t slots) {
    return slots * MINUTES_PER_DAY / in->slot_count;
}

/* A length that is not positive is shown as one slot. */
static const lehr_time *show_times(lehr_context *context, const instance *in, const itc_time *times,
                                   int32_t count) {
    lehr_time *shown = LEHR_NEW(context, lehr_time, count);
    for (int32_t i = 0; shown && i < count; i++) {
        const itc_time *time = &times[i];
        const int32_t end = time->end > time->start ? time->end : time->start + 1;
        shown[i] = (lehr_time){.weeks = time->weeks,
                               .days = time->days,
                               .start = minutes_of(in, time->start),
                               .end = minutes_of(in, end)};
    }
    return shown;
}

static const lehr_day *show_days(lehr_context *context, const instance *in) {
    static const char *const names[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                        "Friday", "Saturday", "Sunday"};
    lehr_day *days = LEHR_NEW(context, lehr_day, in->day_count);
    for (int32_t d = 0; days && d < in->day_count; d++) {
        const char *name = names[d % 7];
        days[d].weekday = d % 7;
        days[d].name = d < 7 ? name : context->host->format(context, "%s %d", name, d / 7 + 1);
        if (!days[d].name) {
            return NULL;
        }
    }
    return days;
}

static const lehr_room *show_rooms(lehr_context *context, const instance *in) {
    const lehr_time *closures = show_times(context, in, in->closures.at, in->closures.count);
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

static const int32_t *show_travel(lehr_context *context, const instance *in) {
    const size_t side = (size_t)in->rooms.count;
    int32_t *minutes = LEHR_NEW(context, int32_t, side * side);
    for (size_t i = 0; minutes && i < side * side; i++) {
        minutes[i] = minutes_of(in, travel_from(in, (int32_t)(i / side))[i % side]);
    }
    return minutes;
}

static lehr_indices show_starts(lehr_context *context, const instance *in) {
    bool used[MINUTES_PER_DAY + 1] = {false};
    for (int32_t t = 0; t < in->time_count; t++) {
        used[in->times[t].start] = true;
    }
    int32_t *starts = LEHR_NEW(context, int32_t, in->slot_count + 1);
    int32_t count = 0;
    for (int32_t slot = 0; starts && slot <= in->slot_count; slot++) {
        if (used[slot]) {
            starts[count++] = minutes_of(in, slot);
        }
    }
    return (lehr_indices){starts, count};
}

static int32_t shortest_length(const instance *in, const itc_class *own) {
    int32_t shortest = INT32_MAX;
    FOR_RANGE(i, own->times) {
        const itc_time *time = &in->times[in->time_offers.at[i].value];
        shortest = time->end - time->start < shortest ? time->end - time->start : shortest;
    }
    return shortest > 0 ? shortest : 1;
}

static bool show_class(lehr_context *context, const instance *in, int32_t c, lehr_event *event) {
    const itc_class *own = &in->classes.at[c];
    const itc_course *course = &in->courses.at[own->course];
    const char *subpart = in->subparts.at[own->subpart].id;
    const char *name =
        course->subparts.count == 1
            ? context->host->format(context, "Course %s", course->id)
            : context->host->format(context, "Course %s, subpart %s", course->id, subpart);
    lehr_attribute *attributes = LEHR_NEW(context, lehr_attribute, 3);
    if (!name || !attributes) {
        return false;
    }
    attributes[0] = (lehr_attribute){"course", course->id};
    attributes[1] = (lehr_attribute){"subpart", subpart};
    attributes[2] =
        (lehr_attribute){"parent", own->parent == NONE ? "" : in->classes.at[own->parent].id};
    *event = (lehr_event){.id = own->id,
                          .code = course->id,
                          .name = name,
                          .periods = shortest_length(in, own),
                          .students = own->limit == INT32_MAX ? course->requests.count : own->limit,
                          .fixed_start = -1,
                          .fixed_room = -1,
                          .shift = "",
                          .shift_end = MINUTES_PER_DAY + 1,
                          .attributes = {attributes, 3}};
    return true;
}

lehr_status publish_timetable(lehr_context *context, instance *in) {
    lehr_event *events = LEHR_NEW(context, lehr_event, in->classes.count);
    lehr_timetable *shown = &in->timetable;
    *shown = (lehr_timetable){.size = sizeof *shown,
                              .name = in->name,
                              .events = events,
                              .times = show_times(context, in, in->times, in->time_count),
                              .rooms = show_rooms(context, in),
                              .days = show_days(context, in),
                              .event_count = in->classes.count,
                              .time_count = in->time_count,
                              .room_count = in->rooms.count,
                              .day_count = in->day_count,
                              .week_count = in->week_count,
                              .period_minutes = minutes_of(in, 1),
                              .starts = show_starts(context, in),
                              .travel = show_travel(context, in)};
    bool whole =
        events && shown->times && shown->rooms && shown->days && shown->starts.at && shown->travel;
    for (int32_t c = 0; whole && c < in->classes.count; c++) {
        whole = show_class(context, in, c, &events[c]);
    }
    return whole && list_resources(context, in, events)
               ? context->host->publish(context, LEHR_TIMETABLE, shown)
               : LEHR_NO_MEMORY;
}
