/* An overfull section is one violation; the sum is the students too many. */
#include "section_rules.h"

#include <inttypes.h>

typedef struct head_count {
    const lehr_enrolments *all;
    const rosters *seated;
    int32_t *students; /* per section; all 0 between calls */
} head_count;

static lehr_status create(lehr_context *context, void **self) {
    const lehr_enrolments *all = context->shared;
    head_count *heads = *self = LEHR_NEW(context, head_count, 1);
    if (!heads) {
        return LEHR_NO_MEMORY;
    }
    *heads = (head_count){all, context->host->index(context, ROSTERS),
                          LEHR_NEW(context, int32_t, all->section_count)};
    return heads->seated && heads->students ? LEHR_OK : LEHR_NO_MEMORY;
}

/* Adds the change of a section from one size to another. */
LEHR_INLINE void add_change(lehr_tally *tally, int32_t limit, int32_t before, int32_t after) {
    tally->sum += (after > limit ? after - limit : 0) - (before > limit ? before - limit : 0);
    tally->violations += (after > limit) - (before > limit);
}

LEHR_INLINE void count(const head_count *heads, lehr_value section, int32_t step) {
    if (section != LEHR_UNASSIGNED) {
        heads->students[section] += step;
    }
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const head_count *heads = self;
    const lehr_enrolments *all = heads->all;
    FOR_RANGE(seat, all->seats) {
        count(heads, values[seat], 1);
    }
    for (int32_t i = 0; i < all->extra_count; i++) {
        count(heads, all->extras[i].section, 1);
    }
    lehr_tally tally = {0};
    for (int32_t i = 0; i < all->section_count; i++) {
        const lehr_section *section = &all->sections[i];
        add_change(&tally, section->limit, 0, heads->students[i]);
        if (report && heads->students[i] > section->limit) {
            report->add(report, section_items(all, i), NULL,
                        "Class %s has a limit of %d, and holds %d", section->id, section->limit,
                        heads->students[i]);
        }
        heads->students[i] = 0;
    }
    return tally;
}

LEHR_INLINE void settle(const head_count *heads, lehr_value section, lehr_tally *tally) {
    if (section != LEHR_UNASSIGNED) {
        const int32_t size = heads->seated->sizes[section];
        add_change(tally, heads->all->sections[section].limit, size,
                   size + heads->students[section]);
        heads->students[section] = 0;
    }
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const head_count *heads = self;
    for (int32_t i = 0; i < move->count; i++) {
        if (is_seat(heads->all, move->changes[i].variable)) {
            count(heads, move->changes[i].from, -1);
            count(heads, move->changes[i].to, 1);
        }
    }
    lehr_tally tally = {0};
    for (int32_t i = 0; i < move->count; i++) {
        if (is_seat(heads->all, move->changes[i].variable)) {
            settle(heads, move->changes[i].from, &tally);
            settle(heads, move->changes[i].to, &tally);
        }
    }
    return tally;
}

static int64_t places_in(const lehr_enrolments *all, const lehr_configuration *configuration) {
    int64_t fewest = INT32_MAX;
    FOR_RANGE(component, configuration->components) {
        int64_t places = 0;
        FOR_RANGE(section, all->components[component].sections) {
            places += all->sections[section].limit;
        }
        fewest = places < fewest ? places : fewest;
    }
    return fewest;
}

static void check(void *self, lehr_report *report) {
    const lehr_enrolments *all = ((const head_count *)self)->all;
    for (int32_t i = 0; i < all->course_count; i++) {
        const lehr_course *course = &all->courses[i];
        int64_t places = 0;
        FOR_RANGE(configuration, course->configurations) {
            places += places_in(all, &all->configurations[configuration]);
        }
        if (places < course->requests.count) {
            report->add(report, section_items(all, course->sections.first), NULL,
                        "The limits in course %s leave room for %" PRId64 " of its %d students",
                        course->id, places, course->requests.count);
        }
    }
}

const lehr_constraint class_limit = {
    LEHR_SCORER(.prepare = section_rule_prepare, .create = create, .evaluate = evaluate,
                .delta = delta, .check = check),
    .name = "Class Limit",
    .help = "No section has more students than its limit",
    .flags = LEHR_HARD | LEHR_YIELDS_NAME,
};
