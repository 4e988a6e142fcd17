#include "pages.h"

#include "plugins/collections/catalogue.h"

/* The distinct sets of days and of weeks, by their numbers, and the slots in use. */
typedef struct known_sets {
    uint32_t *days;
    uint64_t *weeks;
    range slots;
} known_sets;

static void note_sets(const known_sets *sets, const itc_time *times, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        sets->days[times[i].day_set] = times[i].days;
        sets->weeks[times[i].week_set] = times[i].weeks;
    }
}

/* The slots from the earliest start or end of a class's time to the latest. */
static range teaching_day(const instance *in) {
    int32_t first = INT16_MAX;
    int32_t last = INT16_MIN;
    for (int32_t t = 0; t < in->time_count; t++) {
        const itc_time *time = &in->times[t];
        const int32_t low = time->start < time->end ? time->start : time->end;
        const int32_t high = time->start + time->end - low;
        first = low < first ? low : first;
        last = high > last ? high : last;
    }
    return (range){first, last - first + 1};
}

/* Two times that share a day and a probe overlap for certain. */
static void set_probes(instance *in, range day) {
    int32_t offers_in[LEHR_MAX_WEEKS] = {0};
    uint64_t busiest = 0;
    for (int32_t i = 0; i < in->time_offers.count; i++) {
        FOR_BITS(week, in->times[in->time_offers.at[i].value].weeks) {
            busiest = ++offers_in[week] > offers_in[busiest] ? week : busiest;
        }
    }
    for (int32_t t = 0; t < in->time_count; t++) {
        itc_time *time = &in->times[t];
        FOR_BITS(probe, (time->weeks >> busiest) & 1U ? UINT64_MAX : 0) {
            const int32_t slot = day.first + (int32_t)probe * day.count / 64;
            time->probes |= (uint64_t)(time->start <= slot && slot < time->end) << probe;
        }
    }
}

static bool tabulate(lehr_context *context, const instance *in, const known_sets *sets,
                     time_page *page) {
    page->first_slot = sets->slots.first - in->longest_travel;
    page->last_slot = sets->slots.first + sets->slots.count + in->longest_travel;
    const int32_t slot_count = page->last_slot - page->first_slot + 1;
    slot_masks *slots = LEHR_NEW(context, slot_masks, slot_count);
    uint64_t *share_day = LEHR_NEW(context, uint64_t, 2 * in->day_set_count + in->week_set_count);
    if (!slots || !share_day) {
        return false;
    }
    uint64_t *share_week = share_day + in->day_set_count;
    uint64_t *nest_days = share_week + in->week_set_count;
    FOR_BITS(bit, page->all) {
        const itc_time *time = &in->times[page->times[bit]];
        const int32_t length = time->end - time->start;
        page->longest = length > page->longest ? length : page->longest;
        for (int32_t i = 0; i < slot_count; i++) {
            slots[i].start_before |= (uint64_t)(time->start < page->first_slot + i) << bit;
            slots[i].end_from |= (uint64_t)(time->end >= page->first_slot + i) << bit;
        }
        for (int32_t i = 0; i < in->day_set_count; i++) {
            share_day[i] |= (uint64_t)((time->days & sets->days[i]) != 0) << bit;
            nest_days[i] |= (uint64_t)sets_nest(time->days, sets->days[i]) << bit;
        }
        for (int32_t i = 0; i < in->week_set_count; i++) {
            share_week[i] |= (uint64_t)((time->weeks & sets->weeks[i]) != 0) << bit;
        }
    }
    page->slots = slots;
    page->share_day = share_day;
    page->nest_days = nest_days;
    page->share_week = share_week;
    return true;
}

static bool paginate(lehr_context *context, const instance *in, const known_sets *sets,
                     lehr_indices times, time_pages *into) {
    const int32_t count = (int32_t)lehr_words_for(times.count);
    time_page *pages = LEHR_NEW(context, time_page, count);
    for (int32_t p = 0; pages && p < count; p++) {
        const int32_t left = times.count - p * PAGE_TIMES;
        pages[p].all = left >= PAGE_TIMES ? UINT64_MAX : lehr_bit(left) - 1;
        pages[p].times = times.at + (ptrdiff_t)p * PAGE_TIMES;
        if (!tabulate(context, in, sets, &pages[p])) {
            return false;
        }
    }
    *into = (time_pages){pages, count};
    return pages != NULL;
}

lehr_status pages_build(lehr_context *context, instance *in) {
    const known_sets sets = {LEHR_NEW(context, uint32_t, in->day_set_count),
                             LEHR_NEW(context, uint64_t, in->week_set_count), teaching_day(in)};
    time_pages *pages_of = LEHR_NEW(context, time_pages, in->classes.count);
    if (!sets.days || !sets.weeks || !pages_of) {
        return LEHR_NO_MEMORY;
    }
    note_sets(&sets, in->times, in->time_count);
    note_sets(&sets, in->closures.at, in->closures.count);
    set_probes(in, sets.slots);
    /* It meets nothing, but is looked up like any other. */
    in->times[LEHR_UNASSIGNED].start = in->times[LEHR_UNASSIGNED].end = (int16_t)sets.slots.first;
    catalogue lists = {0};
    for (int32_t c = 0; c < in->classes.count; c++) {
        const lehr_indices times = in->domains[lehr_time_variable(c)].values;
        const int32_t list =
            catalogue_add(context, &lists, times.at, (size_t)times.count * sizeof *times.at);
        if (list == NONE) {
            return LEHR_NO_MEMORY;
        }
        int32_t *first_class = &lists.entries.at[list].meaning;
        if (*first_class != NONE) {
            pages_of[c] = pages_of[*first_class];
        } else if (paginate(context, in, &sets, times, &pages_of[c])) {
            *first_class = c;
        } else {
            return LEHR_NO_MEMORY;
        }
    }
    in->pages_of = pages_of;
    return LEHR_OK;
}

uint64_t page_within(const time_page *page, const lehr_domain *domain) {
    uint64_t within = 0;
    FOR_BITS(bit, page->all) {
        within |= (uint64_t)lehr_domain_has(domain, page->times[bit]) << bit;
    }
    return within;
}

uint64_t page_open(const instance *in, const time_page *page, lehr_value room) {
    uint64_t open = page->all;
    if (room == LEHR_UNASSIGNED) {
        return open;
    }
    FOR_RANGE(i, in->rooms.at[room].closed) {
        open &= ~page_crowding(page, &in->closures.at[i], 0);
    }
    return open;
}

uint64_t page_failing_singly(const instance *in, const time_page *page, uint64_t among,
                             const tie *bond, const itc_time *other) {
    uint64_t failing = 0;
    FOR_BITS(bit, among) {
        failing |= (uint64_t)times_fail(bond, &in->times[page->times[bit]], other, 0) << bit;
    }
    return failing;
}
