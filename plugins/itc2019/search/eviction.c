#include "eviction.h"

/* The lists that these come from have an order that depends on past moves. */
static int32_t sort_distinct(int32_t *classes, int32_t count) {
    int32_t kept = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t c = classes[i];
        if (!lehr_indices_have((lehr_indices){classes, kept}, c)) {
            int32_t place = kept++;
            for (; place > 0 && classes[place - 1] > c; place--) {
                classes[place] = classes[place - 1];
            }
            classes[place] = c;
        }
    }
    return kept;
}

int32_t classes_in_the_way(const chooser *finder, int32_t c, int32_t *found) {
    const instance *in = finder->in;
    const lehr_value *values = finder->table->values;
    int32_t count = 0;
    if (finder->offers->keeps_required) {
        FOR_RANGE(i, in->required.ties_of[c]) {
            const tie *bond = &in->required.ties[i];
            if (tie_fails(in, values, c, bond) && (count == 0 || found[count - 1] != bond->other)) {
                found[count++] = bond->other;
            }
        }
    }
    if (finder->offers->keeps_rooms_apart) {
        count += board_holders(finder->table, time_of(in, values, c), lehr_room_of(values, c),
                               found + count);
    }
    int32_t others = 0;
    for (int32_t i = 0; i < count; i++) {
        found[others] = found[i];
        others += found[i] != c;
    }
    return sort_distinct(found, others);
}

int32_t costly_neighbours(const chooser *finder, int32_t c, cost cap, int32_t *found) {
    const instance *in = finder->in;
    const lehr_value *values = finder->table->values;
    int32_t count = 0;
    FOR_RANGE(i, in->preferred.ties_of[c]) {
        const tie *bond = &in->preferred.ties[i];
        if (bond->penalty * finder->offers->per_penalty > cap && tie_fails(in, values, c, bond) &&
            finder->resistance[bond->other] != 0 &&
            (count == 0 || found[count - 1] != bond->other)) {
            found[count++] = bond->other;
        }
    }
    FOR_RANGE(i, finder->mates->neighbours_of[c]) {
        const neighbour next = finder->mates->neighbours[i];
        found[count] = next.other;
        count += (next.students * finder->offers->per_conflict > cap) &
                 classes_clash(in, values, c, next.other) & (finder->resistance[next.other] != 0);
    }
    return sort_distinct(found, count);
}

const itc_distribution *broken_set(const chooser *finder, int32_t c) {
    const instance *in = finder->in;
    const lehr_value *values = finder->table->values;
    const lehr_indices sets = in->required.sets_of[c];
    for (int32_t i = 0; finder->offers->keeps_required && i < sets.count; i++) {
        const itc_distribution *rule = &in->distributions.at[sets.at[i]];
        if (set_excess(in, values, rule, time_of(in, values, c)->days, finder->scratch) > 0) {
            return rule;
        }
    }
    return NULL;
}

int32_t weakest_in_set(const chooser *finder, const itc_distribution *rule, int32_t c,
                       lehr_random *random) {
    const instance *in = finder->in;
    const itc_time *own = time_of(in, finder->table->values, c);
    int32_t weakest = NONE;
    int64_t lowest = INT64_MAX;
    FOR_RANGE(i, rule->classes) {
        const int32_t other = in->members.at[i];
        const itc_time *theirs = time_of(in, finder->table->values, other);
        const bool matters =
            rule->type == MAX_DAYS ? (theirs->days & ~own->days) != 0 : times_meet(own, theirs);
        if (matters && other != c && finder->resistance[other] != 0) {
            const int64_t rank = ((int64_t)finder->resistance[other] << 8) +
                                 (random ? lehr_random_below(random, 256) : 0);
            weakest = rank < lowest ? other : weakest;
            lowest = rank < lowest ? rank : lowest;
        }
    }
    return weakest;
}

static int64_t set_penalties(const chooser *finder, lehr_indices sets) {
    const instance *in = finder->in;
    int64_t total = 0;
    for (int32_t i = 0; i < sets.count; i++) {
        const itc_distribution *rule = &in->distributions.at[sets.at[i]];
        total += excess_penalty(
            in, rule, set_excess(in, finder->table->values, rule, UINT32_MAX, finder->scratch));
    }
    return total;
}

cost sets_cost(const chooser *finder, int32_t c) {
    const lehr_indices sets = finder->in->preferred.sets_of[c];
    lehr_value *own = &finder->table->values[lehr_time_variable(c)];
    const lehr_value time = *own;
    const int64_t with = set_penalties(finder, sets);
    *own = LEHR_UNASSIGNED;
    const int64_t without = set_penalties(finder, sets);
    *own = time;
    return (with - without) * finder->offers->per_penalty;
}

cost ties_cost(const chooser *finder, int32_t c) {
    const instance *in = finder->in;
    int64_t total = 0;
    FOR_RANGE(i, in->preferred.ties_of[c]) {
        const tie *bond = &in->preferred.ties[i];
        total +=
            bond->other != c && tie_fails(in, finder->table->values, c, bond) ? bond->penalty : 0;
    }
    return total * finder->offers->per_penalty;
}
