/* Lists the distributions by class, so that a move costs only what it touches. */
#include "distribution.h"

#include <stdlib.h>

/* A class's place in a distribution. */
typedef struct membership {
    int32_t distribution, position;
} membership;

typedef struct weaver {
    lehr_context *context;
    const instance *in;
    bool required;
    range *memberships_of; /* by class */
    membership *memberships;
    int64_t pair_count, most_pairs; /* in all, and of one class; each pair is seen from both ends */
} weaver;

static bool list_memberships(weaver *work) {
    const instance *in = work->in;
    work->memberships_of = LEHR_NEW(work->context, range, in->classes.count);
    work->memberships = LEHR_NEW(work->context, membership, in->members.count);
    if (!work->memberships_of || !work->memberships) {
        return false;
    }
    for (int32_t i = 0; i < in->members.count; i++) {
        work->memberships_of[in->members.at[i]].count++;
    }
    ranges_lay_out(work->memberships_of, in->classes.count);
    for (int32_t d = 0; d < in->distributions.count; d++) {
        if (in->distributions.at[d].required == work->required) {
            FOR_RANGE(i, in->distributions.at[d].classes) {
                range *own = &work->memberships_of[in->members.at[i]];
                work->memberships[own->first + own->count++] = (membership){d, i};
            }
        }
    }
    return true;
}

static void count_pairs(weaver *work) {
    for (int32_t c = 0; c < work->in->classes.count; c++) {
        int64_t pairs = 0;
        FOR_RANGE(i, work->memberships_of[c]) {
            const itc_distribution *rule =
                &work->in->distributions.at[work->memberships[i].distribution];
            pairs += is_pairwise(rule->type) ? rule->classes.count - 1 : 0;
        }
        work->pair_count += pairs;
        work->most_pairs = pairs > work->most_pairs ? pairs : work->most_pairs;
    }
}

static int64_t demand_of(const tie *bond) {
    return (((int64_t)bond->other << 8 | bond->type) << 16 | bond->limit) << 1 | bond->other_first;
}

static int by_demand(const void *first, const void *second) {
    const tie *a = first;
    const tie *b = second;
    return demand_of(a) != demand_of(b) ? compare_numbers(demand_of(a), demand_of(b))
                                        : compare_numbers(a->sources.first, b->sources.first);
}

/* One tie for each pair, with its distribution in `sources.first`. A class that is listed twice
 * makes one pair with itself. */
static int32_t unmerged_ties(const weaver *work, int32_t c, tie *ties) {
    const instance *in = work->in;
    int32_t count = 0;
    FOR_RANGE(m, work->memberships_of[c]) {
        const membership own = work->memberships[m];
        const itc_distribution *rule = &in->distributions.at[own.distribution];
        FOR_RANGE(i, rule->classes) {
            if (is_pairwise(rule->type) && (in->members.at[i] != c || i > own.position)) {
                ties[count] = tie_to(rule, in->members.at[i]);
                ties[count].other_first = rule->type == PRECEDENCE && i < own.position;
                ties[count++].sources.first = own.distribution;
            }
        }
    }
    qsort(ties, (size_t)count, sizeof *ties, by_demand);
    return count;
}

static bool weave_ties(const weaver *work, distribution_net *net) {
    tie *unmerged = LEHR_NEW(work->context, tie, work->most_pairs);
    net->ties_of = LEHR_NEW(work->context, range, work->in->classes.count);
    net->ties = LEHR_NEW(work->context, tie, work->pair_count);
    net->sources = LEHR_NEW(work->context, int32_t, work->pair_count);
    if (!unmerged || !net->ties_of || !net->ties || !net->sources) {
        return false;
    }
    int32_t tie_count = 0;
    int32_t source_count = 0;
    for (int32_t c = 0; c < work->in->classes.count; c++) {
        const int32_t first = tie_count;
        const int32_t count = unmerged_ties(work, c, unmerged);
        for (int32_t i = 0; i < count; i++) {
            if (i == 0 || demand_of(&unmerged[i]) != demand_of(&unmerged[i - 1])) {
                net->ties[tie_count] = unmerged[i];
                net->ties[tie_count++].sources = (range){source_count, 1};
            } else {
                net->ties[tie_count - 1].penalty += unmerged[i].penalty;
                net->ties[tie_count - 1].sources.count++;
            }
            net->sources[source_count++] = unmerged[i].sources.first;
        }
        net->ties_of[c] = (range){first, tie_count - first};
    }
    return true;
}

static bool weave_sets(const weaver *work, distribution_net *net) {
    const instance *in = work->in;
    int32_t *sets = LEHR_NEW(work->context, int32_t, in->members.count);
    net->sets_of = LEHR_NEW(work->context, lehr_indices, in->classes.count);
    if (!sets || !net->sets_of) {
        return false;
    }
    for (int32_t c = 0; c < in->classes.count; c++) {
        int32_t count = 0;
        FOR_RANGE(m, work->memberships_of[c]) {
            const int32_t d = work->memberships[m].distribution;
            if (!is_pairwise(in->distributions.at[d].type) && (!count || sets[count - 1] != d)) {
                sets[count++] = d;
            }
        }
        net->sets_of[c] = (lehr_indices){sets, count};
        sets += count;
    }
    return true;
}

static bool weave(lehr_context *context, const instance *in, bool required, distribution_net *net) {
    weaver work = {.context = context, .in = in, .required = required};
    if (!list_memberships(&work)) {
        return false;
    }
    count_pairs(&work);
    if (work.pair_count > INT32_MAX) {
        context->host->fail(context, LEHR_NO_MEMORY, "the distributions make too many pairs");
        return false;
    }
    return weave_ties(&work, net) && weave_sets(&work, net);
}

lehr_status distributions_weave(lehr_context *context, instance *in) {
    return weave(context, in, true, &in->required) && weave(context, in, false, &in->preferred)
               ? LEHR_OK
               : LEHR_NO_MEMORY;
}
