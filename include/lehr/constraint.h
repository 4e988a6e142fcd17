/* A constraint scores a state and says what is violated. For timetables, see rules.h first. */
#ifndef LEHR_CONSTRAINT_H
#define LEHR_CONSTRAINT_H

#include <lehr/host.h>

/* Totals are integers, so that nothing drifts. `sum` is in units of 1 / scale. */
typedef struct lehr_tally {
    int64_t sum;
    int32_t count; /* how many parts were judged; only a mean needs it */
    int32_t violations;
} lehr_tally;

/* How a tally becomes a penalty, where n = sum / scale. All but the first have a score, which is
 * 1 - penalty and must lie in [0, 1]. */
typedef enum lehr_combine {
    LEHR_SUM = 0,       /* n */
    LEHR_MEAN = 1,      /* n / count, and 0 without parts */
    LEHR_WORST = 2,     /* n, where `sum` holds the worst part */
    LEHR_RECIPROCAL = 3 /* 1 - 1 / (1 + n) */
} lehr_combine;

/* Receives one call for each violation: the items concerned (in any order), whom or what it falls
 * on ("lecturer L004", or NULL), and a sentence. The host copies all three. */
typedef struct lehr_report lehr_report;
struct lehr_report {
    uint32_t size;
    void (*add)(lehr_report *report, lehr_indices items, const char *subject, const char *format,
                ...) LEHR_PRINTF(4, 5);
    bool items_only; /* subject and sentence go unread, and may be left empty to save time */
};

/* Give `score` or `evaluate`. With `delta` too, the search needs no full evaluation per move. */
typedef struct lehr_scorer {
    uint32_t size;
    double scale; /* 0 means 1 */
    lehr_prepare prepare;
    lehr_create create;

    /* Judge a whole state from scratch, without reading or spoiling caches and indexes. Values may
     * be unassigned or outside their domains. `report` is NULL when nobody listens. A score runs
     * from 0 to 1, the best. */
    double (*score)(void *self, const lehr_value *values, lehr_report *report);
    lehr_tally (*evaluate)(void *self, const lehr_value *values, lehr_report *report);

    lehr_reset reset;
    /* Exactly evaluate(after) - evaluate(before). Caches must still describe `before` afterwards.
     * Most moves are rejected, some before this is asked. */
    lehr_tally (*delta)(void *self, const lehr_move *move);
    /* Always follows the `delta` of the same move, so it may use what that left behind. */
    lehr_commit commit;

    /* Hard constraints, for `lehr check`: report what no state within the domains can satisfy.
     * Report only what is certain. */
    void (*check)(void *self, lehr_report *report);
} lehr_scorer;

enum {
    LEHR_HARD = 1,           /* hard unless the configuration says otherwise */
    LEHR_OFF_BY_DEFAULT = 2, /* off until the configuration has a section for it */
    LEHR_LISTS = 4,          /* `score` lists its violations, and they are its count */
    LEHR_CONSTANT = 16,      /* no move within the domains changes it: the search never asks */
    LEHR_INPUT_WEIGHT = 32,  /* its `prepare` calls lehr_suggest_weight; `weight` is not read */
    /* Since 1.1, also for generators and exporters: if another plugin, or a section with `rule =`,
     * uses the same name, this one is left out. A new shipped part then breaks no old setup. */
    LEHR_YIELDS_NAME = 64,
    LEHR_PREPARE_FIRST = 128, /* since 1.1: prepared before the constraints without this flag */
    /* Since 1.1: its `reset`, `delta` and `commit` accept unassigned values, as `evaluate` must.
     * It then stays incremental when the configuration limits it to some classes. */
    LEHR_TAKES_UNASSIGNED = 256
};

/* Gives a LEHR_INPUT_WEIGHT constraint its weight, unless the configuration has named one. */
static inline void lehr_suggest_weight(lehr_context *context, double weight) {
    if (context->weight < 0) {
        context->weight = weight;
    }
}

typedef struct lehr_constraint {
    uint32_t size;
    const char *name;
    const char *help;
    const char *needs; /* an interface that the model must publish, or NULL */
    const lehr_option *options;
    uint32_t flags;
    double weight; /* when soft; 0 means 10 */
    lehr_combine combine;

    /* Either its own callbacks, or the name of a rung that has them and what that rung reads. */
    const lehr_scorer *scorer;
    const char *rung;
    const void *definition;

    /* Since 1.1: the option that the key `value` sets. NULL means the first. */
    const char *main_option;
} lehr_constraint;

/* Opens the initialiser of a constraint that has its own callbacks. */
#define LEHR_SCORER(...)                                              \
    .size = sizeof(lehr_constraint), .scorer = &(const lehr_scorer) { \
        .size = sizeof(lehr_scorer), __VA_ARGS__                      \
    }

#endif
