/* What formats say of an event beyond the fields of lehr_event, and how rules and moves read it. */
#ifndef LEHR_FORMATS_EVENT_FACTS_H
#define LEHR_FORMATS_EVENT_FACTS_H

#include <lehr/timetable_text.h>

/* An event has this attribute, as "yes", if it allows no room. Its empty `allowed_rooms` alone
 * would allow all. */
#define NO_ROOM_SUITS "no_room_suits"

static inline bool no_room_suits(const lehr_event *event) {
    return event->allowed_rooms.count == 0 &&
           strcmp(lehr_attribute_text(event->attributes, NO_ROOM_SUITS), "yes") == 0;
}

/* How many periods an event takes at one of its times; a part of one counts as one. Its own
 * `periods` are those of its shortest time. */
LEHR_INLINE int32_t periods_at(const lehr_timetable *timetable, const lehr_event *event,
                               const lehr_time *time) {
    const int32_t minutes = time->end - time->start - time->pause;
    const int32_t period = timetable->period_minutes;
    return period > 0 && minutes > (int64_t)event->periods * period ? (minutes - 1) / period + 1
                                                                    : event->periods;
}

/* Whether a time is a preferred one: on each of its days, it starts within one of the windows. */
static inline bool starts_within(const lehr_time *time, lehr_times windows) {
    uint32_t days = 0;
    for (int32_t i = 0; i < windows.count; i++) {
        if (windows.at[i].start <= time->start && time->start < windows.at[i].end) {
            days |= windows.at[i].days;
        }
    }
    return (time->days & ~days) == 0;
}

#endif
