/* What a resumed solve must have in common with the saved one. It is text, with lines such as
 * "setting annealing.cooling_rate = auto" and "plugin moves = 1.0.0". */
#ifndef LEHR_CORE_IDENTITY_H
#define LEHR_CORE_IDENTITY_H

#include "core/runtime/text.h"

/* Starts the line of `chosen` that lists the presets which the user named. */
#define IDENTITY_PRESETS "presets ="
/* Follows a path, and comes before what that names. Two paths are the same if either part is. */
#define IDENTITY_TARGET '\t'

typedef struct solve_identity {
    byte_span resolved; /* all that differs from a default, whoever set it */
    byte_span chosen;   /* what the user set. Any other difference comes from an upgrade */
} solve_identity;

/* Two lines about one thing. One of them may be empty. */
typedef struct line_pair {
    byte_span saved, own;
} line_pair;

byte_span span_of_text(const char *text);
bool spans_equal(byte_span a, byte_span b);
/* Takes the first line off a text. */
byte_span take_line(byte_span *text);
/* What a line is about: all up to its equals sign. */
byte_span head_of(byte_span line);
/* The last line that starts with `head`, or an empty one. */
byte_span line_starting(byte_span text, byte_span head);

bool identity_is_same(byte_span saved, byte_span own);

/* These find a difference that the user has caused, and give false if there is none. */
bool identity_conflict(solve_identity saved, solve_identity own, line_pair *found);
/* Release 1.0 saved only `resolved`, so `presets` has what its presets gave. Only differences that
 * alter the cost count. */
bool identity_conflict_1_0(byte_span saved, byte_span presets, solve_identity own,
                           line_pair *found);

/* As in "it has 'a = 1', but this solve has 'a = 2'". */
void describe_difference(line_pair lines, char *text, size_t size);

#endif
