/* The classes as events, with the times and rooms that they may have and the prices of those. */
#include "model.h"

static int32_t shortest_length(const instance *in, const itc_class *own) {
    int32_t shortest = INT32_MAX;
    FOR_RANGE(i, own->times) {
        const lehr_time *time = &in->times.at[in->time_prices.at[i].value];
        shortest = time->end - time->start < shortest ? time->end - time->start : shortest;
    }
    return shortest > 0 ? shortest : 1;
}

static bool draft_event(lehr_context *context, const instance *in, int32_t c, lehr_event *event) {
    const lehr_enrolments *all = &in->draft.enrolments.all;
    const lehr_section *own = &all->sections[c];
    const lehr_course *course = &all->courses[own->course];
    const char *subpart = all->components[own->component].id;
    const char *name =
        course->components.count == 1
            ? context->host->format(context, "Course %s", course->id)
            : context->host->format(context, "Course %s, subpart %s", course->id, subpart);
    const lehr_attribute listed[] = {
        {"course", course->id},
        {"subpart", subpart},
        {"parent", own->parent == NONE ? "" : all->sections[own->parent].id},
        {"component", subpart}};
    const int32_t count = sizeof listed / sizeof *listed;
    lehr_attribute *attributes = LEHR_NEW(context, lehr_attribute, count);
    if (!name || !attributes) {
        return false;
    }
    memcpy(attributes, listed, sizeof listed);
    *event = (lehr_event){.id = own->id,
                          .code = course->id,
                          .name = name,
                          .periods = shortest_length(in, &in->classes.at[c]),
                          .students = own->limit == INT32_MAX ? course->requests.count : own->limit,
                          .course = c,
                          .fixed_start = -1,
                          .fixed_room = -1,
                          .shift = "",
                          .shift_end = DAY_MINUTES + 1,
                          .attributes = {attributes, count}};
    return true;
}

static lehr_prices prices_in(const lehr_price *prices, lehr_range own) {
    return (lehr_prices){.at = own.count ? prices + own.first : NULL, .count = own.count};
}

/* Copies the values to `*space`, and moves that on. */
static lehr_indices values_of(lehr_prices prices, lehr_value **space) {
    const lehr_indices values = {*space, prices.count};
    for (int32_t i = 0; i < prices.count; i++) {
        *(*space)++ = prices.at[i].value;
    }
    return values;
}

static bool draft_places(lehr_context *context, instance *in) {
    lehr_prices *times = LEHR_NEW(context, lehr_prices, in->classes.count);
    lehr_prices *rooms = LEHR_NEW(context, lehr_prices, in->classes.count);
    possible_places *possible = LEHR_NEW(context, possible_places, in->classes.count);
    lehr_value *space =
        LEHR_NEW(context, lehr_value, in->time_prices.count + in->room_prices.count);
    if (!times || !rooms || !possible || !space) {
        return false;
    }
    for (int32_t c = 0; c < in->classes.count; c++) {
        times[c] = prices_in(in->time_prices.at, in->classes.at[c].times);
        rooms[c] = prices_in(in->room_prices.at, in->classes.at[c].rooms);
        possible[c].times = values_of(times[c], &space);
        possible[c].rooms = values_of(rooms[c], &space);
    }
    in->draft.preferences.times = times;
    in->draft.preferences.rooms = rooms;
    in->draft.possible = possible;
    return true;
}

bool draft_timetable(lehr_context *context, instance *in) {
    lehr_event *events = LEHR_NEW(context, lehr_event, in->classes.count);
    in->draft.timetable =
        (lehr_timetable){.name = in->name, .events = events, .event_count = in->classes.count};
    bool whole = events && draft_week(context, in) && draft_places(context, in) &&
                 enrolments_lay_out(context, &in->draft.enrolments, &in->draft.timetable);
    for (int32_t c = 0; whole && c < in->classes.count; c++) {
        whole = draft_event(context, in, c, &events[c]);
    }
    return whole && list_resources(context, in, events);
}
