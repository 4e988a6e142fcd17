#include "chain.h"

#include "eviction.h"

bool chain_open(lehr_context *context, chain *work) {
    board *table = context->host->index(context, ITC_BOARD);
    const classmates *mates = context->host->index(context, ITC_CLASSMATES);
    if (!table || !mates) {
        return false;
    }

    work->found = LEHR_NEW(context, int32_t, 2 * table->in->classes.count);
    return work->found && chooser_open(context, &work->finder, table, mates);
}

/* For a class that has not moved: its conflicts in the search's state, put right for the chain. */
static int32_t standing_conflicts(const chain *work, int32_t c) {
    const board *table = work->finder.table;
    const classmates *mates = work->finder.mates;
    int32_t conflicts = mates->conflicts[c];
    for (int32_t i = 0; mates->neighbours_of[c].count > 0 && i < table->touched_class_count; i++) {
        const int32_t other = table->touched_classes[i];
        const int32_t change = classes_clash(table->in, table->values, c, other) -
                               classes_clash(table->in, work->search->values, c, other);
        conflicts += change ? change * shared_students(mates, c, other) : 0;
    }
    return conflicts;
}

/* What a placed class costs beyond its cheapest place. */
static cost surplus(const chain *work, int32_t c, cost price, int32_t conflicts) {
    const chooser *finder = &work->finder;
    return price - finder->offers->classes[c].cheapest + ties_cost(finder, c) +
           sets_cost(finder, c) + conflicts * finder->offers->per_conflict;
}

static void lift(chain *work, int32_t c) {
    work->change -= surplus(work, c, work->finder.table->prices[c], standing_conflicts(work, c));
    work->finder.resistance[c] = 0;

    board_place(work->finder.table, c, LEHR_UNASSIGNED, LEHR_UNASSIGNED);
}

static bool lift_found(chain *work, int32_t count, int32_t most_classes) {
    if (work->finder.table->touched_class_count + count > most_classes) {
        return false;
    }
    for (int32_t i = 0; i < count; i++) {
        lift(work, work->found[i]);
    }
    return true;
}

static bool clear_the_way(chain *work, int32_t c, int32_t most_classes) {
    bool cleared =
        lift_found(work, classes_in_the_way(&work->finder, c, work->found), most_classes);
    for (const itc_distribution *rule; cleared && (rule = broken_set(&work->finder, c));) {
        work->found[0] = weakest_in_set(&work->finder, rule, c, work->search->random);
        cleared = work->found[0] != NONE && lift_found(work, 1, most_classes);
    }
    return cleared;
}

static bool place(chain *work, int32_t c, wish wanted, const chain_plan *plan) {
    chooser *finder = &work->finder;

    const cost cheapest = finder->offers->classes[c].cheapest;
    if (finder->table->touched_class_count >= plan->most_classes) {
        wanted.eject_price = wanted.tow_price = wanted.soft_cap = COST_NEVER;
    }
    wanted.bound = plan->slack - (work->change - work->hope) + cheapest + wanted.noise / 2 + 1;
    wanted.bound = wanted.bound < COST_NEVER ? wanted.bound : COST_NEVER;
    choice found;
    while (!choose_place(finder, c, &wanted, work->search->random, &found)) {
        if (!wanted.follow) {
            return false;
        }
        wanted.follow = NULL;
    }
    board_place(finder->table, c, found.time, found.room);
    cost added = found.soft - cheapest;
    const bool lenient = wanted.per_movable_conflict != finder->offers->per_conflict;
    if (lenient || wanted.soft_cap != COST_NEVER) {
        added = surplus(work, c, menu_price(finder->offers, c, found.time, found.room),
                        class_conflicts(finder->mates, finder->table->values, c));
    }
    const cost overlooked = added - (found.soft - cheapest);
    work->change += added;
    work->hope += lenient ? overlooked : 0;
    if (found.ejects && !clear_the_way(work, c, plan->most_classes)) {
        return false;
    }
    return wanted.soft_cap == COST_NEVER || overlooked == 0 ||
           lift_found(work, costly_neighbours(finder, c, wanted.soft_cap, work->found),
                      plan->most_classes);
}

bool chain_run(chain *work, const lehr_search *search, lehr_indices firsts,
               const chain_plan *plan) {
    const board *table = work->finder.table;
    work->search = search;
    work->change = work->hope = 0;
    for (int32_t i = 0; i < firsts.count; i++) {
        lift(work, firsts.at[i]);
    }
    /* The board lists the classes in the order in which they were lifted. */
    for (int32_t i = 0; i < table->touched_class_count; i++) {
        wish wanted = i == 0 ? plan->first : plan->later;
        wanted.follow = i > 0 && i < firsts.count ? plan->follow : NULL;
        if (!place(work, table->touched_classes[i], wanted, plan)) {
            return false;
        }
    }
    return true;
}

void chain_finish(chain *work, lehr_move *move) {
    board *table = work->finder.table;
    if (move) {
        board_propose(table, move);
    }
    for (int32_t i = 0; i < table->touched_class_count; i++) {
        const int32_t c = table->touched_classes[i];
        work->finder.resistance[c] = table->offers->classes[c].movable;
    }
    board_restore(table, work->search->values);
}
