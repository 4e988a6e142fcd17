/* What the group rung hands to a rule, and which definitions it refuses. */
#include "random_university.h"

#include <criterion/criterion.h>
#include <lehr/rules.h>

TestSuite(group_rung, .timeout = 120);

/* Solves with one soft rule, and gives its penalty. `error` is "" or a part of the message. */
static double penalty_of(lehr_group_rule definition, const char *keys, const char *error) {
    definition.size = sizeof definition;
    const lehr_constraint rule = {.size = sizeof rule,
                                  .name = "Probe",
                                  .help = "Under test",
                                  .needs = LEHR_TIMETABLE,
                                  .weight = 1,
                                  .rung = LEHR_GROUP_RUNG,
                                  .definition = &definition};
    const lehr_plugin plugin = {LEHR_PLUGIN_HEADER, .name = "probe", .version = "1",
                                .constraints = LEHR_LIST(lehr_constraint, &rule)};
    lehr_phrase section = {{0}};
    lehr_phrase_add(
        &section, "[constraint:Student Conflicts]\nenabled = false\n[constraint:Probe]\n%s", keys);
    lehr_solver *solver = university_solver(2, LEHR_WORDS(section.text));
    cr_assert_eq(lehr_register(solver, &plugin), LEHR_OK, "%s", lehr_error(solver));
    const lehr_status status = lehr_solve(solver, NULL);
    cr_expect((status == LEHR_OK) == !error[0] && strstr(lehr_error(solver), error),
              "wanted '%s', and got '%s'", error, lehr_error(solver));
    const double penalty = status == LEHR_OK ? lehr_last_result(solver)->cost : -1;
    lehr_solver_free(solver);
    return penalty;
}

static void charge_classes(lehr_rule *rule, const lehr_group *first, const lehr_group *second) {
    (void)first, (void)second;
    lehr_charge(rule, 1, "always");
}

static double pairs_of(lehr_pairing pairing, const char *keys) {
    return penalty_of((lehr_group_rule){.pairing = pairing, .judge_classes = charge_classes}, keys,
                      "");
}

Test(group_rung, pairs_classes_as_the_rule_asks) {
    static const char items[] = "classes = K6, C0, K12, K18"; /* C0 is a course of six classes */
    cr_expect_eq(pairs_of(LEHR_ANY_TWO, items), 36);
    cr_expect_eq(pairs_of(LEHR_EITHER_WAY, items), 72);
    cr_expect_eq(pairs_of(LEHR_EARLIER_AND_LATER, items), 36 - 15);
    cr_expect_eq(pairs_of(LEHR_NEIGHBOURS, items), 6 + 6 + 1);
    cr_expect_eq(pairs_of(LEHR_NEIGHBOURS, "per = course_code"), 4 * 5);
    cr_expect_eq(pairs_of(LEHR_ANY_TWO, ""), 276);
}

static lehr_status list_ends(lehr_context *context, const lehr_rule *rule, lehr_group_sink *sink) {
    (void)context;
    return sink->add(sink,
                     (lehr_indices){(const int32_t[]){rule->timetable->event_count - 1, 0}, 2});
}

static bool opens_with_k0(const lehr_rule *rule, const lehr_event *first,
                          const lehr_event *second) {
    (void)rule, (void)second;
    return first->course == 0;
}

Test(group_rung, takes_groups_from_the_keys_then_the_function_then_the_column) {
    lehr_group_rule rule = {.per = "course_code", .judge_classes = charge_classes};
    cr_expect_eq(penalty_of(rule, "", ""), 4 * 15);
    rule.groups = list_ends;
    cr_expect_eq(penalty_of(rule, "", ""), 1);
    cr_expect_eq(penalty_of(rule, "courses = C0", ""), 0);
    cr_expect_eq(penalty_of(rule, "classes = K0, K1, K2", ""), 3);
    rule.concerns = opens_with_k0;
    cr_expect_eq(penalty_of(rule, "classes = K0, K1, K2", ""), 2);
    cr_expect_eq(
        penalty_of((lehr_group_rule){.per = "absent", .judge_classes = charge_classes}, "", ""), 0);
}

static void check_order(lehr_rule *rule, const lehr_group *first, const lehr_group *second) {
    (void)second;
    const lehr_meeting *own = first->meetings;
    const int32_t all = rule->timetable->resources[own->event->course].events.count;
    const int32_t days[] = {lehr_lowest_bit(own[0].time->days),
                            lehr_lowest_bit(own[first->count - 1].time->days)};
    if (first->count + first->unplaced != all || days[0] > days[1] ||
        (days[0] == days[1] && own[0].start > own[first->count - 1].start)) {
        cr_assert_fail("the meetings of %s", own->event->id);
    }
    lehr_charge(rule, 1, "always");
}

Test(group_rung, gives_a_class_whole_and_by_day_and_start) {
    cr_expect_gt(
        penalty_of((lehr_group_rule){.judge_classes = check_order}, "per = course_code", ""), 0);
}

static void charge_a_third(lehr_rule *rule, const lehr_group *group) {
    (void)group;
    lehr_charge(rule, 1.0 / 3, "always");
}

Test(group_rung, rounds_each_group_down_after_its_penalty) {
    const lehr_group_rule rule = {.per = "course_code", .judge = charge_a_third};
    cr_expect_float_eq(penalty_of(rule, "", ""), 4.0 / 3, 1e-4);
    cr_expect_eq(penalty_of(rule, "penalty = 2", ""), 0);
    cr_expect_eq(penalty_of(rule, "penalty = 3", ""), 4);
    cr_expect_eq(penalty_of(rule, "penalty = 8", ""), 8);
}

static void charge_below_zero(lehr_rule *rule, const lehr_group *group) {
    (void)group;
    lehr_charge(rule, -1, "a reward");
}

static lehr_status list_a_stranger(lehr_context *context, const lehr_rule *rule,
                                   lehr_group_sink *sink) {
    (void)context;
    return sink->add(sink, (lehr_indices){&rule->timetable->event_count, 1});
}

Test(group_rung, refuses_a_faulty_rule) {
    penalty_of((lehr_group_rule){0}, "", "or one judge");
    penalty_of((lehr_group_rule){.relation = LEHR_OVERLAP, .judge = charge_a_third}, "",
               "or one judge");
    penalty_of((lehr_group_rule){.relation = LEHR_MIN_GAP}, "", "an integer as the first option");
    penalty_of((lehr_group_rule){.judge = charge_a_third, .joins = true}, "", "LEHR_PREPARE_FIRST");
    penalty_of((lehr_group_rule){.judge = charge_a_third, .groups = list_a_stranger}, "",
               "does not exist");
    penalty_of((lehr_group_rule){.judge = charge_below_zero}, "", "Probe");
}
