/* The schedules of one kind of resource, kept in order as the state changes, and as a move would
 * leave them. */
#ifndef LEHR_TIMETABLE_SCHEDULES_H
#define LEHR_TIMETABLE_SCHEDULES_H

#include <lehr/rules.h>

/* Which schedules there are; all threads share it. Each owner (a resource or a room) has one
 * schedule for each day, or one for the week. */
typedef struct schedule_layout {
    const lehr_timetable *timetable;
    lehr_kind kind;
    lehr_span span;
    bool has_rooms; /* false: meetings come without theirs, and a change of room is no change */
    bool *included; /* per resource; for rooms, per event */
    /* The rest is filled in by schedule_layout_finish. */
    lehr_indices owners;
    int32_t schedules_per_owner, schedule_count;
    int32_t max_days;             /* the most schedules of one owner that a meeting is on */
    const int32_t *first_links;   /* per event, and one more: where its links start */
    const int32_t *linked_owners; /* per link of an event to a resource: a position in `owners` */
    int32_t entry_count;          /* max_days for each link */
} schedule_layout;

lehr_status schedule_layout_finish(lehr_context *context, schedule_layout *layout);

/* One schedule's meetings, copied out for a judge. */
typedef struct schedule_copy {
    lehr_schedule schedule;
    int32_t number;
    int32_t owner;   /* the index of the resource or room */
    int32_t arrival; /* the first entry that the move brings */
    bool retimed;    /* false if the move changes only rooms here */
} schedule_copy;

typedef struct schedules {
    const schedule_layout *layout;
    struct stored_schedule *stored;
    struct entry *entries;
    struct sorted_event *sorted;
    /* The schedules that the latest move touches. */
    schedule_copy *copies;
    int32_t copy_count;
    lehr_meeting *meetings;
    int32_t *meeting_entries;
    lehr_change *changes; /* that move's changes */
    int32_t change_count;
} schedules;

lehr_status schedules_open(lehr_context *context, const schedule_layout *layout, schedules *all);
void schedules_reset(schedules *all, const lehr_value *values);

/* A schedule as it is in the present state, `values`. Valid until the next call of any of these. */
const schedule_copy *schedules_read(schedules *all, const lehr_value *values, int32_t number);

void schedules_copy_touched(schedules *all, const lehr_move *move);

/* Makes the copies for a move, unless another rule has just had that done. */
LEHR_INLINE void schedules_try(schedules *all, const lehr_move *move) {
    bool same = all->change_count == move->count;
    for (int32_t i = 0; same && i < move->count; i++) {
        same = all->changes[i].variable == move->changes[i].variable &&
               all->changes[i].to == move->changes[i].to;
    }
    if (!same) {
        schedules_copy_touched(all, move);
    }
}

void schedules_commit(schedules *all, const lehr_move *move);

#endif
