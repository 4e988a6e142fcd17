#include "small_term.h"

#include "plugins/timetable/scope.h"

TestSuite(scopes, .fini = term_close);

static const char *usual_per;
static lehr_phrase groups_found;

/* "label: event@position ...; ..." */
static void write_groups(lehr_context *context) {
    scope limits;
    scope_groups groups;
    groups_found = (lehr_phrase){{0}};
    if (scope_read(context, &limits) != LEHR_OK ||
        scope_list_groups(context, &limits, usual_per, &groups) != LEHR_OK) {
        return;
    }
    for (const scope_group *group = groups.at; group && group < groups.at + groups.count; group++) {
        lehr_phrase_add(&groups_found, "%s%s:", group == groups.at ? "" : "; ", group->label);
        for (int32_t i = 0; i < group->count; i++) {
            cr_expect(scope_has_event(&limits, group->members[i].event));
            lehr_phrase_add(&groups_found, " %d@%d", group->members[i].event,
                            group->members[i].position);
        }
    }
}

static const char *groups_of(const char *row) {
    SCORE(.rows = {row}, .inspect = write_groups);
    return groups_found.text;
}

Test(scopes, classes_are_listed_by_the_first_item_that_names_them) {
    cr_expect_str_eq(groups_of("Inspect; classes=k4, K1"), ": 5@0 0@1 1@1");
    cr_expect_str_eq(groups_of("Inspect; classes=K3#2, K1#1"), ": 4@0 0@1");
    cr_expect_str_eq(groups_of("Inspect; classes=K2, opt"), ": 2@0 0@1 1@1");
    cr_expect_str_eq(groups_of("Inspect; classes=COMPONENT = Lab, id=K5"), ": 2@0 5@0 6@1");
    cr_expect_str_eq(groups_of("Inspect; classes=lecturer=L3, cohorts=Y1"),
                     ": 5@0 7@0 0@1 1@1 2@1");
}

Test(scopes, every_key_must_match) {
    cr_expect_str_eq(groups_of("Inspect; classes=MEC, ART; lecturers=L3"), ": 5@0 7@1");
    cr_expect_str_eq(groups_of("Inspect; lecturers=L1, L3; cohorts=Y1"), ": 0@0 1@0 7@0");
    cr_expect_str_eq(groups_of("Inspect; classes=K1; lecturers=L3"), "");
}

Test(scopes, a_cohort_stands_for_its_parts) {
    cr_expect_str_eq(groups_of("Inspect; cohorts=y; lecturers=L3"), ": 5@0 7@0");
    cr_expect_str_eq(groups_of("Inspect; classes=cohort=Y; courses=ART"), ": 6@0 7@0");
}

Test(scopes, items_take_the_place_of_classes_and_may_repeat) {
    SCORE(.rows = {"Inspect"}, .items = INDICES(4, 2, 4), .inspect = write_groups);
    cr_expect_str_eq(groups_found.text, ": 4@0 2@1 4@2");
}

Test(scopes, per_makes_a_group_for_each_value_that_is_not_empty) {
    cr_expect_str_eq(groups_of("Inspect; per=component"),
                     "Component lecture: 0@0 1@0 3@0 4@0; Component lab: 2@0 5@0");
    cr_expect_str_eq(
        groups_of("Inspect; classes=component=lab, component=lecture; per=course_code"),
        "course_code OPT: 2@0 0@1 1@1; course_code MEC: 5@0 3@1 4@1");
    cr_expect_str_eq(groups_of("Inspect; classes=K3, K2; per=lecturers"),
                     "lecturer L1: 3@0 4@0; lecturer L2: 3@0 4@0 2@1");
    cr_expect_str_eq(groups_of("Inspect; lecturers=L2; per=lecturer"), "lecturer L2: 2@0 3@0 4@0");
}

Test(scopes, the_usual_column_yields_to_per_and_may_be_missing) {
    usual_per = "id";
    cr_expect_str_eq(groups_of("Inspect; classes=OPT"), "id K1: 0@0 1@0; id K2: 2@0");
    cr_expect_str_eq(groups_of("Inspect; classes=OPT; per=cohort"), "cohort Y1: 0@0 1@0 2@0");
    usual_per = "department";
    cr_expect_str_eq(groups_of("Inspect"), "");
}

Test(scopes, a_mistake_is_named_with_its_row_and_the_nearest_name) {
    static const char *const cases[][2] = {
        {"Seats; classes=K1, MEK", "no class has the id or course code 'MEK'; did you mean 'MEC'?"},
        {"Seats; classes=compnent=lab", "unknown column 'compnent'; did you mean 'Component'?"},
        {"Seats; classes=component=lap", "unknown Component 'lap'; did you mean 'lab'?"},
        {"Seats; classes=programme=Art", "unknown programme 'Art'; the input has no programmes"},
        {"Seats; rooms=R22", "unknown room 'R22'; did you mean 'R2'?"},
        {"Seats; per=id", "judges each class by itself, so 'per' would change nothing"},
        {"Room Meetings; per=cohorz", "unknown column 'cohorz'; did you mean 'cohort'?"},
        {"No Room Conflict; per=ids", "unknown column 'ids'; did you mean 'id'?"},
        {"Crowding; lecturers=L11", "unknown lecturer 'L11'; did you mean 'L1'?"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_expect_null(term_try(lehr_score, &(term_script){.rows = {"Seats", cases[i][0]}}));
        expect_holds(term_error(), cases[i][1]);
        expect_holds(term_error(), "row 2");
    }
}

/* All on Monday at 08:00: K1 in R1, K2 and K3 in R2, and the rest in R3. */
#define CROWDED PLACES(0, R1, 0, R1, 0, R2, 0, R2, 0, R2, 0, R3, 0, R3, 0, R3)

Test(scopes, each_rung_sees_only_the_meetings_in_scope) {
    static const struct {
        const char *row;
        double cost;
        int64_t violations;
    } cases[] = {{"Seats; classes=OPT", 80, 3},
                 {"Seats; classes=OPT; rooms=R2", 40, 1},
                 {"Blocked Time; type=soft; weight=1; rooms=R1, R3", 5, 5},
                 {"Lecturer Meetings", 10, 3},
                 {"Lecturer Meetings; courses=K2", 3, 1},
                 {"Lecturer Meetings; classes=K2", 1, 1},
                 {"Lecturer Meetings; classes=MEC; lecturers=L1", 2, 1},
                 {"Lecturer Meetings; rooms=R3", 3, 2},
                 {"Lecturer Meetings; per=component", 8, 4},
                 {"Lecturer Meetings; lecturers=L1; per=course_code", 5, 3},
                 {"Room Meetings; rooms=R2", 3, 1},
                 {"Room Meetings; lecturers=L1", 5, 3},
                 {"Room Meetings; rooms=R2, R3; per=course_code", 6, 4},
                 {"No Lecturer Conflict; type=soft; weight=1", 13, 13},
                 {"No Lecturer Conflict; type=soft; weight=1; classes=K3, K2", 3, 3},
                 {"No Lecturer Conflict; type=soft; weight=1; rooms=R3", 1, 1},
                 {"No Lecturer Conflict; type=soft; weight=1; per=course_code", 2, 2},
                 {"No Room Conflict; type=soft; weight=1; rooms=R1, R2", 4, 4},
                 {"No Room Conflict; type=soft; weight=1; classes=ART", 1, 1},
                 {"No Room Conflict; type=soft; weight=1; courses=ART", 3, 3},
                 {"No Room Conflict; type=soft; weight=1; per=cohorts", 3, 3},
                 {"Crowding", 28, 28},
                 {"Crowding; lecturers=L2", 3, 3},
                 {"Crowding In Full; classes=MEC; rooms=R2", 1, 1},
                 {"Crowding; per=course_code", 7, 7},
                 {"Crowding Score; classes=ART", 0.5, 1},
                 {"Crowding Score; per=course_code", 0.75, 3}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const lehr_result *result = SCORE(.rows = {cases[i].row}, CROWDED);
        cr_expect(result->cost == cases[i].cost && result->soft_violations == cases[i].violations,
                  "%s: cost %g, %d violations", cases[i].row, result->cost,
                  (int)result->soft_violations);
    }
}

Test(scopes, a_violation_names_its_weeks_and_its_value_of_per) {
    const lehr_result *result =
        SCORE(.rows = {"Lecturer Meetings; per=course_code"}, PLACES(IN_ODD_WEEKS(AT(TUE, 9)), R1));
    cr_assert_eq(result->violation_count, 1);
    expect_holds(result->violations[0].description,
                 "Lecturer L1 on Tuesday in weeks 1, 3, for course_code OPT: 1 meetings");
}

static void expect_only_k2_narrowed(lehr_context *context) {
    for (int32_t event = 0; event < EVENT_COUNT; event++) {
        cr_expect_eq(context->problem->domains[lehr_time_variable(event)].values.count,
                     event == 2 ? 1 : TIME_COUNT);
    }
}

Test(scopes, a_scorer_of_its_own_narrows_only_the_events_in_scope) {
    SOLVE(.rows = {"First Time; classes=K2"}, .inspect_joined = expect_only_k2_narrowed);
}

Test(scopes, a_scorer_stays_incremental_only_if_it_takes_unassigned_values) {
    static const char *const settings = "[annealing]\nverify = 0\n";
    SOLVE(.rows = {"Crowding In Full; classes=K1", "Seats"}, .settings = settings);
    cr_expect_eq(crowding_deltas, 0);
    const int64_t for_two_meetings = crowding_evaluations;
    crowding_evaluations = 0;
    SOLVE(.rows = {"Crowding In Full; classes=OPT, MEC, ART", "Seats"}, .settings = settings);
    cr_expect_gt(crowding_evaluations, for_two_meetings + for_two_meetings / 4);
    crowding_evaluations = 0;
    SOLVE(.rows = {"Crowding; classes=K1", "Seats"}, .settings = settings);
    cr_expect_gt(crowding_deltas, 2 * crowding_evaluations);
}

Test(scopes, a_score_is_seldom_asked_about_moves_outside_its_scope) {
    const lehr_result *solved =
        SOLVE(.rows = {"Crowding Score; classes=K2, K4", "Seats"}, .only_times = INDICES(0, 1),
              .settings = "[annealing]\nverify = 0\n");
    cr_expect_neq(lehr_time_of(solved->values, 2), lehr_time_of(solved->values, 5));
    const int64_t for_two_meetings = crowding_evaluations;
    crowding_evaluations = 0;
    SOLVE(.rows = {"Crowding Score", "Seats"}, .only_times = INDICES(0, 1),
          .settings = "[annealing]\nverify = 0\n");
    cr_expect_gt(crowding_evaluations, for_two_meetings + for_two_meetings / 4);
}
