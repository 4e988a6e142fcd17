/* Since 1.1. chains/1: moves that heed the hard rules of every rung. In a chain an event takes a
 * new place, those in its way are lifted and take their best other places in turn, and so on until
 * all are placed. No event moves twice. The plugin `timetable` has it. */
#ifndef LEHR_CHAINS_H
#define LEHR_CHAINS_H

#include <lehr/generator.h>
#include <lehr/timetable.h>

#define LEHR_CHAIN_GUIDE "chain-guide/1"

/* What the configured rules give chains to do. It can be found once generators are being prepared,
 * and never changes. */
typedef struct lehr_chain_guide {
    uint32_t size;
    /* Per event: a hard group rule names it, or a cohort's students may be seated in it. NULL if
     * that holds for none. */
    const bool *linked;
    bool has_soft_pairs; /* some soft group rule judges pairs */
} lehr_chain_guide;

#define LEHR_CHAINS "chains/1"

/* How one event of a chain chooses its place. Prices are in units of fitness; INFINITY forbids. */
typedef struct lehr_chain_step {
    double eject_price; /* for each event that must give way */
    double tow_price;   /* for each that is tied to it and must come along */
    double soft_cap;    /* an event that would cost more than this beside it gives way instead */
    double noise;       /* up to this is added to each time at random */
    int32_t thinning;   /* how often to drop a random half of the times unseen */
    lehr_value only_time, not_time, only_room; /* or LEHR_UNASSIGNED */
} lehr_chain_step;

typedef struct lehr_chain_plan {
    uint32_t size;
    lehr_indices events; /* lifted at the start and placed in this order; not none, no repeats */
    lehr_chain_step first, later;
    double slack;        /* the chain is given up once it must raise the cost by more */
    int32_t most_events; /* that it may move */
    /* Above 0, students whom the chain hurts then change section. It bets that one conflict in two
     * to the power of this will outlast that. */
    int32_t resection_halvings;
    /* A number from `costly_group`, or -1: the other `events` keep that group's rule with the first
     * one if they can. */
    int32_t group;
} lehr_chain_plan;

typedef enum lehr_resection {
    LEHR_ANY_STUDENT = 0,         /* one whom it does not hurt */
    LEHR_STUDENT_IN_CONFLICT = 1, /* one who has a conflict with the event */
    LEHR_STUDENT_TOO_MANY = 2     /* any one, whatever it costs, if the section is overfull */
} lehr_resection;

/* One thread's instance, which the host owns. Call its functions only in `propose`, with the search
 * and the move of that call. None allocates, and none can fail: it leaves the move empty instead.
 * Soft costs count as far as placement rules, group rules and students' conflicts go. */
typedef struct lehr_chains lehr_chains;
struct lehr_chains {
    uint32_t size;
    /* Fills the empty move with a chain. Gives by how much that seems to change the cost, or
     * INFINITY if it found none. */
    double (*run)(lehr_chains *chains, const lehr_search *search, const lehr_chain_plan *plan,
                  lehr_move *move);
    /* For a move of times and rooms that was made without regard to the links between events: adds
     * what keeps them, so that tied events move as one. If it cannot, it empties the move, unless
     * there are hard violations already. */
    void (*complete)(lehr_chains *chains, const lehr_search *search, lehr_move *move);
    /* Fills the empty move with other sections for a student of an event. Where those are full, it
     * swaps places with another student. */
    void (*resection)(lehr_chains *chains, const lehr_search *search, int32_t event,
                      lehr_resection whom, lehr_move *move);

    /* Whether an event costs more than at its cheapest place, and whether a student of it has a
     * conflict with it. */
    bool (*is_costly)(lehr_chains *chains, int32_t event);
    bool (*has_conflicts)(const lehr_chains *chains, int32_t event);
    /* The room of an event's domain with this rank, where 0 is the cheapest. */
    lehr_value (*room_by_price)(const lehr_chains *chains, int32_t event, int32_t rank);
    /* Looks for a soft group with a pair that costs. Gives its number and its events, which last as
     * the problem does and may repeat; or -1. */
    int32_t (*costly_group)(lehr_chains *chains, const lehr_search *search, lehr_indices *events);
};

/* In a generator's `create`. NULL means failure, already recorded. */
static inline lehr_chains *lehr_chains_of(lehr_context *context) {
    return (lehr_chains *)context->host->index(context, LEHR_CHAINS);
}

#endif
