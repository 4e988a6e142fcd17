#include "occupancy.h"

#include "rivals.h"

#include <string.h>

/* Beyond these, keeping the tables costs more than scanning saves. */
enum { MOST_TIMES = 4096, MOST_OVERLAPS_PER_TIME = 160, MOST_CELLS = 8 << 20 };
/* Where no events share a lecturer or cohort, tables serve the rooms alone, and pay less. */
enum { MOST_OVERLAPS_FOR_ROOMS = 12 };

typedef struct layout {
    const lehr_indices *overlapping;
} layout;

static int32_t list_overlaps(const lehr_timetable *timetable, int32_t time, int32_t *list) {
    int32_t count = 0;
    for (int32_t other = 0; other < timetable->time_count; other++) {
        if (lehr_times_overlap(&timetable->times[time], &timetable->times[other])) {
            if (list) {
                list[count] = other;
            }
            count++;
        }
    }
    return count;
}

static int32_t most_overlaps_per_time(lehr_context *context, const lehr_timetable *timetable) {
    const hard_clashes *hard = context->host->find(context, HARD_CLASHES);
    for (int32_t event = 0; event < timetable->event_count; event++) {
        if (hard->rivals[event].count > 0) {
            return MOST_OVERLAPS_PER_TIME;
        }
    }
    return MOST_OVERLAPS_FOR_ROOMS;
}

static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_timetable *timetable = lehr_exact_timetable_of(context);
    if (!timetable) {
        return context->host->fail(context, LEHR_BAD_PLUGIN, "needs the interface '%s'",
                                   LEHR_TIMETABLE);
    }
    layout *tables = *shared = LEHR_NEW(context, layout, 1);
    const int32_t times = timetable->time_count;
    if (!tables || times > MOST_TIMES || (int64_t)times * timetable->room_count > MOST_CELLS) {
        return tables ? LEHR_OK : LEHR_NO_MEMORY;
    }
    const int32_t most = times * most_overlaps_per_time(context, timetable);
    int32_t total = 0;
    for (int32_t time = 0; time < times && total <= most; time++) {
        total += list_overlaps(timetable, time, NULL);
    }
    if (total > most) {
        return LEHR_OK;
    }
    lehr_indices *lists = LEHR_NEW(context, lehr_indices, times);
    int32_t *entries = LEHR_NEW(context, int32_t, total);
    if (!lists || !entries) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t time = 0; time < times; time++) {
        lists[time] = (lehr_indices){entries, list_overlaps(timetable, time, entries)};
        entries += lists[time].count;
    }
    tables->overlapping = lists;
    return LEHR_OK;
}

static bool open_bookings(lehr_context *context, occupancy *index) {
    const lehr_timetable *timetable = index->times->timetable;
    uint32_t days = 1;
    for (int32_t i = 0; i < index->times->day_set_count; i++) {
        days |= index->times->day_sets[i];
    }
    index->day_stride = LEHR_MAX_DAYS - __builtin_clz(days);
    index->room_days =
        LEHR_NEW(context, room_day, (size_t)timetable->room_count * (size_t)index->day_stride);
    index->bookings = LEHR_NEW(context, booking,
                               (size_t)timetable->event_count * (size_t)index->times->most_days);
    return index->room_days && index->bookings;
}

static void clear(occupancy *index) {
    const lehr_timetable *timetable = index->view.timetable;
    const size_t rows = index->overlapping ? (size_t)timetable->time_count : 1;
    const size_t rooms = (size_t)timetable->room_count;
    memset(index->values, 0xff, 2 * (size_t)timetable->event_count * sizeof *index->values);
    memset(index->during, index->overlapping ? 0 : 0xff,
           rows * event_words(timetable) * sizeof *index->during);
    memset(index->vacant, 0xff,
           rows * lehr_words_for(timetable->room_count + 1) * sizeof *index->vacant);
    memset(index->occupants, 0, rows * rooms * sizeof *index->occupants);
    memset(index->first_in_room, 0xff, rooms * sizeof *index->first_in_room);
    for (size_t i = 0; index->room_days && i < rooms * (size_t)index->day_stride; i++) {
        index->room_days[i] = (room_day){.first = NONE};
    }
}

static lehr_status create(lehr_context *context, void **self) {
    const lehr_timetable *timetable = lehr_exact_timetable_of(context);
    const hard_clashes *hard = context->host->find(context, HARD_CLASHES);
    const lehr_indices *overlapping = ((const layout *)context->shared)->overlapping;
    const size_t rows = overlapping ? (size_t)timetable->time_count : 1;
    const size_t room_words = lehr_words_for(timetable->room_count + 1);
    occupancy *index = *self = LEHR_NEW(context, occupancy, 1);
    if (!index) {
        return LEHR_NO_MEMORY;
    }
    *index = (occupancy){
        .times = time_index_of(context),
        .overlapping = overlapping,
        .values = LEHR_NEW(context, lehr_value, 2 * timetable->event_count),
        .during = LEHR_NEW(context, uint64_t, rows * event_words(timetable)),
        .vacant = LEHR_NEW(context, uint64_t, rows * room_words),
        .occupants = LEHR_NEW(context, lehr_occupants, rows * (size_t)timetable->room_count),
        .first_in_room = LEHR_NEW(context, int32_t, timetable->room_count),
        .next_in_room = LEHR_NEW(context, int32_t, timetable->event_count),
        .previous_in_room = LEHR_NEW(context, int32_t, timetable->event_count),
    };
    if (!index->values || !index->during || !index->vacant || !index->occupants ||
        !index->first_in_room || !index->next_in_room || !index->previous_in_room ||
        !index->times || (!overlapping && !open_bookings(context, index))) {
        return LEHR_NO_MEMORY;
    }
    index->view = (lehr_occupancy){
        .size = sizeof(lehr_occupancy),
        .rooms_exclusive = hard->rooms_exclusive,
        .timetable = timetable,
        .values = index->values,
        .rivals = hard->rivals,
        .during = index->during,
        .during_stride = overlapping ? event_words(timetable) : 0,
        .vacant = index->vacant,
        .vacant_stride = overlapping ? room_words : 0,
        .occupants = overlapping ? index->occupants : NULL,
        .room_count = timetable->room_count,
        .first_in_room = index->first_in_room,
        .next_in_room = index->next_in_room,
    };
    clear(index);
    return LEHR_OK;
}

LEHR_INLINE void flip_during(occupancy *index, int32_t event, lehr_value time) {
    const lehr_indices times = index->overlapping[time];
    const size_t stride = index->view.during_stride;
    uint64_t *column = index->during + event / 64;
    for (int32_t i = 0; i < times.count; i++) {
        column[(size_t)times.at[i] * stride] ^= lehr_bit(event);
    }
}

LEHR_INLINE void count_occupant(occupancy *index, int32_t event, lehr_value time, lehr_value room,
                                int32_t step) {
    const lehr_indices times = index->overlapping[time];
    const size_t rooms = (size_t)index->view.room_count;
    const size_t stride = index->view.vacant_stride;
    const uint64_t bit = lehr_bit(room + 1);
    for (int32_t i = 0; i < times.count; i++) {
        lehr_occupants *cell = &index->occupants[(size_t)times.at[i] * rooms + (size_t)room];
        uint64_t *word = &index->vacant[(size_t)times.at[i] * stride + (size_t)(room + 1) / 64];
        cell->count += step;
        cell->event ^= event;
        *word = (*word & ~bit) | (cell->count == 0 ? bit : 0);
    }
}

LEHR_INLINE void enter_room(occupancy *index, int32_t event, lehr_value room) {
    const int32_t next = index->first_in_room[room];
    index->next_in_room[event] = next;
    index->previous_in_room[event] = -1;
    index->first_in_room[room] = event;
    if (next >= 0) {
        index->previous_in_room[next] = event;
    }
}

LEHR_INLINE void leave_room(occupancy *index, int32_t event, lehr_value room) {
    const int32_t next = index->next_in_room[event];
    const int32_t previous = index->previous_in_room[event];
    *(previous >= 0 ? &index->next_in_room[previous] : &index->first_in_room[room]) = next;
    if (next >= 0) {
        index->previous_in_room[next] = previous;
    }
}

LEHR_INLINE void cancel_bookings(occupancy *index, int32_t event, lehr_value time,
                                 lehr_value room) {
    FOR_BITS(day, index->times->times[time].days) {
        room_day *list = &index->room_days[(size_t)room * (size_t)index->day_stride + day];
        list->probes = 0;
        for (int32_t *link = &list->first; *link != NONE;) {
            booking *booked = &index->bookings[*link];
            if (booked->event == event) {
                *link = booked->next;
            } else {
                list->probes |= booked->probes;
                link = &booked->next;
            }
        }
    }
}

LEHR_INLINE void add_bookings(occupancy *index, int32_t event, lehr_value time, lehr_value room) {
    const tick_time *when = &index->times->times[time];
    int32_t at = event * index->times->most_days;
    FOR_BITS(day, when->days) {
        room_day *list = &index->room_days[(size_t)room * (size_t)index->day_stride + day];
        index->bookings[at] = (booking){when->weeks, when->probes, when->start, when->end,
                                        when->days,  event,        list->first};
        list->first = at++;
        list->probes |= when->probes;
    }
}

/* Any of the four values, old and new, may be unassigned. */
LEHR_INLINE void relocate(occupancy *index, int32_t event, lehr_value time, lehr_value room) {
    const lehr_value old_time = lehr_time_of(index->values, event);
    const lehr_value old_room = lehr_room_of(index->values, event);
    index->values[lehr_time_variable(event)] = time;
    index->values[lehr_room_variable(event)] = room;
    if (room != old_room) {
        if (old_room != LEHR_UNASSIGNED) {
            leave_room(index, event, old_room);
        }
        if (room != LEHR_UNASSIGNED) {
            enter_room(index, event, room);
        }
    }
    if (!index->overlapping) {
        if ((old_time | old_room) >= 0) {
            cancel_bookings(index, event, old_time, old_room);
        }
        if ((time | room) >= 0) {
            add_bookings(index, event, time, room);
        }
        return;
    }
    if (old_time != LEHR_UNASSIGNED) {
        flip_during(index, event, old_time);
        if (old_room != LEHR_UNASSIGNED) {
            count_occupant(index, event, old_time, old_room, -1);
        }
    }
    if (time != LEHR_UNASSIGNED) {
        flip_during(index, event, time);
        if (room != LEHR_UNASSIGNED) {
            count_occupant(index, event, time, room, 1);
        }
    }
}

void occupancy_place(occupancy *index, int32_t event, lehr_value time, lehr_value room) {
    relocate(index, event, time, room);
}

void occupancy_reset(void *self, const lehr_value *values) {
    occupancy *index = self;
    clear(index);
    for (int32_t event = 0; event < index->view.timetable->event_count; event++) {
        occupancy_place(index, event, lehr_time_of(values, event), lehr_room_of(values, event));
    }
}

LEHR_HOT static void commit(void *self, const lehr_move *move) {
    occupancy *index = self;
    const int32_t event_count = index->view.timetable->event_count;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, event_count);
        if (event >= 0) {
            relocate(index, event, lehr_time_of(move->after, event),
                     lehr_room_of(move->after, event));
        }
    }
}

const lehr_index occupancy_index = {
    .size = sizeof(lehr_index),
    .name = LEHR_OCCUPANCY,
    .prepare = prepare,
    .create = create,
    .reset = occupancy_reset,
    .commit = commit,
};
