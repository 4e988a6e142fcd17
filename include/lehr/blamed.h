/* Since 1.1. Two indexes of the items that violations named lately. Asking the search is slow, so
 * one answer serves many proposals, and all of a thread's generators. The plugin `timetable` has
 * them. */
#ifndef LEHR_BLAMED_H
#define LEHR_BLAMED_H

#include <lehr/generator.h>

#define LEHR_BLAMED_BY_HARD "blamed-by-hard/1"
#define LEHR_BLAMED_BY_SOFT "blamed-by-soft/1"

/* One thread's instance, which the host owns. */
typedef struct lehr_blamed lehr_blamed;
struct lehr_blamed {
    uint32_t size;
    /* In `propose` only. One of the items at random, or -1 if there is none. It cannot fail. */
    int32_t (*pick)(const lehr_blamed *blamed, const lehr_search *search);
};

#endif
