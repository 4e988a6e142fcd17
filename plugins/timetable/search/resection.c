/* Moves of students between sections. A cohort's students change only to mend a hard violation,
 * which keeps the cohort in few groups. */
#include "chains.h"

enum { ANY_CONFLICTS = 100 };

/* A student's part in making two sections neighbours. */
static float share_in_pair(const shared_students *shared, lehr_value a, lehr_value b,
                           int32_t joining) {
    if ((a | b) < 0) {
        return 0;
    }
    const lehr_section *sections = shared->all->sections;
    return 1 /
           (float)(students_in_both(shared, sections[a].events.at[0], sections[b].events.at[0]) +
                   joining);
}

/* Above 0 if a move spreads the students over more pairs of sections, which are harder to keep
 * apart. */
static float scattering(const shared_students *shared, const lehr_move *move) {
    float change = 0;
    for (int32_t i = 0; shared && i < move->count; i++) {
        const int32_t seat = move->changes[i].variable;
        FOR_RANGE(other, student_of(shared->all, seat)->seats) {
            if (pairs_with_changed_seat(move, seat, other)) {
                change += share_in_pair(shared, move->after[seat], move->after[other], 1) -
                          share_in_pair(shared, move->before[seat], move->before[other], 0);
            }
        }
    }
    return change;
}

/* Proposes what the sectioner finds, unless it does nothing but scatter students. */
static void propose_sections(chains *self, const lehr_search *search, const lehr_request *request,
                             int32_t allowance, lehr_move *move) {
    working_solution *solution = self->students.solution;
    int32_t change = 0;
    if (sectioner_change(&self->students, request, allowance, search->random, &change)) {
        solution_propose(solution, move);
        if (change == 0 && allowance == 0 && scattering(solution->other_students, move) > 0) {
            lehr_move_clear(move);
        }
    }
    solution_restore(solution, search->values);
}

static bool is_in_cohort(const sectioner *students, const lehr_request *request) {
    return has_cohort(&students->all->students[request->student]);
}

static const lehr_request *next_in_conflict(sectioner *students, roster_walk *walk, int32_t event) {
    sectioner_focus(students, event);
    const lehr_request *request = NULL;
    int32_t rival = NONE;
    while ((request = roster_walk_next(students->solution->seated, walk)) &&
           sectioner_conflicts(students, request, &rival) == 0) {
    }
    return request;
}

void chains_resection(lehr_chains *view, const lehr_search *search, int32_t event,
                      lehr_resection whom, lehr_move *move) {
    chains *self = (chains *)view;
    sectioner *students = &self->students;
    const int32_t section = students->all ? students->all->section_of[event] : NONE;
    if (section == NONE || (whom == LEHR_STUDENT_TOO_MANY &&
                            students->sizes[section] <= students->all->sections[section].limit)) {
        return;
    }
    roster_walk walk = roster_walk_begin(students->solution->seated, section, search->random);
    const lehr_request *request = whom == LEHR_STUDENT_IN_CONFLICT
                                      ? next_in_conflict(students, &walk, event)
                                      : roster_walk_next(students->solution->seated, &walk);
    if (!request) {
        return;
    }
    /* In a given timetable, too, a student changes section only for the better. */
    const bool must_gain = is_in_cohort(students, request) || students->guide->starts_from_given;
    propose_sections(self, search, request,
                     whom == LEHR_STUDENT_TOO_MANY ? ANY_CONFLICTS
                     : must_gain                   ? -1
                                                   : 0,
                     move);
}

static bool relieve_event(chains *self, int32_t event, scaled_cost slack) {
    chain *work = &self->events;
    sectioner *students = &self->students;
    lehr_random *random = work->search->random;
    const scaled_cost each = students->guide->per_conflict;
    const int32_t section = students->all->section_of[event];
    if (section == NONE ||
        event_conflicts(students->solution->other_students, students->values, event) == 0) {
        return true;
    }
    sectioner_focus(students, event);
    roster_walk walk = roster_walk_begin(students->solution->seated, section, random);
    for (const lehr_request *request;
         (request = roster_walk_next(students->solution->seated, &walk));) {
        int32_t rival = NONE;
        int32_t change = 0;
        const int32_t conflicts =
            is_in_cohort(students, request) ? 0 : sectioner_conflicts(students, request, &rival);
        if (conflicts == 0) {
            continue;
        }
        if (sectioner_relieve(students, request, event, rival, random, &change)) {
            work->change += change * each;
        }
        work->hope = work->hope > conflicts * each ? work->hope - conflicts * each : 0;
        if (work->change - work->hope > slack) {
            return false;
        }
    }
    return true;
}

bool chains_relieve_students(chains *self, scaled_cost slack) {
    chain *work = &self->events;
    const working_solution *solution = work->finder.solution;
    bool hopeful = true;
    work->hope = 0;
    for (int32_t i = 0; i < solution->touched_event_count; i++) {
        work->hope += solution->domains->sections.per_conflict *
                      event_conflicts(solution->other_students, solution->values,
                                      solution->touched_events[i]);
    }
    for (int32_t i = 0; hopeful && i < solution->touched_event_count; i++) {
        hopeful = relieve_event(self, solution->touched_events[i], slack);
    }
    return hopeful;
}
