/* A class's times come in pages of 64, so that a set of them is one word. A page's tables answer
 * "which of these times fail a tie with that time?" in a few look-ups, for all of them at once. */
#ifndef LEHR_ITC2019_PAGES_H
#define LEHR_ITC2019_PAGES_H

#include "distribution.h"

enum { PAGE_TIMES = 64 };

typedef struct slot_masks {
    uint64_t start_before, end_from;
} slot_masks;

/* Classes with the same times share their pages. */
typedef struct time_page {
    uint64_t all;
    const lehr_value *times;
    int32_t first_slot, last_slot; /* wide enough for any class's time and the longest travel */
    const slot_masks *slots;       /* by slot, from `first_slot` to `last_slot` */
    const uint64_t *share_day;     /* by day set */
    const uint64_t *nest_days;     /* by day set */
    const uint64_t *share_week;    /* by week set */
    int32_t longest;
} time_page;

/* Bit b of page p is the class's time offer number p * PAGE_TIMES + b. */
typedef struct time_pages {
    const time_page *at;
    int32_t count;
} time_pages;

/* Builds `in->pages_of`, and gives the times their probes. */
lehr_status pages_build(lehr_context *context, instance *in);

/* The times of a page that a domain holds. */
uint64_t page_within(const time_page *page, const lehr_domain *domain);
/* The times of a page at which a room is not unavailable. */
uint64_t page_open(const instance *in, const time_page *page, lehr_value room);
/* Those of `among` that fail, found one by one. */
uint64_t page_failing_singly(const instance *in, const time_page *page, uint64_t among,
                             const tie *bond, const itc_time *other);

LEHR_INLINE const slot_masks *page_slot(const time_page *page, int32_t slot) {
    slot = slot < page->last_slot ? slot : page->last_slot;
    return &page->slots[(slot > page->first_slot ? slot : page->first_slot) - page->first_slot];
}

LEHR_INLINE uint64_t page_start_before(const time_page *page, int32_t slot) {
    return page_slot(page, slot)->start_before;
}

LEHR_INLINE uint64_t page_end_after(const time_page *page, int32_t slot) {
    return page_slot(page, slot + 1)->end_from;
}

LEHR_INLINE uint64_t page_meeting(const time_page *page, const itc_time *other) {
    return page->share_day[other->day_set] & page->share_week[other->week_set];
}

/* The times for which times_crowd holds. */
LEHR_INLINE uint64_t page_crowding(const time_page *page, const itc_time *other, int32_t gap) {
    return page_meeting(page, other) & page_start_before(page, other->end + gap) &
           page_end_after(page, other->start - gap);
}

/* The same, faster, for a class's time and a gap no longer than the longest travel. */
LEHR_INLINE uint64_t page_near(const time_page *page, const itc_time *other, int32_t gap) {
    return page_meeting(page, other) &
           page->slots[other->end + (gap - page->first_slot)].start_before &
           page->slots[other->start + (1 - gap - page->first_slot)].end_from;
}

LEHR_INLINE uint64_t page_outside_time(const time_page *page, const itc_time *other) {
    const uint64_t around =
        page_start_before(page, other->start + 1) & page_end_after(page, other->end - 1);
    const uint64_t within =
        ~page_start_before(page, other->start) & ~page_end_after(page, other->end);
    return ~(around | within);
}

/* Those of `among` for which times_fail holds, without travel. */
LEHR_INLINE uint64_t page_failing(const instance *in, const time_page *page, uint64_t among,
                                  const tie *bond, const itc_time *other) {
    if (bond->type <= NOT_OVERLAP) {
        return among & page_near(page, other, 0);
    }
    switch ((distribution_type)bond->type) {
    case MIN_GAP:
        return among & page_crowding(page, other, bond->limit);
    case SAME_DAYS:
        return among & ~page->nest_days[other->day_set];
    case DIFFERENT_DAYS:
        return among & page->share_day[other->day_set];
    case SAME_TIME:
        return among & page_outside_time(page, other);
    case SAME_START:
        return among &
               (page_start_before(page, other->start) | ~page_start_before(page, other->start + 1));
    case SAME_ROOM:
    case DIFFERENT_ROOM:
        return 0;
    case WORK_DAY:
        among &= page_meeting(page, other);
        if (page->longest <= bond->limit && other->end - other->start <= bond->limit) {
            return among & (page_end_after(page, other->start + bond->limit) |
                            page_start_before(page, other->end - bond->limit));
        }
        return page_failing_singly(in, page, among, bond, other);
    default:
        return page_failing_singly(in, page, among, bond, other);
    }
}

#endif
