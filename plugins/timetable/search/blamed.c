#include "blamed.h"

/* For how many picks an answer serves: asking costs time for each event and each violation. */
typedef struct lifetime {
    double least, per_event, per_blamed;
} lifetime;

static const lifetime HARD_LIFETIME = {64, 1.0 / 16, 4};
static const lifetime SOFT_LIFETIME = {500, 3, 16};
enum { MOST_PER_EVENT = 4 };

/* It steers the search, so checkpoints keep it. */
typedef struct answer {
    int32_t count, picks_left;
    int32_t events[];
} answer;

typedef struct blamed {
    lehr_blamed view; /* first: this is what generators get */
    bool hard;
    int32_t event_count, capacity;
    answer *known;
} blamed;

static int32_t pick(const lehr_blamed *view, const lehr_search *search) {
    const blamed *list = (const blamed *)view;
    answer *known = list->known;
    if (known->picks_left <= 0) {
        const lifetime *life = list->hard ? &HARD_LIFETIME : &SOFT_LIFETIME;
        known->count = (list->hard ? search->blame : search->blame_soft)(search, known->events,
                                                                         list->capacity);
        known->picks_left = (int32_t)(life->least + life->per_event * list->event_count +
                                      life->per_blamed * known->count);
    }
    known->picks_left--;
    /* The bounds are checked because these numbers may come from a checkpoint. */
    const int32_t event = known->count > 0 && known->count <= list->capacity
                              ? known->events[lehr_random_below(search->random, known->count)]
                              : -1;
    return event >= 0 && event < list->event_count ? event : -1;
}

static lehr_status create(lehr_context *context, bool hard, void **self) {
    const int32_t event_count = context->problem->item_count;
    const int32_t capacity = MOST_PER_EVENT * event_count;
    blamed *list = *self = LEHR_NEW(context, blamed, 1);
    answer *known =
        context->host->alloc_saved(context, 1, sizeof(answer) + (size_t)capacity * sizeof(int32_t));
    if (!list || !known) {
        return LEHR_NO_MEMORY;
    }
    *list = (blamed){{sizeof(lehr_blamed), pick}, hard, event_count, capacity, known};
    return LEHR_OK;
}

static lehr_status create_hard(lehr_context *context, void **self) {
    return create(context, true, self);
}

static lehr_status create_soft(lehr_context *context, void **self) {
    return create(context, false, self);
}

const lehr_index blamed_by_hard_index = {
    .size = sizeof(lehr_index), .name = LEHR_BLAMED_BY_HARD, .create = create_hard};

const lehr_index blamed_by_soft_index = {
    .size = sizeof(lehr_index), .name = LEHR_BLAMED_BY_SOFT, .create = create_soft};
