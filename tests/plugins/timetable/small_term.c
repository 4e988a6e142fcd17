#include "small_term.h"

#include "plugins/formats/timetable_draft.h"

#include <stdlib.h>

const term_script *running_script;
static lehr_solver *solver;

enum { L1, L2, L3, Y, Y1, Y2, K1, K2, K3, K4, K5, K6, RESOURCE_COUNT };

static const lehr_attribute LECTURE = {"Component", "lecture"};
static const lehr_attribute LAB = {"Component", "lab"};
static const lehr_attribute BLANK = {"Component", ""};
static const lehr_attribute WITHIN_Y = {"within", "Y"};

#define EVENT(its_id, its_code, cell, count, class, ...)                                   \
    {                                                                                      \
        .id = (its_id), .code = (its_code), .name = "", .periods = 1, .students = (count), \
        .course = (class), .resources = INDICES(__VA_ARGS__, class), .fixed_start = -1,    \
        .fixed_room = -1, .shift = "", .attributes = {                                     \
            &(cell),                                                                       \
            1                                                                              \
        }                                                                                  \
    }
static const lehr_event EVENTS[EVENT_COUNT] = {EVENT("K1", "OPT", LECTURE, 30, K1, L1, Y1),
                                               EVENT("K1#2", "OPT", LECTURE, 30, K1, L1, Y1),
                                               EVENT("K2", "OPT", LAB, 15, K2, L2, Y1),
                                               EVENT("K3", "MEC", LECTURE, 20, K3, L1, L2, Y2),
                                               EVENT("K3#2", "MEC", LECTURE, 20, K3, L1, L2, Y2),
                                               EVENT("K4", "MEC", LAB, 10, K4, L3, Y2),
                                               EVENT("K5", "ART", BLANK, 25, K5, L1, Y2),
                                               EVENT("K6", "ART", BLANK, 5, K6, L3, Y1)};

#define ROOM(its_id, seats) \
    { .id = (its_id), .name = "", .type = "", .building = "", .capacity = (seats) }
static const lehr_room ROOMS[ROOM_COUNT] = {ROOM("R1", 20), ROOM("R2", 40), ROOM("R3", 100)};

/* What the model owns. */
typedef struct term_data {
    timetable_draft draft;
    lehr_resource resources[RESOURCE_COUNT];
    lehr_time times[TIME_COUNT], exact_times[TIME_COUNT];
    int32_t values[TIME_COUNT + 1]; /* from LEHR_UNASSIGNED on */
    possible_places possible[EVENT_COUNT];
} term_data;

static void list_resources(term_data *term) {
    static const char *const ids[RESOURCE_COUNT] = {"L1", "L2", "L3", "Y",  "Y1", "Y2",
                                                    "K1", "K2", "K3", "K4", "K5", "K6"};
    for (int32_t i = 0; i < RESOURCE_COUNT; i++) {
        term->resources[i] = (lehr_resource){.kind = i < Y    ? LEHR_LECTURER
                                                     : i < K1 ? LEHR_COHORT
                                                              : LEHR_COURSE,
                                             .id = ids[i],
                                             .name = "",
                                             .attributes = {&WITHIN_Y, i == Y1 || i == Y2}};
    }
}

static void list_times(term_data *term) {
    static const uint64_t weeks[WEEK_CHOICES] = {0xf, 0x5, 0xa};
    static const uint32_t days[DAY_CHOICES] = {1, 2, 5};
    for (int32_t i = 0; i < TIME_COUNT; i++) {
        const int32_t start = (8 + i % HOURS) * 60;
        term->times[i] = term->exact_times[i] = (lehr_time){
            weeks[i / HOURS / DAY_CHOICES], days[i / HOURS % DAY_CHOICES], start, start + 90, 0};
        term->exact_times[i].end = i % HOURS == HOURS - 1 ? start - 1 : start + 90;
    }
}

static void list_possible(term_data *term) {
    for (int32_t i = 0; i <= TIME_COUNT; i++) {
        term->values[i] = i - 1;
    }
    const int32_t extra = running_script->may_go_without;
    const lehr_indices times = {term->values + 1 - extra, TIME_COUNT + extra};
    for (int32_t event = 0; event < EVENT_COUNT; event++) {
        term->possible[event] = (possible_places){
            running_script->only_times.count > 0 ? running_script->only_times : times,
            {times.at, ROOM_COUNT + extra}};
    }
}

static lehr_status add_row(lehr_context *context, int32_t row) {
    enum { MOST_KEYS = 12 };
    lehr_key keys[MOST_KEYS];
    char *rest = context->host->format(context, "%s", running_script->rows[row]);
    lehr_instance instance = {.size = sizeof instance,
                              .rule = strsep(&rest, ";"),
                              .origin = context->host->format(context, "row %d", row + 1),
                              .keys = keys,
                              .items = row == 0 ? running_script->items : (lehr_indices){0}};
    while (rest && instance.key_count < MOST_KEYS) {
        const char *name = strsep(&rest, "=") + 1;
        const char *text = strsep(&rest, ";");
        if (strcmp(name, "heading") == 0) {
            instance.heading = text;
        } else {
            keys[instance.key_count++] = (lehr_key){name, text};
        }
    }
    return context->host->add_instance(context, &instance);
}

static lehr_status load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    term_data *term = *shared = LEHR_NEW(context, term_data, 1);
    cr_assert(term);
    list_resources(term);
    list_times(term);
    list_possible(term);
    timetable_draft *draft = &term->draft;
    *draft =
        (timetable_draft){.timetable = {.name = "small",
                                        .events = EVENTS,
                                        .times = term->times,
                                        .rooms = ROOMS,
                                        .event_count = EVENT_COUNT,
                                        .time_count = TIME_COUNT,
                                        .room_count = ROOM_COUNT,
                                        .resource_count = RESOURCE_COUNT,
                                        .week_count = 4,
                                        .period_minutes = 90},
                          .resources = term->resources,
                          .possible = term->possible,
                          .exact_times = running_script->ends_early ? term->exact_times : NULL};
    cr_assert(timetable_name_days(context, draft, 3, false));
    if (source->judging) {
        cr_assert(timetable_open_solution(context, draft, false));
        memcpy(draft->given, running_script->places,
               2 * (size_t)running_script->placed * sizeof *draft->given);
    }
    lehr_status status = timetable_publish(context, draft, problem);
    for (int32_t row = 0; status == LEHR_OK && running_script->rows[row]; row++) {
        status = add_row(context, row);
    }
    return status;
}

static lehr_status prepare_move(lehr_context *context, void **shared) {
    *shared = context;
    if (running_script->inspect_joined) {
        running_script->inspect_joined(context);
    }
    return LEHR_OK;
}

static void change_a_few(void *self, const lehr_search *search, lehr_move *move) {
    const lehr_domain *domains = ((const lehr_context *)self)->problem->domains;
    for (int32_t left = lehr_random_below(search->random, 6); left >= 0; left--) {
        const int32_t variable = lehr_random_below(search->random, 2 * EVENT_COUNT);
        lehr_move_set(move, variable, lehr_random_pick(search->random, domains[variable].values));
    }
}

static const lehr_model model = {
    .size = sizeof(lehr_model), .name = "small", .help = "A made-up term", .load = load};

static const lehr_generator any_move = {.size = sizeof(lehr_generator),
                                        .name = "Change A Few",
                                        .help = "Gives a few variables any value",
                                        .prepare = prepare_move,
                                        .propose = change_a_few};

static const lehr_plugin plugin = {LEHR_PLUGIN_HEADER,
                                   .name = "small",
                                   .version = "1",
                                   .help = "A made-up term, and rules to probe the rungs with",
                                   .loads = LEHR_WORDS("rules"),
                                   .constraints = term_probes,
                                   .generators = LEHR_LIST(lehr_generator, &any_move),
                                   .models = LEHR_LIST(lehr_model, &model)};

void term_close(void) {
    lehr_solver_free(solver);
    solver = NULL;
}

const lehr_result *term_try(term_job job, const term_script *script) {
    char settings[1024];
    cr_assert(getenv("LEHR_BUILD"), "run this through `make check`");
    (void)snprintf(settings, sizeof settings,
                   "[problem]\nmodel = small\n"
                   "[plugins]\npath = %s/tests/plugins/timetable/.libs\nload = rung-probes\n"
                   "[annealing]\nseed = 1\nthreads = 1\nmax_iterations = 400\nverify = 1\n",
                   getenv("LEHR_BUILD"));
    term_close();
    running_script = script;
    solver = lehr_solver_new();
    cr_assert(solver && lehr_register(solver, &plugin) == LEHR_OK);
    cr_assert(lehr_configure_text(solver, settings) == LEHR_OK, "%s", term_error());
    cr_assert(lehr_configure_text(solver, script->settings ? script->settings : "") == LEHR_OK);
    const lehr_job details = {.size = sizeof details, .solution = job == lehr_score ? "x" : NULL};
    return job(solver, &details) == LEHR_OK ? lehr_last_result(solver) : NULL;
}

const char *term_error(void) {
    return lehr_error(solver);
}

const lehr_result *term_run(term_job job, const term_script *script) {
    const lehr_result *result = term_try(job, script);
    cr_assert(result, "%s", term_error());
    return result;
}
