#include "tests/core/search/rig.h"

TestSuite(repair, .fini = rig_clear_all);

#define ITERATIONS "max_iterations=20000 "

typedef struct solution {
    lehr_value at[PUZZLE_SIZE];
} solution;

/* Free of clashes, far from the lowest cost, and with no use of the values 4 and 5. */
static solution published(void) {
    solution made;
    for (int32_t i = 0; i < PUZZLE_SIZE; i++) {
        made.at[i] = i % 4;
    }
    return made;
}

Test(repair, a_sound_solution_stays_as_it_is_without_a_search) {
    const solution given = published();
    const rig *run = SOLVE(ITERATIONS, PUZZLE, .given = given.at);
    expect_is(run->outcome.stop, STOP_NOTHING_TO_REPAIR);
    expect_is(run->proposals, 0);
    expect_is(run->judged.moved.count, 0);
}

Test(repair, it_moves_the_fewest_items_and_soft_cost_breaks_the_tie) {
    solution given = published();
    given.at[5] = given.at[6];
    given.at[17] = given.at[18];
    const rig *run = SOLVE(ITERATIONS, PUZZLE, .given = given.at);
    expect_is(run->judged.hard_violations, 0);
    cr_assert(run->judged.moved.count == 2);
    int64_t least = INT64_MAX;
    for (int32_t choice = 0; choice < PUZZLE_VALUES * PUZZLE_VALUES; choice++) {
        solution tried = given;
        tried.at[5] = choice % PUZZLE_VALUES;
        tried.at[17] = choice / PUZZLE_VALUES;
        const int64_t cost = puzzle_dislikes(tried.at, NULL).sum;
        least = puzzle_clashes(tried.at, NULL).violations == 0 && cost < least ? cost : least;
    }
    expect_is(run->judged.cost, least);
    cr_expect_str_eq(run->outcome.operators[2].name, "Return to Given");
}

Test(repair, an_item_without_a_given_value_is_placed_and_nothing_else_moves) {
    solution given = published();
    given.at[9] = LEHR_UNASSIGNED;
    const rig *run = SOLVE(ITERATIONS, PUZZLE, .given = given.at);
    expect_is(run->judged.hard_violations, 0);
    cr_assert(run->judged.moved.count == 1);
    expect_is(run->judged.moved.at[0], 9);
}

Test(repair, a_price_trades_moves_against_quality_and_is_no_part_of_the_cost) {
    const solution given = published();
    const rig *dear = SOLVE(ITERATIONS "repair.move_price=1000", PUZZLE, .given = given.at);
    const rig *fair =
        SOLVE(ITERATIONS "repair.move_price=7", PUZZLE, .given = given.at, REPORT_EVERY(20000));
    const rig *gratis = SOLVE(ITERATIONS "repair.move_price=0", PUZZLE, .given = given.at);
    expect_is(dear->judged.moved.count, 0);
    cr_expect(fair->judged.moved.count > 0 &&
              fair->judged.moved.count < gratis->judged.moved.count);
    cr_expect(gratis->judged.cost < fair->judged.cost);
    cr_expect(fair->judged.cost + 7 * fair->judged.moved.count < dear->judged.cost);
    expect_is(fair->reports[1].best_cost, puzzle_dislikes(fair->outcome.best, NULL).sum);
}

/* Clears the clash at the end, but also swaps two values throughout, which no single return undoes.
 */
static void mend_clumsily(mover *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    for (int32_t i = 0; search->hard_violations > 0 && i < PUZZLE_SIZE; i++) {
        const lehr_value value = search->values[i];
        lehr_move_set(move, i, i == PUZZLE_SIZE - 1 ? 5 : value < 2 ? 1 - value : value);
    }
}

Test(repair, whole_chains_are_put_back) {
    solution given = published();
    given.at[PUZZLE_SIZE - 1] = 2;
    const rig *run = SOLVE("max_iterations=500", PUZZLE_RULES(1), .variable_count = PUZZLE_SIZE,
                           .limit = PUZZLE_VALUES, .given = given.at,
                           .moves = {{.name = "Clumsy", .propose = mend_clumsily}});
    expect_is(run->judged.hard_violations, 0);
    expect_is(run->judged.moved.count, 1);
}
