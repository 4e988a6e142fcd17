#include "random_university.h"

#include "plugins/formats/timetable_draft.h"

#include <criterion/criterion.h>
#include <lehr/guide.h>
#include <lehr/timetable_text.h>

enum { DAY_COUNT = 5, HOURS = 6, ROOM_COUNT = 6, IRREGULAR_TIMES = 150, WEEK_COUNT = 4 };
enum { CLASSES_PER_COURSE = 6, COURSE_COUNT = CLASS_COUNT / CLASSES_PER_COURSE };
enum { LECTURER_COUNT = 8, COHORT = CLASS_COUNT + LECTURER_COUNT, RESOURCE_COUNT };

typedef struct university {
    timetable_draft draft;
    lehr_random random;
    lehr_time times[IRREGULAR_TIMES];
    lehr_room rooms[ROOM_COUNT];
    int32_t travel[ROOM_COUNT][ROOM_COUNT];
    lehr_resource resources[RESOURCE_COUNT];
    lehr_event events[MOST_EVENTS];
    possible_places possible[MOST_EVENTS];
    int32_t numbers[MOST_EVENTS];
    int32_t own_times[CLASS_COUNT][IRREGULAR_TIMES], own_resources[CLASS_COUNT][2];
    lehr_indices meetings[CLASS_COUNT];
} university;

static int32_t draw(university *made, int32_t limit) {
    return lehr_random_below(&made->random, limit);
}

static const char *numbered(lehr_context *context, const char *prefix, int32_t number) {
    const char *text = context->host->format(context, "%s%d", prefix, number);
    cr_assert_not_null(text);
    return text;
}

static lehr_time irregular_time(university *made) {
    static const uint32_t days[] = {1, 2, 4, 8, 16, 1, 2, 4, 8, 16, 1 | 4 | 16, 2 | 8, 1 | 4};
    static const uint64_t weeks[] = {15, 15, 15, 5, 10, 3, 8};
    lehr_time time = {.weeks = weeks[draw(made, sizeof weeks / sizeof *weeks)]};
    time.days = days[draw(made, sizeof days / sizeof *days)];
    time.start = 8 * 60 + 20 * draw(made, 27);
    time.end = time.start + 10 * (3 + draw(made, 8));
    return time;
}

static void make_times_and_rooms(lehr_context *context, university *made, bool is_regular) {
    const int32_t count = is_regular ? DAY_COUNT * HOURS : IRREGULAR_TIMES;
    for (int32_t t = 0; t < count; t++) {
        const int32_t start = 60 * (8 + t % HOURS);
        made->times[t] = is_regular ? (lehr_time){1, 1U << t / HOURS, start, start + 60, 0}
                                    : irregular_time(made);
    }
    for (int32_t r = 0; r < ROOM_COUNT; r++) {
        const char *id = numbered(context, "R", r);
        made->rooms[r] = (lehr_room){id, id, "", "", .capacity = 20};
        for (int32_t other = 0; other < r; other++) {
            made->travel[r][other] = made->travel[other][r] = 10 * draw(made, 4);
        }
    }
    made->draft.timetable = (lehr_timetable){.name = "random",
                                             .events = made->events,
                                             .times = made->times,
                                             .time_count = count,
                                             .rooms = made->rooms,
                                             .room_count = ROOM_COUNT,
                                             .resource_count = RESOURCE_COUNT,
                                             .week_count = is_regular ? 1 : WEEK_COUNT,
                                             .period_minutes = 60,
                                             .travel = is_regular ? NULL : made->travel[0]};
}

static void add_class(lehr_context *context, university *made, int32_t number) {
    lehr_timetable *timetable = &made->draft.timetable;
    possible_places places = {{made->own_times[number], 0},
                              {made->numbers, number % 7 == 6 ? 0 : ROOM_COUNT}};
    for (int32_t t = 0; t < timetable->time_count; t++) {
        if (t == 0 || draw(made, 8) > 0) {
            made->own_times[number][places.times.count++] = t;
        }
    }
    made->own_resources[number][0] = number;
    made->own_resources[number][1] = CLASS_COUNT + draw(made, LECTURER_COUNT);
    made->meetings[number] =
        (lehr_indices){&made->numbers[timetable->event_count], 1 + (draw(made, 3) == 0)};
    const char *id = made->resources[number].id;
    for (int32_t i = 0; i < made->meetings[number].count; i++) {
        made->possible[timetable->event_count] = places;
        made->events[timetable->event_count++] =
            (lehr_event){.id = i == 0 ? id : context->host->format(context, "%s#2", id),
                         .code = numbered(context, "C", number / CLASSES_PER_COURSE),
                         .name = "",
                         .periods = 1,
                         .students = 10,
                         .course = number,
                         .resources = {made->own_resources[number], 2},
                         .fixed_start = -1,
                         .fixed_room = -1,
                         .shift = ""};
    }
}

/* Two lectures, and labs that need one of them. In every other course, the last class is a second
 * way to take it. */
static void add_course(lehr_context *context, university *made, int32_t course) {
    enrolment_draft *draft = &made->draft.enrolments;
    const int32_t first = course * CLASSES_PER_COURSE;
    cr_assert(enrolments_add_course(context, draft, numbered(context, "C", course)));
    for (int32_t i = 0; i < CLASSES_PER_COURSE; i++) {
        const bool is_other_way = course % 2 == 1 && i == CLASSES_PER_COURSE - 1;
        if (i == 0 || is_other_way) {
            cr_assert(enrolments_add_configuration(context, draft));
        }
        if (i == 0 || i == 2 || is_other_way) {
            cr_assert(enrolments_add_component(context, draft, numbered(context, "P", first + i)));
        }
        cr_assert(enrolments_add_section(context, draft, made->resources[first + i].id,
                                         made->meetings[first + i], i < 2 ? 8 : 5));
        draft->sections.at[first + i].parent = i < 2 || is_other_way ? NONE : first + i % 2;
    }
}

static void add_students(lehr_context *context, university *made) {
    enrolment_draft *draft = &made->draft.enrolments;
    draft->all.conflict_weight = 3;
    for (int32_t student = 0; student < STUDENT_COUNT; student++) {
        cr_assert(enrolments_add_student(context, draft, numbered(context, "S", student),
                                         student % 4 == 0 ? COHORT : NONE));
        const int32_t first = draw(made, COURSE_COUNT);
        for (int32_t i = 0; i < 2; i++) {
            cr_assert(enrolments_add_request(context, draft, (first + i) % COURSE_COUNT));
        }
    }
}

static lehr_status load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    (void)source, (void)shared;
    university *made = LEHR_NEW(context, university, 1);
    cr_assert_not_null(made);
    made->random.state = (uint64_t)context->plugin_options[0].integer;
    make_times_and_rooms(context, made, made->random.state % 2 == 1);
    for (int32_t i = 0; i < MOST_EVENTS; i++) {
        made->numbers[i] = i;
    }
    for (int32_t i = 0; i < RESOURCE_COUNT; i++) {
        const lehr_kind kind = i < CLASS_COUNT ? LEHR_COURSE
                               : i < COHORT    ? LEHR_LECTURER
                                               : LEHR_COHORT;
        const char *id = numbered(context, kind == LEHR_COURSE ? "K" : "P", i);
        made->resources[i] = (lehr_resource){.kind = kind, .id = id, .name = id};
    }
    for (int32_t number = 0; number < CLASS_COUNT; number++) {
        add_class(context, made, number);
    }
    for (int32_t course = 0; course < COURSE_COUNT; course++) {
        add_course(context, made, course);
    }
    add_students(context, made);
    made->draft.resources = made->resources;
    made->draft.possible = made->possible;
    cr_assert(timetable_name_days(context, &made->draft, DAY_COUNT, false));
    return timetable_publish(context, &made->draft, problem);
}

static void scramble(void *self, const lehr_search *search, lehr_move *move) {
    const lehr_problem *problem = ((const lehr_context *)self)->problem;
    int32_t variable = lehr_random_below(search->random, problem->variable_count);
    for (int32_t left = 1 + lehr_random_below(search->random, 6); left > 0; left--) {
        lehr_move_set(move, variable,
                      lehr_random_pick(search->random, problem->domains[variable].values));
        /* Neighbours are often one event, one class or one student, where deltas go wrong. */
        const int32_t reach = lehr_random_below(search->random, 3) ? 3 : problem->variable_count;
        variable =
            (variable + 1 + lehr_random_below(search->random, reach)) % problem->variable_count;
    }
}

static const lehr_model model = {.size = sizeof model,
                                 .name = "random",
                                 .help = "A small random university",
                                 .load = load,
                                 .first_state = lehr_timetable_first_state,
                                 .describe = lehr_timetable_describe};
static const lehr_generator scrambler = {.size = sizeof scrambler,
                                         .name = "Scramble",
                                         .help = "Changes a few variables of any kind",
                                         .propose = scramble};
static const lehr_plugin plugin = {
    LEHR_PLUGIN_HEADER,
    .name = "random",
    .version = "1",
    .help = "A model for tests",
    .loads = LEHR_WORDS("timetable", "class-rules", "rules"),
    .options = LEHR_OPTIONS({"seed", LEHR_INTEGER, "1", .help = "Which university"}),
    .models = LEHR_LIST(lehr_model, &model),
    .generators = LEHR_LIST(lehr_generator, &scrambler)};

lehr_solver *university_solver(int seed, const char *const *settings) {
    lehr_solver *solver = lehr_solver_new();
    cr_assert_not_null(solver);
    lehr_phrase usual = {{0}};
    lehr_phrase_add(
        &usual,
        "[problem]\nmodel = random\n[plugin:random]\nseed = %d\n[annealing]\nseed = %d\n"
        "max_iterations = 250\noperator_selection = fixed\nverify = 1\n",
        seed, seed);
    cr_assert_eq(lehr_register(solver, &plugin), LEHR_OK, "%s", lehr_error(solver));
    cr_assert_eq(lehr_configure_text(solver, usual.text), LEHR_OK, "%s", lehr_error(solver));
    for (; *settings; settings++) {
        cr_assert_eq(lehr_configure_text(solver, *settings), LEHR_OK, "%s", lehr_error(solver));
    }
    return solver;
}

void solve_and_inspect(lehr_solver *solver, inspector inspection) {
    const lehr_generator move = {.size = sizeof move,
                                 .name = "Inspect",
                                 .help = "Checks the indexes",
                                 .create = inspection.create,
                                 .propose = inspection.inspect};
    const lehr_plugin inspecting = {LEHR_PLUGIN_HEADER, .name = "inspector", .version = "1",
                                    .generators = LEHR_LIST(lehr_generator, &move)};
    cr_assert_eq(lehr_register(solver, &inspecting), LEHR_OK, "%s", lehr_error(solver));
    /* A cost that cannot be avoided, so that the search does not end early. */
    cr_assert_eq(lehr_configure_text(solver, "[constraint:Max Days]\ntype = soft\ndays = 0"),
                 LEHR_OK);
    cr_assert_eq(lehr_solve(solver, NULL), LEHR_OK, "%s", lehr_error(solver));
    /* Moves are listed by plugin, and this one was registered last. */
    cr_expect_gt(lehr_result_number(solver, "operators.1.attempts"), 50);
    lehr_solver_free(solver);
}
