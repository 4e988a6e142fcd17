/* Each curriculum has a mask of the periods in which it has an odd number of lectures, so that any
 * move is a few exclusive ors. If the mask has as many bits as the curriculum has lectures, no two
 * share a period and the mask tells all. If not, the curriculum is counted afresh. */
#include "../parts.h"

typedef struct curriculum_state {
    int32_t lectures;
    int32_t isolated, isolated_after; /* now, and after the last move that touched it */
    int32_t is_touched;
} curriculum_state;

typedef struct isolation {
    const cbctt_instance *instance;
    size_t words;               /* in a mask */
    int32_t *bit_of;            /* per time; an unused bit lies between one day and the next */
    lehr_indices *curricula_of; /* per event */
    curriculum_state *curricula;
    uint64_t *masks;
    uint64_t *flips; /* laid out like the masks, and all zero between calls */
    uint64_t *spare; /* one mask */
    int32_t *touched;
    int32_t touched_count;
} isolation;

static lehr_status create(lehr_context *context, void **self) {
    const cbctt_instance *instance = cbctt_instance_of(context);
    const lehr_timetable *timetable = &instance->draft.timetable;
    const size_t count = (size_t)instance->curriculum_count;
    const size_t words = lehr_words_for(timetable->time_count + timetable->day_count - 1);
    isolation *rule = *self = LEHR_NEW(context, isolation, 1);
    if (!rule) {
        return LEHR_NO_MEMORY;
    }
    *rule = (isolation){.instance = instance,
                        .words = words,
                        .bit_of = LEHR_NEW(context, int32_t, timetable->time_count),
                        .curricula_of = LEHR_NEW(context, lehr_indices, timetable->event_count),
                        .curricula = LEHR_NEW(context, curriculum_state, count),
                        .masks = LEHR_NEW(context, uint64_t, count * words),
                        .flips = LEHR_NEW(context, uint64_t, count * words),
                        .spare = LEHR_NEW(context, uint64_t, words),
                        .touched = LEHR_NEW(context, int32_t, count + 1)};
    if (!rule->bit_of || !rule->curricula_of || !rule->curricula || !rule->masks || !rule->flips ||
        !rule->spare || !rule->touched) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t time = 0; time < timetable->time_count; time++) {
        rule->bit_of[time] = time + time / instance->periods_per_day;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        rule->curricula_of[event] = instance->courses[timetable->events[event].course].curricula;
    }
    return LEHR_OK;
}

/* The bits of word `i` that have no set bit beside them. */
LEHR_INLINE uint64_t lone_bits(const uint64_t *mask, size_t i, size_t words) {
    const uint64_t earlier = mask[i] << 1 | (i > 0 ? mask[i - 1] >> 63 : 0);
    const uint64_t later = mask[i] >> 1 | (i + 1 < words ? mask[i + 1] << 63 : 0);
    return mask[i] & ~(earlier | later);
}

static int32_t count_afresh(const isolation *rule, int32_t curriculum, const lehr_value *values,
                            lehr_report *report) {
    const lehr_timetable *timetable = &rule->instance->draft.timetable;
    const lehr_resource *cohort = cbctt_cohort(rule->instance, curriculum);
    memset(rule->spare, 0, rule->words * sizeof *rule->spare);
    for (int32_t i = 0; i < cohort->events.count; i++) {
        const lehr_value time = lehr_time_of(values, cohort->events.at[i]);
        if (time != LEHR_UNASSIGNED) {
            lehr_bit_set(rule->spare, rule->bit_of[time]);
        }
    }
    int32_t isolated = 0;
    for (int32_t i = 0; i < cohort->events.count; i++) {
        const int32_t *event = &cohort->events.at[i];
        const lehr_value time = lehr_time_of(values, *event);
        if (time == LEHR_UNASSIGNED) {
            continue;
        }
        const int32_t bit = rule->bit_of[time];
        const bool alone = lone_bits(rule->spare, (size_t)bit / 64, rule->words) & lehr_bit(bit);
        isolated += alone;
        if (report && alone) {
            const lehr_phrase subject = lehr_subject_text(LEHR_COHORT, cohort->id);
            report->add(report, (lehr_indices){event, 1}, subject.text,
                        "%s has no lecture just before or after %s on %s", subject.text,
                        timetable->events[*event].id,
                        lehr_time_text(timetable, &timetable->times[time]).text);
        }
    }
    return isolated;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const isolation *rule = self;
    int32_t isolated = 0;
    for (int32_t curriculum = 0; curriculum < rule->instance->curriculum_count; curriculum++) {
        isolated += count_afresh(rule, curriculum, values, report);
    }
    return (lehr_tally){.sum = isolated, .violations = isolated};
}

LEHR_INLINE void flip(uint64_t *masks, size_t words, int32_t curriculum, int32_t bit) {
    masks[(size_t)curriculum * words + (words == 1 ? 0 : (size_t)bit / 64)] ^= lehr_bit(bit);
}

static void reset(void *self, const lehr_value *values) {
    const isolation *rule = self;
    const int32_t count = rule->instance->curriculum_count;
    memset(rule->masks, 0, (size_t)count * rule->words * sizeof *rule->masks);
    for (int32_t curriculum = 0; curriculum < count; curriculum++) {
        const lehr_indices events = cbctt_cohort(rule->instance, curriculum)->events;
        for (int32_t i = 0; i < events.count; i++) {
            flip(rule->masks, rule->words, curriculum,
                 rule->bit_of[lehr_time_of(values, events.at[i])]);
        }
        rule->curricula[curriculum] = (curriculum_state){
            .lectures = events.count, .isolated = count_afresh(rule, curriculum, values, NULL)};
    }
}

/* Flips in `masks` the periods that the move leaves and takes. If asked to, it lists the curricula
 * concerned in `touched`, and gives their number. */
LEHR_INLINE int32_t flip_move(const isolation *rule, const lehr_move *move, uint64_t *masks,
                              size_t words, bool listing) {
    int32_t touched_count = 0;
    const lehr_change *end = move->changes + move->count;
    for (const lehr_change *change = move->changes; change < end; change++) {
        if (change->variable & 1) {
            continue;
        }
        const lehr_indices curricula = rule->curricula_of[change->variable >> 1];
        const int32_t from = rule->bit_of[change->from];
        const int32_t to = rule->bit_of[change->to];
        for (int32_t i = 0; i < curricula.count; i++) {
            const int32_t curriculum = curricula.at[i];
            flip(masks, words, curriculum, from);
            flip(masks, words, curriculum, to);
            if (listing) {
                rule->touched[touched_count] = curriculum;
                touched_count += 1 - rule->curricula[curriculum].is_touched;
                rule->curricula[curriculum].is_touched = 1;
            }
        }
    }
    return touched_count;
}

LEHR_INLINE int32_t change_of(isolation *rule, const lehr_move *move, size_t words) {
    const int32_t touched_count = flip_move(rule, move, rule->flips, words, true);
    int32_t change = 0;
    for (int32_t i = 0; i < touched_count; i++) {
        const int32_t curriculum = rule->touched[i];
        curriculum_state *state = &rule->curricula[curriculum];
        uint64_t *after = &rule->flips[(size_t)curriculum * words];
        int32_t periods = 0;
        int32_t isolated = 0;
        for (size_t j = 0; j < words; j++) {
            after[j] ^= rule->masks[(size_t)curriculum * words + j];
            periods += lehr_bit_count(after[j]);
        }
        for (size_t j = 0; j < words; j++) {
            isolated += lehr_bit_count(lone_bits(after, j, words));
        }
        memset(after, 0, words * sizeof *after);
        if (periods != state->lectures) {
            isolated = count_afresh(rule, curriculum, move->after, NULL);
        }
        state->isolated_after = isolated;
        state->is_touched = 0;
        change += isolated - state->isolated;
    }
    rule->touched_count = touched_count;
    return change;
}

/* A constant number of words unrolls the loops over them. */
LEHR_HOT static lehr_tally delta(void *self, const lehr_move *move) {
    isolation *rule = self;
    const int32_t change = rule->words == 1   ? change_of(rule, move, 1)
                           : rule->words == 2 ? change_of(rule, move, 2)
                                              : change_of(rule, move, rule->words);
    return (lehr_tally){.sum = change, .violations = change};
}

static void commit(void *self, const lehr_move *move) {
    const isolation *rule = self;
    flip_move(rule, move, rule->masks, rule->words, false);
    for (int32_t i = 0; i < rule->touched_count; i++) {
        curriculum_state *state = &rule->curricula[rule->touched[i]];
        state->isolated = state->isolated_after;
    }
}

const lehr_constraint cbctt_isolated_lectures = {
    LEHR_SCORER(.create = create, .evaluate = evaluate, .reset = reset, .delta = delta,
                .commit = commit),
    .name = "IsolatedLectures",
    .help = "Costs 1 for each lecture of a curriculum with none in the period before or after",
    .needs = CBCTT_INSTANCE,
    .weight = 2,
};
