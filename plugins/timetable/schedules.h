/* The schedules of one kind of resource, kept in order as the state changes, and as a move would
 * leave them. */
#ifndef LEHR_TIMETABLE_SCHEDULES_H
#define LEHR_TIMETABLE_SCHEDULES_H

#include <lehr/rules.h>

/* Which schedules there are; all threads share it. Each owner (a resource or a room) has one sheet
 * for each day, or one for the week. */
typedef struct schedule_layout {
    const lehr_timetable *timetable;
    lehr_kind kind;
    lehr_span span;
    bool has_rooms; /* false: meetings come without theirs, and a change of room is no change */
    bool *included; /* per resource; for rooms, per event */
    /* The rest is filled in by schedule_layout_finish. */
    lehr_indices owners;
    int32_t sheets_per_owner, sheet_count;
    int32_t max_days;           /* the most sheets of one owner that a meeting is on */
    const int32_t *first_ties;  /* per event, and one more: where its ties start */
    const int32_t *tied_owners; /* per tie of an event to a resource: a position in `owners` */
    int32_t entry_count;        /* max_days for each tie */
} schedule_layout;

lehr_status schedule_layout_finish(lehr_context *context, schedule_layout *layout);

/* One sheet's meetings, copied out for a judge. */
typedef struct draft {
    lehr_schedule schedule;
    int32_t sheet;
    int32_t owner;   /* the index of the resource or room */
    int32_t arrival; /* the first entry that the move brings */
    bool retimed;    /* false if the move changes only rooms here */
} draft;

typedef struct schedules {
    const schedule_layout *layout;
    struct sheet *sheets;
    struct entry *entries;
    struct sorted_event *sorted;
    /* The sheets that the latest move touches. */
    draft *drafts;
    int32_t draft_count;
    lehr_meeting *meetings;
    int32_t *meeting_entries;
    lehr_change *drafted; /* that move's changes */
    int32_t drafted_count;
} schedules;

lehr_status schedules_open(lehr_context *context, const schedule_layout *layout, schedules *all);
void schedules_reset(schedules *all, const lehr_value *values);

/* A sheet as it is in the present state, `values`. Valid until the next call of any of these. */
const draft *schedules_read(schedules *all, const lehr_value *values, int32_t sheet);

void schedules_draft(schedules *all, const lehr_move *move);

/* Makes the drafts for a move, unless another rule has just had that done. */
LEHR_INLINE void schedules_try(schedules *all, const lehr_move *move) {
    bool same = all->drafted_count == move->count;
    for (int32_t i = 0; same && i < move->count; i++) {
        same = all->drafted[i].variable == move->changes[i].variable &&
               all->drafted[i].to == move->changes[i].to;
    }
    if (!same) {
        schedules_draft(all, move);
    }
}

void schedules_commit(schedules *all, const lehr_move *move);

#endif
