/* The events that violations named lately. Asking the search is slow, so an answer serves many
 * proposals, and all of a thread's generators. */
#ifndef LEHR_MOVES_SUSPECTS_H
#define LEHR_MOVES_SUSPECTS_H

#include <lehr/generator.h>
#include <lehr/rung.h>

typedef struct suspects suspects;

extern const lehr_index hard_suspects_index, soft_suspects_index;

/* One of them, or -1 if there is none. */
int32_t suspects_pick(const suspects *list, const lehr_search *search);

#endif
