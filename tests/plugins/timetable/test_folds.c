#include "small_term.h"

#include "plugins/timetable/hard_schedules.h"
#include "plugins/timetable/placement.h"

TestSuite(folds, .fini = term_close);

#define ANY_OF(random, ...)                                 \
    ((const char *const[]){__VA_ARGS__})[lehr_random_below( \
        random, (int32_t)(sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *)))]

static void add_combine(lehr_random *random, lehr_phrase *row) {
    lehr_phrase_add(row, "; combine=%s", ANY_OF(random, "sum", "mean", "worst", "reciprocal"));
}

/* A rule of any rung, with any scope. */
static lehr_phrase any_row(lehr_random *random) {
    lehr_phrase row = {{0}};
    const int32_t rung = lehr_random_below(random, 4);
    if (rung == 0) {
        lehr_phrase_add(&row, "%s", ANY_OF(random, "Place", "Mornings", "Overflow Penalty"));
        add_combine(random, &row);
    } else if (rung == 1) {
        lehr_phrase_add(&row, "%s",
                        ANY_OF(random, "Room Load", "Day Order", "Week Order", "Compactness"));
        add_combine(random, &row);
    } else if (rung == 2) {
        lehr_phrase_add(&row, "%s",
                        ANY_OF(random, "No Room Conflict", "No Lecturer Conflict",
                               "No Cohort Conflict; combine=reciprocal"));
    } else {
        lehr_phrase_add(&row, "%s",
                        ANY_OF(random, "Crowding", "Crowding In Full", "Cohort Gaps", "Same Room"));
    }
    lehr_phrase_add(&row, "%s%s%s%s",
                    ANY_OF(random, "", "", "; classes=K1, MEC", "; classes=K3#2, K5, K6, K2"),
                    ANY_OF(random, "", "", "", "; lecturers=L1", "; cohorts=Y1; courses=OPT, ART"),
                    ANY_OF(random, "", "", "; rooms=R2", "; rooms=R1, R3"),
                    rung == 0 ? "" : ANY_OF(random, "", "", "; per=component", "; per=lecturers"));
    return row;
}

/* The solver compares every delta with a full evaluation, and each fold with its members. */
static void search_with_any_rows(uint64_t seed) {
    lehr_random random = {lehr_mix(seed)};
    lehr_phrase rows[MOST_ROWS];
    lehr_phrase settings = {{0}};
    lehr_phrase_add(&settings,
                    "[annealing]\nseed = %d\ninitial_temperature = 1000\nmax_iterations = 150\n"
                    "[constraint:Seats]\nweight = 0.5\n",
                    (int)seed);
    term_script script = {.settings = settings.text, .may_go_without = seed % 3 == 0};
    const int32_t count = seed % 2 ? 4 : 40;
    for (int32_t i = 0; i < count; i++) {
        rows[i] = any_row(&random);
        lehr_phrase_add(&rows[i], "%s",
                        seed % 5 == 0 && i % 4 == 0
                            ? "; type=hard"
                            : ANY_OF(&random, "; type=soft; weight=0.3", "; type=soft; weight=70",
                                     "; weight=2; heading=Seats"));
        script.rows[i] = rows[i].text;
    }
    script.rows[count] = seed % 4 < 2 ? "Join; classes=K1, K2, K5" : NULL;
    cr_assert(term_try(lehr_solve, &script), "seed %d: %s", (int)seed, term_error());
}

Test(folds, every_delta_equals_a_full_evaluation) {
    for (uint64_t seed = 1; seed <= 60; seed++) {
        search_with_any_rows(seed);
    }
}

#define SOFT_CLASHES "No Room Conflict; type=soft", "No Lecturer Conflict; type=soft"
#define HOT "[annealing]\ninitial_temperature = 1000\nmax_iterations = 2000\n"

Test(folds, the_clashes_of_joint_classes_follow_every_move) {
    SOLVE(.rows = {SOFT_CLASHES, "Seats", "Join; classes=K1, K3", "Join; classes=K4, K6"},
          .only_times = INDICES(AT(MON, 8), AT(MON, 9), AT(MON, 11)), .settings = HOT);
}

Test(folds, clashes_go_by_the_exact_times_and_show_the_usual_ones) {
    cr_expect_eq(
        SCORE(.rows = {SOFT_CLASHES}, .ends_early = true, PLACES(AT(MON, 11), R1, AT(MON, 11), R1))
            ->soft_violations,
        0);
    const lehr_result *result =
        SCORE(.rows = {SOFT_CLASHES}, .ends_early = true, PLACES(AT(MON, 11), R1, AT(MON, 10), R1));
    cr_assert_eq(result->violation_count, 2);
    expect_holds(result->violations[0].description, "Monday 11:00-12:30");
    expect_holds(result->violations[1].description, "Monday 11:00-12:30");
    SOLVE(.rows = {SOFT_CLASHES, "Seats"}, .ends_early = true, .settings = HOT);
}

Test(folds, a_clash_rule_is_read_as_far_as_its_size) {
    cr_expect_null(term_try(lehr_score, &(term_script){.rows = {"Beyond First"}}));
    expect_holds(term_error(), "needs times that never overlap each other");
    cr_expect_eq(SCORE(.rows = {"Short Clash"}, PLACES(0, R1, 0, R1, 0, R1))->soft_violations, 3);
}

Test(folds, an_idle_rule_is_asked_nothing) {
    cr_expect_eq(SCORE(.rows = {"Idle Place", "Idle Day"}, PLACES(0, R1))->soft_violations, 0);
}

static const lehr_placement_guide *guide_of(lehr_context *context) {
    return context->host->find(context, LEHR_PLACEMENT_GUIDE);
}

static void expect_closures(lehr_context *context) {
    const lehr_placement_guide *guide = guide_of(context);
    const bool *paired = placement_pair_events(guide);
    cr_assert(guide->allows && paired);
    for (int32_t event = 0; event < EVENT_COUNT; event++) {
        cr_expect_eq(paired[event], event <= 2);
        cr_expect_eq(guide->allows(guide, event, AT(TUE, 8), R2), event > 2);
        cr_expect_eq(guide->allows(guide, event, AT(MON, 8), R3), event != 2);
        cr_expect(guide->allows(guide, event, AT(MON, 8), R2));
    }
}

Test(folds, the_guide_knows_the_hard_rules_on_a_time_in_a_room) {
    const char *tuesday = "Blocked Time; classes=OPT; rooms=R2; value=Tuesday";
    SOLVE(.rows = {tuesday, "Blocked Time; classes=K2; rooms=R3; days=Mon"},
          .inspect_joined = expect_closures);
    SOLVE(.rows = {tuesday, "Blocked Time; classes=K2; rooms=R3; days=Mon; combine=reciprocal"},
          .inspect_joined = expect_closures);
}

static void expect_room_costs(lehr_context *context) {
    const lehr_placement_guide *guide = guide_of(context);
    const bool unfolded = running_script->may_go_without;
    cr_expect_null(placement_pair_events(guide));
    cr_expect(!placement_has_unfolded(guide, LEHR_TIME_ONLY));
    cr_expect_eq(placement_has_unfolded(guide, LEHR_ROOM_ONLY), unfolded);
    static const double of_k2[ROOM_COUNT] = {20 * 7, 40 * 7, 100 * 10};
    for (lehr_value room = 0; room < ROOM_COUNT; room++) {
        cr_expect_eq(guide->room_costs[2][room], unfolded ? 0 : of_k2[room]);
        cr_expect_float_eq(placement_unfolded_cost(guide, 2, LEHR_ROOM_ONLY, room),
                           unfolded ? of_k2[room] : 0, 1e-9);
    }
}

/* No table holds a rule on rooms if its events may go without a time. */
Test(folds, the_guide_has_the_costs_under_every_heading_in_its_rows_or_beside_them) {
    for (int without = 0; without <= 1; without++) {
        SOLVE(.rows = {"Seats; classes=K2; weight=2", "Seats; rooms=R3; weight=3",
                       "Seats; classes=OPT; heading=Crowding"},
              .settings = "[constraint:Crowding]\nweight = 5\n", .may_go_without = without,
              .inspect_joined = expect_room_costs);
    }
}

static void expect_hard_schedules(lehr_context *context) {
    const hard_schedules *all = context->host->find(context, HARD_SCHEDULES);
    cr_assert_eq(all->count, 3);
    lehr_phrase found = {{0}};
    for (const hard_schedule *next = all->at; next < all->at + all->count; next++) {
        cr_expect_null(next->source.room);
        lehr_phrase_add(&found, "%s", next->of_rooms ? "rooms" : next->source.resource->id);
        for (int32_t i = 0; i < next->source.events.count; i++) {
            lehr_phrase_add(&found, " %d", next->source.events.at[i]);
        }
        schedule_judge judge = {
            .rule = next->basis->blank, .basis = next->basis, .judge = next->judge};
        lehr_meeting meetings[EVENT_COUNT];
        static const lehr_value monday_in_r1[2 * EVENT_COUNT];
        const lehr_tally tally =
            schedule_judge_events(&judge, &next->source, monday_in_r1, UINT32_MAX, meetings);
        lehr_phrase_add(&found, " costs %g; ", (double)tally.sum / next->basis->scale);
    }
    cr_expect_str_eq(found.text, "L1 0 1 costs 2; L2 2 costs 1; rooms 6 7 costs 2; ");
}

Test(folds, the_hard_schedules_are_published_with_the_events_that_each_rule_sees) {
    SOLVE(.rows = {"Lecturer Meetings; classes=OPT; type=hard", "Lecturer Meetings",
                   "Room Meetings; classes=ART; rooms=R1, R2; type=hard"},
          .inspect_joined = expect_hard_schedules);
}

Test(folds, a_class_without_a_place_names_the_rows_that_are_to_blame) {
    const lehr_result *result =
        CHECK(.rows = {"Blocked Time; classes=K2; days=Mon", "Blocked Time; classes=K4; days=Tue",
                       "Blocked Time; classes=K2; days=Tue"});
    cr_assert_eq(result->violation_count, 1);
    expect_holds(result->violations[0].description,
                 "K2 with L2 has no possible start under the rules 'Blocked Time' (row 1) and "
                 "'Blocked Time' (row 3) together");
}
