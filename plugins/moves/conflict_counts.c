#include "conflict_counts.h"

#include <lehr/occupancy.h>

#include <string.h>

enum { MOST_GROUPS = 1024, MOST_TIMES = 512, LANES = 32 };

typedef uint8_t lanes __attribute__((vector_size(LANES), aligned(1), may_alias));

typedef struct counts_index {
    conflict_counts view; /* first: this is what generators get */
    const lehr_domain *domains;
    int32_t event_count;
    uint16_t *groups;
    uint8_t *counts;
    uint8_t *rivalry; /* [group * stride + group]: 1 or 0 */
} counts_index;

static bool suits_a_table(const lehr_timetable *timetable, const lehr_domain *domains) {
    bool suits = timetable->time_count <= MOST_TIMES;
    for (int32_t a = 0; suits && a < timetable->time_count; a++) {
        for (int32_t b = 0; b < a; b++) {
            suits &= !lehr_times_overlap(&timetable->times[a], &timetable->times[b]);
        }
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        suits &= !lehr_domain_has(&domains[lehr_time_variable(event)], LEHR_UNASSIGNED);
    }
    return suits;
}

/* Gives the number of groups, or 0 if there are too many. */
static int32_t find_groups(counts_index *self, const lehr_event_set *rivals) {
    int32_t count = 0;
    for (int32_t event = 0; event < self->event_count; event++) {
        count += event == 0 || rivals[event].blocks != rivals[event - 1].blocks ||
                 self->domains[lehr_time_variable(event)].values.at !=
                     self->domains[lehr_time_variable(event - 1)].values.at;
        if (count > MOST_GROUPS) {
            memset(self->groups, 0, (size_t)self->event_count * sizeof *self->groups);
            return 0;
        }
        self->groups[event] = (uint16_t)(count - 1);
    }
    return count;
}

static void note_rivals(counts_index *self, int32_t event, lehr_event_set rivals) {
    uint8_t *row = &self->rivalry[(size_t)self->groups[event] * self->view.stride];
    for (const lehr_event_block *block = rivals.blocks; block < rivals.blocks + rivals.count;
         block++) {
        for (size_t w = 0; w < LEHR_BLOCK_WORDS; w++) {
            for (uint64_t bits = block->words[w]; bits; bits &= bits - 1) {
                row[self->groups[(block->first_word + w) * 64 + (size_t)lehr_lowest_bit(bits)]] = 1;
            }
        }
    }
}

static lehr_status create(lehr_context *context, void **self) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const lehr_occupancy *now = lehr_occupancy_of(context);
    counts_index *made = *self = LEHR_NEW(context, counts_index, 1);
    uint16_t *groups = LEHR_NEW(context, uint16_t, timetable->event_count);
    if (!now || !made || !groups) {
        return LEHR_NO_MEMORY;
    }
    *made = (counts_index){.domains = context->problem->domains,
                           .event_count = timetable->event_count,
                           .groups = groups};
    const size_t group_count =
        suits_a_table(timetable, made->domains) ? (size_t)find_groups(made, now->rivals) : 0;
    const size_t stride = (group_count + LANES - 1) / LANES * LANES;
    made->counts = LEHR_NEW(context, uint8_t, (size_t)timetable->time_count * stride + 1);
    made->rivalry = LEHR_NEW(context, uint8_t, group_count * stride);
    if (!made->counts || !made->rivalry) {
        return LEHR_NO_MEMORY;
    }
    made->view = (conflict_counts){made->counts, groups, (uint32_t)stride, timetable->time_count};
    for (int32_t event = 0; event < made->event_count && stride > 0; event++) {
        note_rivals(made, event, now->rivals[event]);
    }
    return LEHR_OK;
}

LEHR_INLINE lanes *row_of(uint8_t *table, const counts_index *self, int32_t row) {
    return (lanes *)&table[(size_t)row * self->view.stride];
}

static void reset(void *self, const lehr_value *values) {
    const counts_index *own = self;
    const size_t stride = own->view.stride;
    for (int32_t event = 0; event < own->event_count && stride > 0; event++) {
        for (int32_t time = 0; time < own->view.time_count; time++) {
            own->counts[(size_t)time * stride + own->groups[event]] =
                lehr_domain_has(&own->domains[lehr_time_variable(event)], time) ? 0
                                                                                : OUTSIDE_DOMAIN;
        }
    }
    for (int32_t event = 0; event < own->event_count; event++) {
        for (size_t i = 0; i < stride / LANES; i++) {
            row_of(own->counts, own, lehr_time_of(values, event))[i] +=
                row_of(own->rivalry, own, own->groups[event])[i];
        }
    }
}

LEHR_HOT static void commit(void *self, const lehr_move *move) {
    const counts_index *own = self;
    const size_t length = own->view.stride / LANES;
    for (int32_t c = 0; c < move->count && length > 0; c++) {
        const lehr_change change = move->changes[c];
        const int32_t event = change.variable >> 1;
        if (change.variable == lehr_time_variable(event) && event < own->event_count) {
            const lanes *rivals = row_of(own->rivalry, own, own->groups[event]);
            lanes *left = row_of(own->counts, own, change.from);
            lanes *joined = row_of(own->counts, own, change.to);
            for (size_t i = 0; i < length; i++) {
                left[i] -= rivals[i];
                joined[i] += rivals[i];
            }
        }
    }
}

const lehr_index conflict_counts_index = {
    .size = sizeof(lehr_index),
    .name = "moves.conflict-counts",
    .create = create,
    .reset = reset,
    .commit = commit,
};
