#include "small_term.h"

#include "plugins/timetable/joint_classes.h"

TestSuite(joint_classes, .fini = term_close);

static void expect_two_groups(lehr_context *context) {
    const int32_t *group = joint_classes_of(context);
    const int32_t *attendance = joint_classes_attendance(context);
    cr_assert(group && attendance);
    static const int32_t like[EVENT_COUNT] = {0, 0, 0, 3, 3, 5, 0, 5};
    static const int32_t students[EVENT_COUNT] = {70, 70, 70, 20, 20, 15, 70, 15};
    for (int32_t event = 0; event < EVENT_COUNT; event++) {
        cr_expect_eq(group[event], group[like[event]]);
        cr_expect_eq(attendance[event], students[event]);
    }
    cr_expect(group[3] == -1 && group[0] >= 0 && group[5] >= 0 && group[0] != group[5]);
}

Test(joint_classes, overlapping_groups_merge_and_each_class_counts_once) {
    SCORE(.rows = {"Inspect", "Join; classes=K1, K2", "Join; classes=K4, K6", "Join; classes=K3",
                   "Join; classes=K5, K2", "Join; classes=K1, K5"},
          .inspect = expect_two_groups);
}

static void expect_none(lehr_context *context) {
    cr_expect_null(joint_classes_of(context));
}

Test(joint_classes, one_class_is_no_group) {
    SCORE(.rows = {"Inspect", "Join; classes=K1"}, .inspect = expect_none);
}

/* K1 and K2 share a cohort, and here a room and a time too. */
#define TOGETHER PLACES(AT(MON, 8), R2, AT(TUE, 8), R2, AT(MON, 8), R2)
#define CLASHES "No Cohort Conflict", "No Room Conflict"

Test(joint_classes, they_do_not_clash_but_the_meetings_of_one_class_do) {
    cr_expect_eq(SCORE(.rows = {CLASHES}, TOGETHER)->hard_violations, 2);
    cr_expect_eq(SCORE(.rows = {CLASHES, "Join; classes=OPT"}, TOGETHER)->hard_violations, 0);
    cr_expect_eq(
        SCORE(.rows = {CLASHES, "Join; classes=OPT"}, PLACES(0, R2, 0, R2, 0, R2))->hard_violations,
        2);
}

Test(joint_classes, their_students_add_up) {
    cr_expect_eq(SCORE(.rows = {"Room Capacity"}, TOGETHER)->hard_violations, 0);
    const lehr_result *result = SCORE(.rows = {"Room Capacity", "Join; classes=OPT"}, TOGETHER);
    cr_assert_eq(result->hard_violations, 3);
    expect_holds(result->violations[0].description, "45 students, but the room seats 40");
    cr_expect_eq(SCORE(.rows = {"Spare Seats"}, TOGETHER)->soft_violations, 1);
    cr_expect_eq(SCORE(.rows = {"Spare Seats", "Join; classes=OPT"}, TOGETHER)->soft_violations, 0);
}

Test(joint_classes, a_schedule_shows_one_of_them_where_they_meet_together) {
    cr_expect_eq(SCORE(.rows = {"Room Meetings"}, TOGETHER)->cost, 3);
    cr_expect_eq(SCORE(.rows = {"Room Meetings", "Join; classes=OPT"}, TOGETHER)->cost, 2);
    cr_expect_eq(SCORE(.rows = {"Room Meetings; classes=K2", "Join; classes=OPT"}, TOGETHER)->cost,
                 1);
    cr_expect_eq(SCORE(.rows = {"Room Meetings", "Join; classes=OPT"},
                       PLACES(AT(MON, 8), R2, AT(TUE, 8), R2, AT(MON, 10), R2))
                     ->cost,
                 3);
}

/* L3 teaches K4 and K6, and the week has one time. */
Test(joint_classes, no_proof_counts_them_twice) {
    const lehr_indices one_time = INDICES(0);
    const char *clash = "No Lecturer Conflict; classes=K4, K6";
    const char *limit = "Max Daily Periods; lecturers=L3; periods=1";
    const char *rooms = "No Room Conflict; classes=K2, K4, K5, K6";
    cr_expect_eq(CHECK(.rows = {clash, limit, rooms}, .only_times = one_time)->hard_violations, 4);
    cr_expect_eq(
        CHECK(.rows = {clash, limit, rooms, "Join; classes=K4, K6"}, .only_times = one_time)
            ->hard_violations,
        0);
}
