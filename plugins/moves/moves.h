#ifndef LEHR_MOVES_MOVES_H
#define LEHR_MOVES_MOVES_H

#include <lehr/generator.h>

/* The plugin's options, in order. */
enum { AVOID_CLASHES, FOCUS_SHARE, NEIGHBOUR_SHARE };

extern const lehr_generator change_time, change_room, change_time_and_room, swap_classes,
    kempe_chain, room_chain, ejection_chain;
extern const lehr_generator fix_lecturer_conflict, fix_cohort_conflict, fix_room_conflict,
    fix_room_capacity, fix_max_daily_periods, fix_any_violation;

#endif
