/* Turns a phase's rules of choice into one chance for each operator, and those into a table. */
#include "core/search/operators.h"

#define HYBRID_UNIFORM_SHARE 0.3
#define NARROWED_SHARE 0.7

void operators_weigh(operator_set *set) {
    for (int32_t i = 0; i < set->count; i++) {
        live_operator *entry = &set->at[i];
        entry->weight = set->settings->selection == SELECT_FIXED
                            ? entry->part->weight
                            : (double)(entry->improvements + 1) / (double)(entry->attempts + 2);
    }
}

/* A pool is the operators that apply and have all of some marks. */
static bool in_pool(const live_operator *entry, uint32_t marks) {
    return (entry->marks & (marks | OPERATOR_APPLIES | OPERATOR_RETURNS)) ==
           (marks | OPERATOR_APPLIES);
}

static int32_t pool_size(const operator_set *set, uint32_t marks) {
    int32_t count = 0;
    for (int32_t i = 0; i < set->count; i++) {
        count += in_pool(&set->at[i], marks);
    }
    return count;
}

/* Shares `chance` out over a pool: the part `uniform` of it equally, the rest by weight. Gives what
 * it shared out, which is nothing if the pool is empty. */
static double share_out(operator_set *set, uint32_t marks, double chance, double uniform) {
    const int32_t count = pool_size(set, marks);
    double total = 0;
    for (int32_t i = 0; i < set->count; i++) {
        total += in_pool(&set->at[i], marks) ? set->at[i].weight : 0;
    }
    for (int32_t i = 0; i < set->count; i++) {
        live_operator *entry = &set->at[i];
        if (in_pool(entry, marks)) {
            entry->share += chance * (uniform / count + (1 - uniform) * entry->weight / total);
        }
    }
    return count > 0 ? chance : 0;
}

static void set_shares(operator_set *set, lehr_phase phase) {
    const search_settings *settings = set->settings;
    for (int32_t i = 0; i < set->count; i++) {
        set->at[i].share = 0;
    }
    double uniform = settings->selection == SELECT_HYBRID ? HYBRID_UNIFORM_SHARE : 0;
    double left = 1;
    left -= share_out(set, OPERATOR_RETURNS,
                      pool_size(set, 0) > 0 ? settings->repair.return_rate : 1, 1);
    if (phase == LEHR_PHASE_1) {
        const uint32_t narrowed =
            pool_size(set, OPERATOR_NEEDED) > 0 ? OPERATOR_NEEDED : OPERATOR_REPAIRS;
        left -= share_out(set, narrowed, left * NARROWED_SHARE, uniform);
    } else if (phase == LEHR_PHASE_15) {
        uniform = 1;
        left -= share_out(set, OPERATOR_TARGETED,
                          left * settings->intensification.targeted_selection_rate, uniform);
    }
    share_out(set, 0, left, uniform);
}

/* The first column that is not yet paired and is short, or is not. */
static column *find_column(const operator_set *set, bool is_short) {
    for (int32_t i = 0; i < set->column_count; i++) {
        column *found = &set->columns[i];
        if (found->choices[1] == found->choices[0] &&
            (found->cut < UINT64_C(1) << 32) == is_short) {
            return found;
        }
    }
    return NULL;
}

/* Walker's alias method: each short column is filled up from a tall one. */
void operators_build_table(operator_set *set, lehr_phase phase) {
    set_shares(set, phase);
    set->column_count = 0;
    for (int32_t i = 0; i < set->count; i++) {
        if (set->at[i].share > 0) {
            set->columns[set->column_count++] = (column){0, {&set->at[i], &set->at[i]}};
        }
    }
    for (int32_t i = 0; i < set->column_count; i++) {
        column *own = &set->columns[i];
        own->cut = (uint64_t)(own->choices[0]->share * set->column_count * 0x1p32);
    }
    for (;;) {
        column *low = find_column(set, true);
        column *tall = find_column(set, false);
        if (!low || !tall) {
            return;
        }
        low->choices[1] = tall->choices[0];
        tall->cut -= (UINT64_C(1) << 32) - low->cut;
    }
}
