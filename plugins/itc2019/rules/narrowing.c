#include "narrowing.h"

typedef struct narrower {
    lehr_context *context;
    const instance *in;
    uint64_t **live; /* by class and page */
    bool *keep;      /* room for any one domain */
} narrower;

static bool open_narrower(lehr_context *context, narrower *work) {
    const instance *in = instance_of(context);
    uint64_t *words =
        LEHR_NEW(context, uint64_t, in->classes.count + in->time_offers.count / PAGE_TIMES);
    *work = (narrower){context, in, LEHR_NEW(context, uint64_t *, in->classes.count),
                       LEHR_NEW(context, bool, in->time_count + in->rooms.count)};
    if (!words || !work->live || !work->keep) {
        return false;
    }
    for (int32_t c = 0; c < in->classes.count; c++) {
        work->live[c] = words;
        for (int32_t p = 0; p < in->pages_of[c].count; p++) {
            *words++ = page_within(&in->pages_of[c].at[p],
                                   &context->problem->domains[lehr_time_variable(c)]);
        }
    }
    return true;
}

static lehr_status apply(const narrower *work, int32_t variable) {
    const size_t count = (size_t)work->context->problem->domains[variable].values.count;
    return memchr(work->keep, true, count) && memchr(work->keep, false, count)
               ? work->context->host->narrow(work->context, variable, work->keep)
               : LEHR_OK;
}

static lehr_status keep_live_times(const narrower *work, int32_t c) {
    const range offers = work->in->classes.at[c].times;
    const lehr_indices times = work->context->problem->domains[lehr_time_variable(c)].values;
    for (int32_t i = 0; i < times.count; i++) {
        const int32_t position = offer_of(work->in->time_offers.at, offers, times.at[i]);
        work->keep[i] = lehr_bit_test(work->live[c], position - offers.first);
    }
    return apply(work, lehr_time_variable(c));
}

static lehr_status narrow_class(const narrower *work, int32_t c) {
    const time_pages pages = work->in->pages_of[c];
    const lehr_indices rooms = work->context->problem->domains[lehr_room_variable(c)].values;
    memset(work->keep, false, (size_t)rooms.count);
    for (int32_t p = 0; p < pages.count; p++) {
        uint64_t anywhere = 0;
        for (int32_t i = 0; i < rooms.count; i++) {
            const uint64_t open = work->live[c][p] & page_open(work->in, &pages.at[p], rooms.at[i]);
            anywhere |= open;
            work->keep[i] |= open != 0;
        }
        work->live[c][p] = anywhere;
    }
    const lehr_status status = apply(work, lehr_room_variable(c));
    return status == LEHR_OK ? keep_live_times(work, c) : status;
}

lehr_status narrow_by_closures(lehr_context *context) {
    narrower work;
    lehr_status status = open_narrower(context, &work) ? LEHR_OK : LEHR_NO_MEMORY;
    for (int32_t c = 0; status == LEHR_OK && c < work.in->classes.count; c++) {
        status = narrow_class(&work, c);
    }
    return status;
}

/* Those of `doomed` that fail with every time that the other class has left. */
static uint64_t unsupported(const narrower *work, const time_page *page, uint64_t doomed,
                            const tie *bond) {
    const time_pages theirs = work->in->pages_of[bond->other];
    for (int32_t p = 0; p < theirs.count; p++) {
        FOR_BITS(bit, work->live[bond->other][p]) {
            const itc_time *time = &work->in->times[theirs.at[p].times[bit]];
            doomed = page_failing(work->in, page, doomed, bond, time);
            if (!doomed) {
                return 0;
            }
        }
    }
    return doomed;
}

/* Returns whether the class has a time left. */
static bool revise(const narrower *work, int32_t c, bool *changed) {
    const instance *in = work->in;
    uint64_t left = 0;
    for (int32_t p = 0; p < in->pages_of[c].count; p++) {
        uint64_t *live = &work->live[c][p];
        FOR_RANGE(i, in->required.ties_of[c]) {
            const uint64_t doomed =
                unsupported(work, &in->pages_of[c].at[p], *live, &in->required.ties[i]);
            *live &= ~doomed;
            *changed |= doomed != 0;
        }
        left |= *live;
    }
    return left != 0;
}

lehr_status narrow_by_ties(lehr_context *context, int32_t *impossible) {
    narrower work;
    *impossible = NONE;
    lehr_status status = open_narrower(context, &work) ? LEHR_OK : LEHR_NO_MEMORY;
    for (bool changed = status == LEHR_OK; changed;) {
        changed = false;
        for (int32_t c = 0; c < work.in->classes.count; c++) {
            if (!revise(&work, c, &changed)) {
                *impossible = c;
                return LEHR_OK;
            }
        }
    }
    for (int32_t c = 0; status == LEHR_OK && c < work.in->classes.count; c++) {
        status = keep_live_times(&work, c);
    }
    return status;
}
