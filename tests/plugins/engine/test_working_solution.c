/* The indexes of the state against a recount, also after chains have tried things out on them. */
#include "plugins/timetable/search/working_solution.h"
#include "random_rules.h"

#include <criterion/criterion.h>
#include <lehr/chains.h>
#include <math.h>

TestSuite(working_solution, .timeout = 120);

typedef struct indexes {
    const lehr_timetable *timetable;
    const lehr_enrolments *all;
    const working_solution *solution;
    lehr_chains *chains;
} indexes;

static lehr_status create(lehr_context *context, void **self) {
    indexes *own = *self = LEHR_NEW(context, indexes, 1);
    cr_assert_not_null(own);
    *own = (indexes){lehr_timetable_of(context), lehr_enrolments_of(context),
                     context->host->index(context, WORKING_SOLUTION), lehr_chains_of(context)};
    return own->solution && own->chains ? LEHR_OK : LEHR_NO_MEMORY;
}

static bool attends(const lehr_enrolments *all, const lehr_value *values, int32_t student,
                    int32_t event) {
    const range seats = all->students[student].seats;
    return lehr_indices_have((lehr_indices){values + seats.first, seats.count},
                             all->section_of[event]);
}

static bool conflict(const lehr_timetable *timetable, const lehr_value *values, int32_t a,
                     int32_t b) {
    const lehr_value from = lehr_room_of(values, a);
    const lehr_value to = lehr_room_of(values, b);
    const int32_t travel = timetable->travel && from >= 0 && to >= 0
                               ? timetable->travel[from * timetable->room_count + to]
                               : 0;
    lehr_time padded = timetable->times[lehr_time_of(values, a)];
    padded.start -= travel;
    padded.end += travel;
    return lehr_times_overlap(&padded, &timetable->times[lehr_time_of(values, b)]);
}

static bool shared_students_are_right(const indexes *own, const lehr_value *values, int32_t event,
                                      bool of_cohorts) {
    const shared_students *shared =
        of_cohorts ? own->solution->cohort_students : own->solution->other_students;
    bool right = true;
    int32_t neighbours = 0;
    int32_t conflicts = 0;
    for (int32_t other = 0; other < own->timetable->event_count; other++) {
        int32_t both = 0;
        for (int32_t s = 0; other != event && s < own->all->student_count; s++) {
            both += has_cohort(&own->all->students[s]) == of_cohorts &&
                    attends(own->all, values, s, event) && attends(own->all, values, s, other);
        }
        right &= students_in_both(shared, event, other) == both;
        neighbours += both > 0;
        conflicts += both * conflict(own->timetable, values, event, other);
    }
    return right && shared->neighbours_of[event].count == neighbours &&
           shared->conflicts[event] == conflicts;
}

static bool rosters_are_right(const indexes *own, const lehr_value *values) {
    const rosters *seated = own->solution->seated;
    bool right = true;
    FOR_RANGE(seat, own->all->seats) {
        right &= seated->seats[seat] == values[seat];
    }
    for (int32_t section = 0; section < own->all->section_count; section++) {
        int32_t size = 0;
        FOR_RANGE(i, course_requests_of(own->all, section)) {
            const lehr_request *request = &own->all->requests[own->all->requests_by_course[i]];
            const bool sits = values[lehr_seat_for(own->all, request, section)] == section;
            right &= lehr_bit_test(seated->ranks[section], request->rank) == sits;
            size += sits;
        }
        right &= seated->sizes[section] == size;
    }
    return right;
}

static bool places_are_right(const indexes *own, const lehr_value *values) {
    const lehr_timetable *timetable = own->timetable;
    bool right = true;
    for (int32_t event = 0; event < timetable->event_count; event++) {
        const lehr_value time = lehr_time_of(values, event);
        const lehr_value room = lehr_room_of(values, event);
        right &= lehr_time_of(own->solution->values, event) == time &&
                 lehr_room_of(own->solution->values, event) == room;
        if (room == LEHR_UNASSIGNED) {
            continue;
        }
        int32_t holders[MOST_EVENTS + 1];
        const lehr_indices listed = {holders,
                                     room_holders(own->solution->places, time, room, holders)};
        for (int32_t other = 0; other < timetable->event_count; other++) {
            right &= lehr_indices_have(listed, other) ==
                     (lehr_room_of(values, other) == room &&
                      lehr_times_overlap(&timetable->times[time],
                                         &timetable->times[lehr_time_of(values, other)]));
        }
    }
    return right;
}

static void recount(void *self, const lehr_search *search, lehr_move *move) {
    (void)move;
    const indexes *own = self;
    const int32_t event = lehr_random_below(search->random, own->timetable->event_count);
    cr_assert(places_are_right(own, search->values));
    cr_assert(rosters_are_right(own, search->values));
    cr_assert(shared_students_are_right(own, search->values, event, false) &&
              shared_students_are_right(own, search->values, event, true));
}

static int32_t moves_made[3]; /* by chains, by completion, and by changes of section */

static void run_chain(const indexes *own, const lehr_search *search, int32_t event,
                      lehr_move *move) {
    const lehr_chain_step step = {.eject_price = 1,
                                  .tow_price = 1,
                                  .soft_cap = lehr_random_below(search->random, 2) ? INFINITY : 2,
                                  .noise = 50,
                                  .only_time = LEHR_UNASSIGNED,
                                  .not_time = LEHR_UNASSIGNED,
                                  .only_room = LEHR_UNASSIGNED};
    lehr_chain_plan plan = {sizeof plan, {&event, 1}, step, step, .group = -1};
    plan.first.not_time = lehr_time_of(search->values, event);
    plan.slack = lehr_random_below(search->random, 2) ? INFINITY : 5;
    plan.most_events = 1 + lehr_random_below(search->random, 8);
    plan.resection_halvings = lehr_random_below(search->random, 3);
    const double change = own->chains->run(own->chains, search, &plan, move);
    cr_assert_eq(change == INFINITY, move->count == 0);
}

static void try_and_recount(void *self, const lehr_search *search, lehr_move *move) {
    const indexes *own = self;
    const int32_t event = lehr_random_below(search->random, own->timetable->event_count);
    const int32_t kind = lehr_random_below(search->random, 3);
    if (kind == 0) {
        run_chain(own, search, event, move);
    } else if (kind == 1) {
        const lehr_domain *times = &own->solution->domains->domains[lehr_time_variable(event)];
        lehr_move_set(move, lehr_time_variable(event),
                      lehr_random_pick(search->random, times->values));
        own->chains->complete(own->chains, search, move);
    } else {
        own->chains->resection(own->chains, search, event,
                               (lehr_resection)lehr_random_below(search->random, 3), move);
    }
    moves_made[kind] += move->count > 1;
    recount(self, search, move);
    cr_assert_eq(own->solution->touched_event_count + own->solution->touched_seat_count, 0);
}

static const char RULES[] = "[constraint:No Room Conflict]\n[constraint:No Lecturer Conflict]\n"
                            "[constraint:Same Hour]\nclasses = K1, K14, K20\n"
                            "[annealing]\ninitial_temperature = 100\n";

Test(working_solution, follows_moves_of_events_and_students) {
    static const char walk[] = "[constraint:Enrolment]\ntype = soft\n"
                               "[constraint:Parent Class]\ntype = soft\n"
                               "[constraint:Class Limit]\ntype = soft\n"
                               "[annealing]\ninitial_temperature = 1e6\ncooling_rate = 0.9999\n";
    for (int seed = 1; seed <= 4; seed++) {
        solve_and_inspect(university_solver(seed, LEHR_WORDS(walk)), (inspector){create, recount});
    }
}

Test(working_solution, is_left_as_it_was_by_a_chain) {
    for (int seed = 1; seed <= 6; seed++) {
        lehr_solver *solver = university_solver(seed, LEHR_WORDS(RULES));
        add_random_rules(solver, seed, seed <= 2 ? SOME_HARD : ALL_SOFT);
        solve_and_inspect(solver, (inspector){create, try_and_recount});
    }
    cr_expect(moves_made[0] > 10 && moves_made[1] > 10 && moves_made[2] > 10, "%d, %d and %d",
              moves_made[0], moves_made[1], moves_made[2]);
}
