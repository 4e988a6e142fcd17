/* An overfull class is one violation; the sum is the students too many. */
#include "../search/board.h"
#include "rules.h"

#include <inttypes.h>

typedef struct head_count {
    const instance *in;
    const board *table;
    int32_t *students; /* by class; all 0 between calls */
} head_count;

static lehr_status create(lehr_context *context, void **self) {
    const instance *in = context->shared;
    head_count *heads = LEHR_NEW(context, head_count, 1);
    if (!heads) {
        return LEHR_NO_MEMORY;
    }
    *heads = (head_count){in, context->host->index(context, ITC_BOARD),
                          LEHR_NEW(context, int32_t, in->classes.count)};
    *self = heads;
    return heads->table && heads->students ? LEHR_OK : LEHR_NO_MEMORY;
}

LEHR_INLINE int32_t too_many(const instance *in, int32_t c, int32_t students) {
    return students > in->classes.at[c].limit ? students - in->classes.at[c].limit : 0;
}

LEHR_INLINE void count(const head_count *heads, lehr_value c, int32_t step) {
    if (c != LEHR_UNASSIGNED) {
        heads->students[c] += step;
    }
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const head_count *heads = self;
    const instance *in = heads->in;
    for (int32_t seat = 2 * in->classes.count; seat < in->variable_count; seat++) {
        count(heads, values[seat], 1);
    }
    for (int32_t i = 0; i < in->strays.count; i++) {
        count(heads, in->strays.at[i].class_index, 1);
    }
    lehr_tally tally = {0};
    for (int32_t c = 0; c < in->classes.count; c++) {
        const int32_t excess = too_many(in, c, heads->students[c]);
        tally_change(&tally, 0, excess);
        if (report && excess > 0) {
            report->add(report, one_class(&c), NULL, "Class %s has a limit of %d, and holds %d",
                        in->classes.at[c].id, in->classes.at[c].limit, heads->students[c]);
        }
        heads->students[c] = 0;
    }
    return tally;
}

LEHR_INLINE void settle(const head_count *heads, lehr_value c, lehr_tally *tally) {
    if (c != LEHR_UNASSIGNED) {
        const int32_t size = heads->table->sizes[c];
        tally_change(tally, too_many(heads->in, c, size),
                     too_many(heads->in, c, size + heads->students[c]));
        heads->students[c] = 0;
    }
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const head_count *heads = self;
    for (int32_t i = 0; i < move->count; i++) {
        if (is_seat(heads->in, move->changes[i].variable)) {
            count(heads, move->changes[i].from, -1);
            count(heads, move->changes[i].to, 1);
        }
    }
    lehr_tally tally = {0};
    for (int32_t i = 0; i < move->count; i++) {
        if (is_seat(heads->in, move->changes[i].variable)) {
            settle(heads, move->changes[i].from, &tally);
            settle(heads, move->changes[i].to, &tally);
        }
    }
    return tally;
}

static int64_t places_in(const instance *in, const itc_config *config) {
    int64_t fewest = INT32_MAX;
    FOR_RANGE(p, config->subparts) {
        int64_t places = 0;
        FOR_RANGE(c, in->subparts.at[p].classes) {
            places += in->classes.at[c].limit;
        }
        fewest = places < fewest ? places : fewest;
    }
    return fewest;
}

static void check(void *self, lehr_report *report) {
    const instance *in = ((const head_count *)self)->in;
    for (int32_t i = 0; i < in->courses.count; i++) {
        const itc_course *course = &in->courses.at[i];
        int64_t places = 0;
        FOR_RANGE(config, course->configs) {
            places += places_in(in, &in->configs.at[config]);
        }
        if (places < course->requests.count) {
            report->add(report, one_class(&course->classes.first), NULL,
                        "The limits in course %s leave room for %" PRId64 " of its %d students",
                        course->id, places, course->requests.count);
        }
    }
}

const lehr_constraint class_limit = {
    LEHR_SCORER(.prepare = rule_prepare, .create = create, .evaluate = evaluate, .delta = delta,
                .check = check),
    .name = "Class Limit",
    .help = "No class has more students than its limit",
    .needs = ITC_INSTANCE,
    .flags = LEHR_HARD,
};
