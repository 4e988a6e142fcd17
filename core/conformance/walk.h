/* Takes instances of a part through thousands of moves, as a search would, and cuts the way to any
 * flaw down to the fewest moves that still show it. */
#ifndef LEHR_CORE_WALK_H
#define LEHR_CORE_WALK_H

#include "core/conformance/moves.h"

#define WITHOUT_A_MOVE "it takes no move: the state alone shows it"

/* An instance of the part with a state of its own. Each examiner's struct starts with one. */
typedef struct player {
    trial *work;
    const struct examiner *kind;
    thread_state own;
    thread_state spare; /* for a second instance, which the first is compared with */
    lehr_move move;
    const lehr_move *suggestion; /* a move that the part itself would make, or NULL */
} player;

/* What is particular to a kind of part. All but `open` may be NULL. Without `checking`, a step
 * makes the same calls on the instance, but may skip the costly comparison. */
typedef struct examiner {
    size_t player_size;
    bool (*open)(player *it);
    void (*close)(player *it);
    void (*reset)(player *it);
    void (*look)(player *it, uint64_t seed, bool checking); /* at the state, before each move */
    void (*try_move)(player *it, bool checking);
    void (*commit)(player *it);
} examiner;

/* What a player has done since its last reset. */
typedef struct script {
    lehr_value *start;
    step *steps;
    int32_t count;
} script;

/* Of `work->source`, for its share of the test's moves. */
void walk(trial *work, const examiner *kind);

/* player.c. A player that is NULL has failed the trial. */
player *player_open(trial *work, const examiner *kind);
void player_close(player *it);
void player_reset(player *it, const lehr_value *values);
/* The three parts of a step. */
void player_look(player *it, const step *next, bool checking);
void player_try(player *it, const step *next, bool checking);
void player_settle(player *it, const step *next);

/* shrink.c. The script ends in the trial's flaw. It becomes a shorter one that does so too, and the
 * evidence says what it is. False if a new instance does not show the flaw. */
bool shrink(trial *work, const examiner *kind, script *played);

#endif
