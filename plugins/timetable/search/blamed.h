#ifndef LEHR_TIMETABLE_BLAMED_H
#define LEHR_TIMETABLE_BLAMED_H

#include <lehr/blamed.h>
#include <lehr/rung.h>

extern const lehr_index blamed_by_hard_index, blamed_by_soft_index;

#endif
