#include "plugins/agendas/labels.h"

#include <criterion/criterion.h>

#define INDICES(...) \
    { (const int32_t[]){__VA_ARGS__}, sizeof((const int32_t[]){__VA_ARGS__}) / sizeof(int32_t) }
#define ATTRIBUTE(name, text) \
    { &(const lehr_attribute){name, text}, 1 }
#define COUNT(array) ((int32_t)(sizeof(array) / sizeof *(array)))

/* The year Y has the parts A and B. A's students sit in one of the labs L1 and L2. K meets on
 * two days and in two rooms, and another class has the id that its second day would get. */
enum { K, K_EXTRA, RIVAL, L1, L2, EVENT_COUNT };
enum { YEAR, PART_A, PART_B, COURSE_L1, COURSE_L2, PREFIX };

static const lehr_event events[] = {
    [K] = {.id = "K", .attributes = ATTRIBUTE("pattern", "MW")},
    [K_EXTRA] = {.id = "K+", .attributes = ATTRIBUTE("extra_room_of", "K")},
    [RIVAL] = {.id = "K#2"},
    [L1] = {.id = "L1", .course = COURSE_L1},
    [L2] = {.id = "L2", .course = COURSE_L2}};
static const lehr_resource resources[] = {
    [YEAR] = {LEHR_COHORT, "Y", ""},
    [PART_A] = {LEHR_COHORT, "A", "", INDICES(K, K_EXTRA), .attributes = ATTRIBUTE("within", "Y")},
    [PART_B] = {LEHR_COHORT, "B", "", INDICES(RIVAL), .attributes = ATTRIBUTE("within", "Z 1, Y")},
    [COURSE_L1] = {LEHR_COURSE, "L1", "", INDICES(L1)},
    [COURSE_L2] = {LEHR_COURSE, "L2", "", INDICES(L2)},
    [PREFIX] = {LEHR_COHORT, "Z", ""}};
static const lehr_timetable timetable = {
    .events = events,
    .event_count = EVENT_COUNT,
    .resources = resources,
    .resource_count = COUNT(resources),
    .rooms = (const lehr_room[]){{.id = "R1", .name = ""}, {.id = "R2", .name = ""}},
    .room_count = 2,
    .times = (const lehr_time[]){{.weeks = 0x5, .days = 0x3, .start = 540, .end = 600}},
    .days = (const lehr_day[]){{"Monday", 0}, {"Wednesday", 2}},
    .week_count = 4};

static const lehr_student students[] = {{"A/1", PART_A, .seats = {10, 1}},
                                        {"S", -1, .seats = {11, 1}},
                                        {"A/2", PART_A, .seats = {12, 1}},
                                        {"A/3", PART_A, .seats = {13, 1}},
                                        {"T", -1, .seats = {14, 1}}};
static const lehr_enrolments enrolments = {
    .components = &(const lehr_component){.id = "lab"},
    .sections = (const lehr_section[]){{.id = "1", INDICES(L1)}, {.id = "2", INDICES(L2)}},
    .students = students,
    .student_count = COUNT(students),
    .seats = {10, 5}};
static const lehr_value values[] = {0, 0, 0, 1, 0, 1, -1, -1, -1, -1, 1, 1, 0, 1, LEHR_UNASSIGNED};

/* Memory that runs out after some requests. */
static _Alignas(max_align_t) char pool[1 << 18];
static size_t pool_used;
static int32_t requests_left = INT32_MAX;

static void *from_pool(lehr_context *context, size_t count, size_t size) {
    (void)context;
    char *block = memset(pool + pool_used, 0, count * size);
    pool_used += (count * size / sizeof(max_align_t) + 1) * sizeof(max_align_t);
    return requests_left-- > 0 ? block : NULL;
}

LEHR_PRINTF(2, 3) static char *text_from_pool(lehr_context *context, const char *format, ...) {
    lehr_phrase *phrase = from_pool(context, 1, sizeof *phrase);
    if (!phrase) {
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(phrase->text, sizeof phrase->text, format, arguments);
    va_end(arguments);
    return phrase->text;
}

static const void *published(lehr_context *context, const char *name) {
    (void)context;
    return strcmp(name, LEHR_TIMETABLE) == 0 ? (const void *)&timetable : &enrolments;
}

static lehr_context context = {
    .host = &(const lehr_host){.alloc = from_pool, .format = text_from_pool, .find = published},
    .problem = &(const lehr_problem){0}};

static lehr_phrase text_of(lehr_indices list) {
    lehr_phrase phrase = {{0}};
    for (int32_t i = 0; i < list.count; i++) {
        lehr_phrase_add(&phrase, "%s%d", i ? " " : "", list.at[i]);
    }
    return phrase;
}

static attendance found(void) {
    attendance all;
    cr_assert(attendance_find(&context, values, &all));
    return all;
}

static void expect_list(lehr_indices list, const char *expected) {
    const lehr_phrase listed = text_of(list);
    cr_expect_str_eq(listed.text, expected);
}

Test(agendas, students_of_one_cohort_with_the_same_sections_are_a_group) {
    const attendance all = found();
    cr_assert_eq(all.group_count, 4);
    expect_list((lehr_indices){all.group_of, COUNT(students)}, "0 1 2 0 3");
    expect_list(all.groups[0].students, "0 3");
    expect_list(all.groups[0].events, "0 4");
    expect_list(all.groups[1].events, "4");
    expect_list(all.groups[3].events, "");
    cr_expect_str_eq(group_label(&context, &all.groups[2]), "A, group 2");
    cr_expect_eq(all.groups[1].number, 0);
}

Test(agendas, a_cohort_has_its_students_sections_and_its_parts_classes) {
    const attendance all = found();
    expect_list(all.resource_events[PART_A], "0 3 4");
    expect_list(all.resource_events[YEAR], "0 2 3 4");
    expect_list(all.resource_events[PREFIX], "");
    cr_expect(all.has_parts[YEAR] && !all.has_parts[PART_A]);
}

Test(agendas, a_meeting_is_in_each_of_its_rooms) {
    const attendance all = found();
    expect_list(all.room_events[0], "0");
    expect_list(all.room_events[1], "0 2");
}

Test(agendas, only_a_pattern_has_a_row_a_day_and_no_id_is_used_twice) {
    static const char *const expected[] = {"K|Monday|R1 + R2|1, 3", "K#2~2|Wednesday|R1 + R2|1, 3",
                                           "K#2|Monday/Wednesday|R2|1, 3", "L1|||", "L2|||"};
    const attendance all = found();
    lehr_rows rows;
    cr_assert_eq(lehr_rows_of(&context, &all.meetings, values, &rows), LEHR_OK);
    cr_assert_eq(rows.count, COUNT(expected));
    for (int32_t i = 0; i < rows.count; i++) {
        const lehr_row *row = &rows.at[i];
        cr_expect_str_eq(
            text_from_pool(&context, "%s|%s|%s|%s", row->id, row->day, row->room, row->weeks),
            expected[i]);
    }
}

Test(agendas, every_lack_of_memory_is_a_failure) {
    bool whole = false;
    for (int32_t allowed = 0; !whole; allowed++) {
        pool_used = 0;
        requests_left = allowed;
        attendance all;
        agenda_list cohorts;
        lehr_rows rows;
        lehr_seat_rows seats;
        whole = attendance_find(&context, values, &all) &&
                attendance_agendas(&context, &all, LEHR_COHORT, &cohorts) &&
                lehr_rows_of(&context, &all.meetings, values, &rows) == LEHR_OK &&
                lehr_seat_rows_of(&context, values, &seats) == LEHR_OK;
        cr_assert_eq(whole, requests_left >= 0, "with %d requests", allowed);
    }
}

Test(agendas, weeks_in_words) {
    static const struct {
        uint64_t weeks;
        int32_t count;
        const char *label;
    } cases[] = {{0x1, 1, ""},           {0x3f, 6, ""},
                 {0x15, 6, "odd weeks"}, {0x2a, 7, "even weeks"},
                 {0x1, 2, "week 1"},     {0x15, 7, "weeks 1, 3, 5"},
                 {UINT64_MAX, 64, ""},   {UINT64_MAX << 1, 64, "weeks 2-64"}};
    for (int32_t i = 0; i < COUNT(cases); i++) {
        const lehr_phrase label = weeks_label(cases[i].weeks, cases[i].count);
        cr_expect_str_eq(label.text, cases[i].label);
    }
}

Test(agendas, a_code_is_left_out_only_where_it_is_a_word_of_the_title) {
    lehr_event event = {
        .code = "CS1", .name = "CS10 again", .attributes = ATTRIBUTE("section", "2")};
    cr_expect_str_eq(codes_label(&context, &event), "CS1 section 2");
    event.name = "Course CS1, part 2";
    cr_expect_str_eq(codes_label(&context, &event), "section 2");
}
