#include "sectioner.h"

#include "shared_students.h"

/* Scores: a full section is worse than a free one, and better than a conflict. */
enum { CONFLICT = 64, FULL = 1, OVERFULL = 1 << 16, BARRED = 1 << 24 };
enum { NODES_FOR_A_MOVE = 400, NODES_FOR_ENROLMENT = 100000, MOST_ASKED_TO_LEAVE = 8 };

bool sectioner_open(lehr_context *context, sectioner *self, working_solution *solution) {
    const section_guide *guide = &solution->domains->sections;
    const lehr_enrolments *all = guide->all;
    const int64_t components = guide->most_components;
    *self = (sectioner){.all = all,
                        .guide = guide,
                        .times = solution->places->times,
                        .test = conflict_test_of(context),
                        .domains = context->problem->domains,
                        .solution = solution,
                        .values = solution->values,
                        .seats = solution->seated->seats,
                        .sizes = solution->seated->sizes,
                        .elsewhere =
                            LEHR_NEW(context, attended, lehr_timetable_of(context)->event_count),
                        .scores = LEHR_NEW(context, int32_t, all->section_count),
                        .focus_conflicts = LEHR_NEW(context, int32_t, all->section_count + 1),
                        .chosen = LEHR_NEW(context, lehr_value, components),
                        .best = LEHR_NEW(context, lehr_value, components),
                        .stack = LEHR_NEW(context, int32_t, components),
                        .kept = LEHR_NEW(context, lehr_value, components),
                        .undoing = LEHR_NEW(context, lehr_change, components * (components + 1))};
    for (int32_t i = 0; self->chosen && i < components; i++) {
        self->chosen[i] = LEHR_UNASSIGNED;
    }
    return self->elsewhere && self->scores && self->chosen && self->best && self->stack &&
           self->kept && self->undoing && self->focus_conflicts &&
           marks_open(context, &self->is_compared, all->section_count + 1) &&
           marks_open(context, &self->is_scored, all->section_count);
}

static void take_up(sectioner *self, const lehr_request *request, int32_t heads) {
    const lehr_enrolments *all = self->all;
    const range own = lehr_seats_of(all, request);
    self->request = request;
    self->heads = heads;
    self->first_component = all->courses[request->course].components.first;
    self->elsewhere_count = 0;
    FOR_RANGE(seat, all->students[request->student].seats) {
        if (self->seats[seat] == LEHR_UNASSIGNED || range_has(own, seat)) {
            continue;
        }
        const lehr_indices events = section_events(&self->test, &self->seats[seat]);
        for (int32_t i = 0; i < events.count; i++) {
            self->elsewhere[self->elsewhere_count++] =
                (attended){*time_of(self->times, self->values, events.at[i]),
                           lehr_room_of(self->values, events.at[i]), events.at[i]};
        }
    }
    marks_clear(&self->is_scored);
}

/* With the student's other courses, and among its own events. */
LEHR_INLINE int32_t conflicts_elsewhere(sectioner *self, int32_t section) {
    if (marks_add(&self->is_scored, section)) {
        const lehr_indices events = section_events(&self->test, &section);
        int32_t conflicts = inner_conflicts(&self->test, self->values, section);
        for (int32_t e = 0; e < events.count; e++) {
            const tick_time time = *time_of(self->times, self->values, events.at[e]);
            const int16_t *travel =
                travel_from(self->times, lehr_room_of(self->values, events.at[e]));
            for (int32_t i = 0; i < self->elsewhere_count; i++) {
                const attended *other = &self->elsewhere[i];
                conflicts += !are_one_meeting(&self->test, events.at[e], other->event) &&
                             times_within(&time, &other->time, travel[other->room]);
            }
        }
        self->scores[section] = conflicts;
    }
    return self->scores[section];
}

static int32_t present_conflicts(sectioner *self) {
    const range seats = lehr_seats_of(self->all, self->request);
    int32_t conflicts = 0;
    FOR_RANGE(seat, seats) {
        if (self->seats[seat] == LEHR_UNASSIGNED) {
            continue;
        }
        conflicts += conflicts_elsewhere(self, self->seats[seat]);
        for (int32_t earlier = seats.first; earlier < seat; earlier++) {
            conflicts += section_conflicts(&self->test, self->values, self->seats[seat],
                                           self->seats[earlier]);
        }
    }
    return conflicts;
}

/* Chooses a section and its ancestors. Returns the new score, unless it cannot beat the best. */
LEHR_INLINE int32_t push(sectioner *self, int32_t section, int32_t score) {
    const lehr_enrolments *all = self->all;
    for (; section != NONE; section = all->sections[section].parent) {
        const int32_t slot = all->sections[section].component - self->first_component;
        if (self->chosen[slot] != LEHR_UNASSIGNED) {
            return self->chosen[slot] == section ? score : BARRED;
        }
        const int32_t seat = self->request->first_seat + slot;
        if (self->guide->has_narrowed_seats && !lehr_domain_has(&self->domains[seat], section)) {
            return BARRED;
        }
        const int32_t others = self->sizes[section] - (self->seats[seat] == section);
        score += others > all->sections[section].limit - self->heads && self->guide->keeps_limits
                     ? self->full_score
                     : 0;
        if (score >= self->best_score) {
            return BARRED;
        }
        score += CONFLICT * conflicts_elsewhere(self, section);
        for (int32_t i = 0; i < self->depth; i++) {
            score +=
                CONFLICT * section_conflicts(&self->test, self->values, section, self->stack[i]);
        }
        self->chosen[slot] = section;
        self->stack[self->depth++] = section;
    }
    return score;
}

LEHR_INLINE void pop_to(sectioner *self, int32_t depth) {
    while (self->depth > depth) {
        const int32_t component = self->all->sections[self->stack[--self->depth]].component;
        self->chosen[component - self->first_component] = LEHR_UNASSIGNED;
    }
}

static void consider(sectioner *self, int32_t score) {
    const range seats = lehr_seats_of(self->all, self->request);
    const size_t size = (size_t)seats.count * sizeof *self->best;
    for (int32_t i = 0; self->guide->has_narrowed_seats && i < seats.count; i++) {
        if (!lehr_domain_has(&self->domains[seats.first + i], self->chosen[i])) {
            return;
        }
    }
    if (!self->must_differ || memcmp(self->chosen, self->seats + seats.first, size) != 0) {
        memcpy(self->best, self->chosen, size);
        self->best_score = score;
        self->found = true;
    }
}

/* Branch and bound over the components from `position` to `end` of the guide's order. */
static void descend(sectioner *self, int32_t position, int32_t end, int32_t score) {
    const int32_t *order = self->guide->component_order;
    while (position < end &&
           self->chosen[order[position] - self->first_component] != LEHR_UNASSIGNED) {
        position++;
    }
    if (position == end) {
        consider(self, score);
        return;
    }
    const range sections = self->all->components[order[position]].sections;
    const int32_t depth = self->depth;
    int32_t next =
        self->random && sections.count > 1 ? lehr_random_below(self->random, sections.count) : 0;
    for (int32_t i = 0; i < sections.count && score < self->best_score; i++) {
        if (self->nodes_left-- <= 0) {
            return;
        }
        const int32_t deeper = push(self, sections.first + next, score);
        if (deeper < self->best_score) {
            descend(self, position + 1, end, deeper);
        }
        pop_to(self, depth);
        next = next + 1 < sections.count ? next + 1 : 0;
    }
}

/* Leaves in `best` the sections with the lowest score below `bound`, if there are any. */
static bool find_best(sectioner *self, int32_t bound, int32_t full_score) {
    const range choices = self->all->courses[self->request->course].configurations;
    const int32_t first = self->random ? lehr_random_below(self->random, choices.count) : 0;
    self->best_score = bound;
    self->full_score = full_score;
    self->found = false;
    for (int32_t i = 0; i < choices.count; i++) {
        const range components =
            self->all->configurations[choices.first + (first + i) % choices.count].components;
        self->nodes_left = self->random ? NODES_FOR_A_MOVE : NODES_FOR_ENROLMENT;
        descend(self, components.first, components.first + components.count, 0);
    }
    return self->found;
}

static void seat_in(sectioner *self, const lehr_request *request, const lehr_value *sections) {
    FOR_RANGE(seat, lehr_seats_of(self->all, request)) {
        const lehr_change change = {seat, self->seats[seat], sections[seat - request->first_seat]};
        if (change.from != change.to) {
            self->undoing[self->undo_count++] = change;
            solution_seat(self->solution, seat, change.to);
        }
    }
}

/* For a course whose parent links contradict each other: the first sections that it may have. */
static void disregard_parents(sectioner *self) {
    const lehr_course *course = &self->all->courses[self->request->course];
    for (int32_t i = 0; i < course->components.count; i++) {
        const lehr_indices open = self->domains[self->request->first_seat + i].values;
        const bool is_taken = self->all->components[self->first_component + i].configuration ==
                              course->configurations.first;
        self->best[i] = open.at[is_taken && open.at[0] == LEHR_UNASSIGNED && open.count > 1];
    }
}

static bool find_first(sectioner *self, const lehr_request *request, int32_t heads,
                       int32_t full_score) {
    self->random = NULL;
    self->must_differ = false;
    take_up(self, request, heads);
    return find_best(self, BARRED, full_score);
}

bool sectioner_has_places(sectioner *self, const lehr_request *request, int32_t heads) {
    return find_first(self, request, heads, BARRED);
}

void sectioner_enrol(sectioner *self, const lehr_request *request, int32_t heads, int32_t stride) {
    if (!find_first(self, request, heads, OVERFULL)) {
        disregard_parents(self);
    }
    for (int32_t i = 0; i < heads; i++) {
        self->undo_count = 0;
        seat_in(self, request + (ptrdiff_t)i * stride, self->best);
    }
}

/* Moves one student out of an overfull section, if the conflicts grow by `allowance` at most. A
 * cohort's student makes room only for another such, whose conflicts are as hard. */
static bool make_room(sectioner *self, int32_t section, const lehr_request *newcomer,
                      int32_t allowance, int32_t *change) {
    const lehr_student *students = self->all->students;
    const lehr_request *leaver = NULL;
    roster_walk walk = roster_walk_begin(self->solution->seated, section, self->random);
    for (int32_t asked = 0; asked < MOST_ASKED_TO_LEAVE && !(leaver && allowance < 0); asked++) {
        const lehr_request *request = roster_walk_next(self->solution->seated, &walk);
        if (!request) {
            break;
        }
        if (request == newcomer ||
            has_cohort(&students[request->student]) > has_cohort(&students[newcomer->student])) {
            continue;
        }
        take_up(self, request, 1);
        const int32_t present = present_conflicts(self);
        if (find_best(self, (present + allowance) * CONFLICT + 1, BARRED)) {
            leaver = request;
            *change = self->best_score / CONFLICT - present;
            allowance = *change - 1;
            memcpy(self->kept, self->best,
                   (size_t)lehr_seats_of(self->all, request).count * sizeof *self->kept);
        }
    }
    if (leaver) {
        seat_in(self, leaver, self->kept);
    }
    return leaver != NULL;
}

bool sectioner_change(sectioner *self, const lehr_request *request, int32_t allowance,
                      lehr_random *random, int32_t *change) {
    self->random = random;
    self->must_differ = true;
    self->undo_count = 0;
    take_up(self, request, 1);
    const int32_t present = present_conflicts(self);
    if (!find_best(self, (present + allowance + 1) * CONFLICT, FULL)) {
        return false;
    }
    *change = self->best_score / CONFLICT - present;
    seat_in(self, request, self->best);
    for (int32_t i = 0, joined = self->undo_count; i < joined; i++) {
        const lehr_value section = self->undoing[i].to;
        int32_t more = 0;
        if (section != LEHR_UNASSIGNED && self->guide->keeps_limits &&
            self->sizes[section] > self->all->sections[section].limit &&
            !make_room(self, section, request, allowance - *change, &more)) {
            while (self->undo_count-- > 0) {
                solution_seat(self->solution, self->undoing[self->undo_count].variable,
                              self->undoing[self->undo_count].from);
            }
            return false;
        }
        *change += more;
    }
    return true;
}

void sectioner_focus(sectioner *self, int32_t event) {
    self->focus = whereabouts_of(self->times, self->values, event);
    self->focus_event = event;
    marks_clear(&self->is_compared);
    /* An empty seat is looked up like any other. */
    marks_add(&self->is_compared, 0);
}

static int32_t compare_with_focus(const sectioner *self, lehr_value section) {
    const lehr_indices events = section_events(&self->test, &section);
    int32_t conflicts = 0;
    for (int32_t i = 0; i < events.count; i++) {
        conflicts += events.at[i] != self->focus_event &&
                     !are_one_meeting(&self->test, self->focus_event, events.at[i]) &&
                     conflicts_with(&self->focus, events.at[i]);
    }
    return conflicts;
}

int32_t sectioner_conflicts(sectioner *self, const lehr_request *request, int32_t *rival) {
    const lehr_value *seats = self->seats;
    int32_t *known = self->focus_conflicts;
    int32_t conflicts = 0;
    int32_t last = NONE;
    FOR_RANGE(seat, self->all->students[request->student].seats) {
        const int32_t slot = seats[seat] + 1;
        if (__builtin_expect(!marks_have(&self->is_compared, slot), 0)) {
            marks_add(&self->is_compared, slot);
            known[slot] = compare_with_focus(self, seats[seat]);
        }
        conflicts += known[slot];
        last = known[slot] ? seat : last;
    }
    *rival = last;
    return conflicts;
}

bool sectioner_relieve(sectioner *self, const lehr_request *request, int32_t event, int32_t rival,
                       lehr_random *random, int32_t *change) {
    const int32_t events[] = {event, self->all->sections[self->seats[rival]].events.at[0]};
    const lehr_request *requests[] = {request, lehr_request_of(self->all, rival)};
    const int32_t first = lehr_random_below(random, 2);
    for (int32_t i = first; i < first + 2; i++) {
        if (self->guide->has_alternative[events[i % 2]] &&
            sectioner_change(self, requests[i % 2], -1, random, change)) {
            return true;
        }
    }
    return false;
}
