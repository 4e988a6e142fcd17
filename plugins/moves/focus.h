/* Late in a search few classes cost anything, and moves gain most where those are. */
#ifndef LEHR_MOVES_FOCUS_H
#define LEHR_MOVES_FOCUS_H

#include <lehr/generator.h>
#include <lehr/rung.h>

enum { FOCUS_WHOLE = 256 };

/* One thread's generators share it. */
typedef struct focus focus;
extern const lehr_index focus_index;

/* An event that a soft violation named lately, or one of the same cohort. There must be events. */
int32_t focus_pick(const focus *focused, const lehr_search *search);

#endif
