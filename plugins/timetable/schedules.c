/* A schedule is a linked list of entries in the order of its meetings, so that none can overflow.
 */
#include "schedules.h"

#include "judging.h"

#include <stdlib.h>

typedef struct stored_schedule {
    int32_t first, count;
    int32_t copy; /* means something only if that copy names this schedule */
} stored_schedule;

typedef struct entry {
    int32_t event, next, next_arrival;
} entry;

typedef struct sorted_event {
    int64_t rank;
    int32_t event;
} sorted_event;

lehr_status schedules_open(lehr_context *context, const schedule_layout *layout, schedules *all) {
    const int32_t event_count = layout->timetable->event_count;
    *all = (schedules){.layout = layout,
                       .stored = LEHR_NEW(context, stored_schedule, layout->schedule_count),
                       .entries = LEHR_NEW(context, entry, layout->entry_count),
                       .sorted = LEHR_NEW(context, sorted_event, event_count),
                       .copies = LEHR_NEW(context, schedule_copy, layout->schedule_count),
                       .meetings = LEHR_NEW(context, lehr_meeting, layout->entry_count + 1),
                       .meeting_entries = LEHR_NEW(context, int32_t, layout->entry_count + 1),
                       .changes = LEHR_NEW(context, lehr_change, context->problem->variable_count),
                       .change_count = NONE};
    if (!all->stored || !all->entries || !all->sorted || !all->copies || !all->meetings ||
        !all->meeting_entries || !all->changes) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t event = 0; event < event_count; event++) {
        for (int32_t i = layout->first_links[event] * layout->max_days;
             i < layout->first_links[event + 1] * layout->max_days; i++) {
            all->entries[i].event = event;
        }
    }
    return LEHR_OK;
}

/* The schedules that an event is on, as bits that count from its owner's first schedule. */
LEHR_INLINE uint32_t days_of(const schedule_layout *layout, const lehr_value *values,
                             int32_t event) {
    const lehr_value time = lehr_time_of(values, event);
    if (time == LEHR_UNASSIGNED ||
        (layout->kind == LEHR_ROOM && lehr_room_of(values, event) == LEHR_UNASSIGNED)) {
        return 0;
    }
    const uint32_t week = UINT32_MAX >> (LEHR_MAX_DAYS - layout->timetable->day_count);
    const uint32_t days = layout->timetable->times[time].days & week;
    return layout->span == LEHR_EACH_DAY ? days : days != 0;
}

LEHR_INLINE int32_t owner_of(const schedule_layout *layout, const lehr_value *values, int32_t event,
                             int32_t link) {
    return layout->kind == LEHR_ROOM ? lehr_room_of(values, event) : layout->linked_owners[link];
}

static int compare_latest_first(const void *left, const void *right) {
    const sorted_event *a = left;
    const sorted_event *b = right;
    return a->rank != b->rank ? (a->rank < b->rank ? 1 : -1) : b->event - a->event;
}

void schedules_reset(schedules *all, const lehr_value *values) {
    const schedule_layout *layout = all->layout;
    size_t count = 0;
    for (int32_t event = 0; event < layout->timetable->event_count; event++) {
        if (layout->first_links[event] < layout->first_links[event + 1] &&
            days_of(layout, values, event)) {
            const lehr_time *time = &layout->timetable->times[lehr_time_of(values, event)];
            all->sorted[count++] = (sorted_event){time_rank(layout->span, time), event};
        }
    }
    qsort(all->sorted, count, sizeof *all->sorted, compare_latest_first);
    memset(all->stored, 0, (size_t)layout->schedule_count * sizeof *all->stored);
    for (size_t i = 0; i < count; i++) {
        const int32_t event = all->sorted[i].event;
        for (int32_t link = layout->first_links[event]; link < layout->first_links[event + 1];
             link++) {
            const int32_t owner = owner_of(layout, values, event, link);
            int32_t at = link * layout->max_days;
            for (uint32_t days = days_of(layout, values, event); days; days &= days - 1, at++) {
                stored_schedule *list =
                    &all->stored[owner * layout->schedules_per_owner + lehr_lowest_bit(days)];
                all->entries[at].next = list->first;
                list->first = at;
                list->count++;
            }
        }
    }
    all->change_count = NONE;
}

LEHR_INLINE schedule_copy *copy_for(schedules *all, int32_t position, int32_t day) {
    const schedule_layout *layout = all->layout;
    const int32_t index = position * layout->schedules_per_owner + day;
    stored_schedule *list = &all->stored[index];
    if (list->copy < all->copy_count && all->copies[list->copy].number == index) {
        return &all->copies[list->copy];
    }
    const int32_t owner = layout->owners.at[position];
    const bool is_room = layout->kind == LEHR_ROOM;
    list->copy = all->copy_count++;
    schedule_copy *fresh = &all->copies[list->copy];
    fresh->schedule.resource = is_room ? NULL : &layout->timetable->resources[owner];
    fresh->schedule.room = is_room ? &layout->timetable->rooms[owner] : NULL;
    fresh->schedule.day = layout->span == LEHR_EACH_DAY ? day : -1;
    fresh->number = index;
    fresh->owner = owner;
    fresh->arrival = NONE;
    fresh->retimed = false;
    return fresh;
}

LEHR_INLINE void note_moved_event(schedules *all, const lehr_move *move, int32_t event) {
    const schedule_layout *layout = all->layout;
    const bool retimed = layout->kind == LEHR_ROOM ||
                         lehr_time_of(move->before, event) != lehr_time_of(move->after, event);
    for (int32_t link = layout->first_links[event]; link < layout->first_links[event + 1]; link++) {
        const int32_t left = owner_of(layout, move->before, event, link);
        for (uint32_t days = days_of(layout, move->before, event); days; days &= days - 1) {
            copy_for(all, left, lehr_lowest_bit(days))->retimed |= retimed;
        }
        const int32_t joined = owner_of(layout, move->after, event, link);
        int32_t at = link * layout->max_days;
        for (uint32_t days = days_of(layout, move->after, event); days; days &= days - 1, at++) {
            schedule_copy *target = copy_for(all, joined, lehr_lowest_bit(days));
            target->retimed |= retimed;
            all->entries[at].next_arrival = target->arrival;
            target->arrival = at;
        }
    }
}

LEHR_INLINE lehr_meeting meeting_in(const schedule_layout *layout, const lehr_value *values,
                                    int32_t event) {
    return meeting_at(layout->timetable, event, lehr_time_of(values, event),
                      layout->has_rooms ? lehr_room_of(values, event) : LEHR_UNASSIGNED);
}

/* Copies the meetings that stay, then sorts those in that arrive. Gives where the next copy goes.
 */
LEHR_INLINE int32_t fill_copy(schedules *all, schedule_copy *target, const lehr_value *before,
                              const lehr_value *after, int32_t offset) {
    const schedule_layout *layout = all->layout;
    lehr_meeting *meetings = all->meetings + offset;
    int32_t *meeting_entries = all->meeting_entries + offset;
    const stored_schedule list = all->stored[target->number];
    int32_t count = 0;
    for (int32_t i = 0, at = list.first; i < list.count; i++, at = all->entries[at].next) {
        const int32_t event = all->entries[at].event;
        meetings[count] = meeting_in(layout, before, event);
        meeting_entries[count] = at;
        count += (lehr_time_of(before, event) == lehr_time_of(after, event)) &
                 (!layout->has_rooms || lehr_room_of(before, event) == lehr_room_of(after, event));
    }
    for (int32_t at = target->arrival; at != NONE; at = all->entries[at].next_arrival) {
        const lehr_meeting arriving = meeting_in(layout, after, all->entries[at].event);
        int32_t place = count++;
        for (; place > 0 && meeting_comes_before(layout->span, &arriving, &meetings[place - 1]);
             place--) {
            meetings[place] = meetings[place - 1];
            meeting_entries[place] = meeting_entries[place - 1];
        }
        meetings[place] = arriving;
        meeting_entries[place] = at;
    }
    target->schedule.meetings = meetings;
    target->schedule.count = count;
    return offset + count;
}

const schedule_copy *schedules_read(schedules *all, const lehr_value *values, int32_t index) {
    const int32_t schedules_per_owner = all->layout->schedules_per_owner;
    all->change_count = NONE;
    all->copy_count = 0;
    schedule_copy *target = copy_for(all, index / schedules_per_owner, index % schedules_per_owner);
    fill_copy(all, target, values, values, 0);
    return target;
}

LEHR_HOT void schedules_copy_touched(schedules *all, const lehr_move *move) {
    const schedule_layout *layout = all->layout;
    all->copy_count = 0;
    all->change_count = move->count;
    for (int32_t i = 0; i < move->count; i++) {
        all->changes[i] = move->changes[i];
        if (layout->has_rooms || !(move->changes[i].variable & 1)) {
            const int32_t event = lehr_moved_event(move, i, layout->timetable->event_count);
            if (event >= 0) {
                note_moved_event(all, move, event);
            }
        }
    }
    int32_t offset = 0;
    for (int32_t i = 0; i < all->copy_count; i++) {
        offset = fill_copy(all, &all->copies[i], move->before, move->after, offset);
    }
}

void schedules_commit(schedules *all, const lehr_move *move) {
    schedules_try(all, move);
    const int32_t *meeting_entries = all->meeting_entries;
    for (const schedule_copy *done = all->copies; done < all->copies + all->copy_count; done++) {
        stored_schedule *list = &all->stored[done->number];
        list->count = done->schedule.count;
        int32_t *next = &list->first;
        for (int32_t i = 0; i < list->count; i++) {
            *next = *meeting_entries++;
            next = &all->entries[*next].next;
        }
    }
    all->change_count = NONE;
}
