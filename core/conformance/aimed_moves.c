#include "core/conformance/aimed_moves.h"

enum { MOST_TRIED = 64 };

typedef struct sampler {
    lehr_report seen;
    lehr_random *random;
    tied_items *items;
    int32_t item_count, offered;
} sampler;

/* Each list that is offered has the same chance to be the one that is kept. */
static void offer_items(sampler *self, lehr_indices items) {
    if (items.count == 0 || lehr_random_below(self->random, ++self->offered) > 0) {
        return;
    }
    const int32_t first = lehr_random_below(self->random, items.count);
    self->items->count = 0;
    for (int32_t i = 0; i < items.count && i < MOST_AIMED_ITEMS; i++) {
        const int32_t item = items.at[(first + i) % items.count];
        if (item >= 0 && item < self->item_count) {
            self->items->at[self->items->count++] = item;
        }
    }
}

LEHR_PRINTF(4, 5)
static void offer_violation(lehr_report *report, lehr_indices items, const char *about,
                            const char *format, ...) {
    (void)about;
    (void)format;
    offer_items((sampler *)report, items);
}

static lehr_tally evaluate(test_run *work, const live_scorer *judge, const lehr_value *values,
                           lehr_report *report) {
    test_run_note(work, judge->source->part, judge->evaluating.callback);
    return scorer_evaluate(judge, values, report);
}

void tied_items_draw(test_run *work, const live_scorer *judge, const lehr_value *values,
                     lehr_random *random, tied_items *items) {
    sampler listener = {{.size = sizeof(lehr_report), .add = offer_violation, .items_only = true},
                        random,
                        items,
                        work->run->problem.item_count,
                        0};
    evaluate(work, judge, values, &listener.seen);
    if (listener.offered == 0) {
        offer_items(&listener, judge->source->part->items);
    }
}

/* Of the item's variables, the one at this place, counted round; -1 if it has none. */
static int32_t variable_of(const lehr_problem *problem, int32_t item, int32_t place) {
    enum { MOST_VARIABLES = 4 };
    int32_t variables[MOST_VARIABLES];
    int32_t count = 0;
    for (int32_t i = 0; i < problem->variable_count && count < MOST_VARIABLES; i++) {
        if (problem->item_of[i] == item) {
            variables[count++] = i;
        }
    }
    return count > 0 ? variables[place % count] : -1;
}

/* Leaves the variable at the first value with which there are fewer violations than before. */
static void search_value(test_run *work, const live_scorer *judge, int32_t variable,
                         lehr_random *random, lehr_move *move) {
    const lehr_indices values = work->run->problem.domains[variable].values;
    const int32_t before = evaluate(work, judge, move->before, NULL).violations;
    const int32_t first = lehr_random_below(random, values.count);
    for (int32_t i = 0; i < values.count && i < MOST_TRIED && before > 0 &&
                        evaluate(work, judge, move->after, NULL).violations >= before;
         i++) {
        lehr_move_set(move, variable, values.at[(first + i) % values.count]);
    }
}

void move_aim(test_run *work, const live_scorer *judge, const tied_items *items, bool searches,
              lehr_random *random, lehr_move *move) {
    const lehr_problem *problem = &work->run->problem;
    const int32_t place = lehr_random_below(random, 12);
    const bool copies = lehr_random_below(random, 2);
    int32_t last = -1;
    for (int32_t i = 0; i < items->count; i++) {
        const int32_t variable = variable_of(problem, items->at[i], place);
        if (variable < 0) {
            continue;
        }
        const lehr_domain *domain = &problem->domains[variable];
        lehr_move_set(move, variable,
                      copies && last >= 0 && domain_allows(domain, move->after[last])
                          ? move->after[last]
                          : lehr_random_pick(random, domain->values));
        last = variable;
    }
    if (searches && last >= 0) {
        search_value(work, judge, last, random, move);
    }
}
