#include "plugins/formats/event_facts.h"
#include "plugins/formats/timetable_draft.h"

#include <criterion/criterion.h>
#include <stdarg.h>
#include <stdlib.h>

enum { MOST_BLOCKS = 256, MOST_INTERFACES = 4, TEXT_SIZE = 32 };

/* A host that has what a draft needs, and gives out `allowed` blocks of memory. */
static struct {
    void *blocks[MOST_BLOCKS];
    int32_t block_count, allowed;
    const char *names[MOST_INTERFACES];
    const void *interfaces[MOST_INTERFACES];
    int32_t interface_count;
} hosted = {.allowed = MOST_BLOCKS};

static void *alloc(lehr_context *context, size_t count, size_t size) {
    (void)context;
    return hosted.block_count < hosted.allowed
               ? hosted.blocks[hosted.block_count++] = calloc(count * size + 1, 1)
               : NULL;
}

LEHR_PRINTF(2, 3) static char *format(lehr_context *context, const char *pattern, ...) {
    char *text = alloc(context, TEXT_SIZE, 1);
    va_list arguments;
    va_start(arguments, pattern);
    (void)vsnprintf(text, text ? TEXT_SIZE : 0, pattern, arguments);
    va_end(arguments);
    return text;
}

static lehr_status publish(lehr_context *context, const char *name, const void *interface) {
    (void)context;
    hosted.names[hosted.interface_count] = name;
    hosted.interfaces[hosted.interface_count++] = interface;
    return LEHR_OK;
}

static const void *find(lehr_context *context, const char *name) {
    (void)context;
    for (int32_t i = 0; i < hosted.interface_count; i++) {
        if (strcmp(hosted.names[i], name) == 0) {
            return hosted.interfaces[i];
        }
    }
    return NULL;
}

static void release(void) {
    while (hosted.block_count > 0) {
        free(hosted.blocks[--hosted.block_count]);
    }
    hosted.interface_count = 0;
}

TestSuite(drafts, .fini = release);

static const lehr_host host = {.alloc = alloc, .format = format, .publish = publish, .find = find};
static lehr_context model = {.host = &host};
static lehr_problem problem;

#define INDICES(...) \
    { (const int32_t[]){__VA_ARGS__}, sizeof(int32_t[]){__VA_ARGS__} / sizeof(int32_t) }
#define EXPECT_LIST(list, ...) cr_expect(same_lists((list), (lehr_indices)INDICES(__VA_ARGS__)))

static bool same_lists(lehr_indices a, lehr_indices b) {
    return a.count == b.count && memcmp(a.at, b.at, (size_t)a.count * sizeof *a.at) == 0;
}

static const lehr_time TIMES[] = {{1, 1, 600, 660, 0}, {1, 1, 480, 540, 0}, {1, 2, 600, 660, 0}};
static const lehr_room ROOMS[] = {{.id = "A"}, {.id = "B"}};
static const lehr_event EVENTS[] = {{.resources = INDICES(0, 2)}, {.resources = INDICES(1)},
                                    {.resources = INDICES(1, 2)}, {.resources = INDICES(0)},
                                    {.resources = INDICES(0)},    {.resources = INDICES(0)}};
static const int32_t NUMBERS[] = {0, 1, 2, 3, 4, 5};
static lehr_resource resources[4];

static timetable_draft six_events(void) {
    return (timetable_draft){.timetable = {.name = "six",
                                           .events = EVENTS,
                                           .times = TIMES,
                                           .rooms = ROOMS,
                                           .event_count = 6,
                                           .time_count = 3,
                                           .room_count = 2,
                                           .resource_count = 4},
                             .resources = resources};
}

static bool add_section(enrolment_draft *draft, int32_t event, int32_t count) {
    return enrolments_add_section(&model, draft, "", (lehr_indices){&NUMBERS[event], count}, 9);
}

static bool add_configuration(enrolment_draft *draft) {
    return enrolments_add_configuration(&model, draft) &&
           enrolments_add_component(&model, draft, "");
}

/* Course 0 is section 0 or 1. Course 1 is section 2 in one configuration, or 3 in another. Ann asks
 * for courses 1 and 0, and has the seats 12 to 14. Bob asks for course 0, and has the seat 15. */
static bool add_enrolments(enrolment_draft *draft) {
    return enrolments_add_course(&model, draft, "first") && add_configuration(draft) &&
           add_section(draft, 1, 2) && add_section(draft, 3, 1) &&
           enrolments_add_course(&model, draft, "second") && add_configuration(draft) &&
           add_section(draft, 4, 1) && add_configuration(draft) && add_section(draft, 5, 1) &&
           enrolments_add_student(&model, draft, "Ann", -1) &&
           enrolments_add_request(&model, draft, 1) && enrolments_add_request(&model, draft, 0) &&
           enrolments_add_student(&model, draft, "Bob", 2) &&
           enrolments_add_request(&model, draft, 0);
}

Test(drafts, a_plain_draft_publishes_the_timetable_alone) {
    timetable_draft draft = six_events();
    cr_assert_eq(timetable_publish(&model, &draft, &problem), LEHR_OK);
    cr_expect_eq(hosted.interface_count, 1);
    const lehr_timetable *timetable = lehr_timetable_of(&model);
    EXPECT_LIST(timetable->resources[0].events, 0, 3, 4, 5);
    EXPECT_LIST(timetable->resources[1].events, 1, 2);
    EXPECT_LIST(timetable->resources[2].events, 0, 2);
    cr_expect_eq(timetable->resources[3].events.count, 0);
    EXPECT_LIST(timetable->starts, 480, 600);
    cr_expect(timetable->week_count == 1 && timetable->size == sizeof *timetable);
    cr_expect(problem.variable_count == 12 && problem.item_count == 6 && !problem.given);
    EXPECT_LIST(problem.domains[10].values, 0, 1, 2);
    EXPECT_LIST(problem.domains[11].values, 0, 1);
    cr_expect(problem.item_of[10] == 5 && problem.item_of[11] == 5);
}

Test(drafts, possible_places_become_domains) {
    const possible_places possible[6] = {{.times = INDICES(0, 2)}, {INDICES(1), INDICES(1)}};
    timetable_draft draft = six_events();
    draft.possible = possible;
    draft.timetable.starts = (lehr_indices)INDICES(300);
    cr_assert_eq(timetable_publish(&model, &draft, &problem), LEHR_OK);
    EXPECT_LIST(problem.domains[0].values, 0, 2);
    EXPECT_LIST(problem.domains[1].values, LEHR_UNASSIGNED);
    EXPECT_LIST(problem.domains[3].values, 1);
    cr_expect(problem.domains[0].limit == 3 && problem.domains[1].limit == 2);
    EXPECT_LIST(draft.timetable.starts, 300);
}

Test(drafts, days_are_numbered_beyond_a_week) {
    timetable_draft draft = {0};
    cr_assert(timetable_name_days(&model, &draft, 7, true));
    cr_expect_str_eq(draft.timetable.days[6].name, "Sunday");
    cr_assert(timetable_name_days(&model, &draft, 9, true));
    cr_expect_str_eq(draft.timetable.days[0].name, "Monday 1");
    cr_assert(timetable_name_days(&model, &draft, 9, false));
    cr_expect_str_eq(draft.timetable.days[0].name, "Monday");
    cr_expect_str_eq(draft.timetable.days[8].name, "Tuesday 2");
    cr_expect(draft.timetable.days[8].weekday == 1 && draft.timetable.day_count == 9);
}

Test(drafts, exact_times_and_preferences_go_beside_it) {
    const lehr_time exact_times[3] = {{0}};
    const lehr_prices prices[6] = {{0}};
    timetable_draft draft = six_events();
    draft.exact_times = exact_times;
    draft.preferences.rooms = prices;
    cr_assert_eq(timetable_publish(&model, &draft, &problem), LEHR_OK);
    const lehr_timetable *exact = lehr_exact_timetable_of(&model);
    cr_expect(exact->times == exact_times && exact->rooms == ROOMS);
    cr_expect(exact->resources == resources && lehr_timetable_of(&model)->times == TIMES);
    cr_expect_eq(lehr_preferences_of(&model)->rooms, prices);
    cr_expect_eq(lehr_preferences_of(&model)->size, sizeof(lehr_preferences));
}

Test(drafts, seats_follow_the_events_by_student_request_and_component) {
    timetable_draft draft = six_events();
    draft.enrolments.all.conflict_weight = 5;
    cr_assert(add_enrolments(&draft.enrolments));
    cr_assert_eq(timetable_publish(&model, &draft, &problem), LEHR_OK);
    const lehr_enrolments *all = lehr_enrolments_of(&model);
    cr_expect(all->seats.first == 12 && all->seats.count == 4 && problem.variable_count == 16);
    cr_expect_eq(all->conflict_weight, 5);
    EXPECT_LIST(problem.domains[12].values, LEHR_UNASSIGNED, 2);
    EXPECT_LIST(problem.domains[13].values, LEHR_UNASSIGNED, 3);
    EXPECT_LIST(problem.domains[14].values, 0, 1);
    EXPECT_LIST(problem.domains[15].values, 0, 1);
    cr_expect(problem.domains[15].limit == 4 && problem.item_of[12] == -1);
    EXPECT_LIST(((lehr_indices){all->request_of + 12, 4}), 0, 0, 1, 2);
    EXPECT_LIST(((lehr_indices){all->requests_by_course, 3}), 1, 2, 0);
    EXPECT_LIST(((lehr_indices){all->section_of, 6}), -1, 0, 0, 1, 2, 3);
    cr_expect(all->requests[2].rank == 1 && all->students[1].seats.first == 15);
}

Test(drafts, a_seat_may_be_kept_to_some_sections) {
    const lehr_indices possible[4] = {[3] = INDICES(1)};
    timetable_draft draft = six_events();
    draft.possible_sections = possible;
    cr_assert(add_enrolments(&draft.enrolments));
    cr_assert_eq(timetable_publish(&model, &draft, &problem), LEHR_OK);
    EXPECT_LIST(problem.domains[14].values, 0, 1);
    EXPECT_LIST(problem.domains[15].values, 1);
}

Test(drafts, what_no_seat_can_hold_is_an_extra) {
    static const lehr_extra_seat LISTED[] = {{1, 3}, {0, 1}, {-1, 0}, {0, 0}, {1, 2},
                                             {0, 3}, {0, 1}, {1, 3},  {-1, 0}};
    timetable_draft draft = six_events();
    cr_assert(add_enrolments(&draft.enrolments) && timetable_open_solution(&model, &draft, false));
    for (size_t i = 0; i < sizeof LISTED / sizeof *LISTED; i++) {
        cr_assert(enrolments_seat(&model, &draft.enrolments, draft.given, LISTED[i].student,
                                  LISTED[i].section));
    }
    cr_assert_eq(timetable_publish(&model, &draft, &problem), LEHR_OK);
    cr_expect_null(problem.pinned);
    EXPECT_LIST(((lehr_indices){problem.given + 11, 5}), -1, -1, 3, 1, -1);
    const lehr_enrolments *all = lehr_enrolments_of(&model);
    const lehr_extra_seat extras[] = {{-1, 0}, {-1, 0}, {0, 0}, {1, 2}, {1, 3}};
    cr_assert_eq(all->extra_count, 5);
    cr_expect_arr_eq(all->extras, extras, sizeof extras);
    cr_expect(all->students[0].extras.first == 2 && all->students[0].extras.count == 1);
    cr_expect(all->students[1].extras.first == 3 && all->students[1].extras.count == 2);
}

Test(drafts, a_longer_time_has_more_periods) {
    const lehr_timetable hourly = {.period_minutes = 60};
    const lehr_event event = {.periods = 2};
    cr_expect_eq(periods_at(&hourly, &event, &(lehr_time){.start = 480, .end = 660}), 3);
    cr_expect_eq(periods_at(&hourly, &event, &(lehr_time){.start = 480, .end = 601}), 3);
    cr_expect_eq(periods_at(&hourly, &event, &(lehr_time){.end = 150, .pause = 30}), 2);
    cr_expect_eq(periods_at(&hourly, &event, &(lehr_time){.start = 1400, .end = 1440}), 2);
}

static bool build_everything(void) {
    timetable_draft draft = six_events();
    draft.exact_times = TIMES;
    return timetable_name_days(&model, &draft, 8, true) && add_enrolments(&draft.enrolments) &&
           timetable_open_solution(&model, &draft, true) &&
           enrolments_seat(&model, &draft.enrolments, draft.given, -1, 0) &&
           timetable_publish(&model, &draft, &problem) == LEHR_OK;
}

Test(drafts, every_lack_of_memory_is_noticed) {
    cr_assert(build_everything());
    for (hosted.allowed = hosted.block_count - 1; hosted.allowed >= 0; hosted.allowed--) {
        release();
        cr_expect_not(build_everything(), "with %d blocks", hosted.allowed);
    }
}
