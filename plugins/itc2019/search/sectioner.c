#include "sectioner.h"

/* Scores: a full class is worse than a free one, and better than a conflict. */
enum { CONFLICT = 64, FULL = 1, OVERFULL = 1 << 16, BARRED = 1 << 24 };
enum { NODES_FOR_A_MOVE = 400, NODES_FOR_ENROLMENT = 100000, MOST_ASKED_TO_LEAVE = 8 };

bool sectioner_open(lehr_context *context, sectioner *clerk, board *table) {
    const instance *in = table->in;
    const int64_t subparts = table->offers->most_subparts;
    *clerk = (sectioner){.in = in,
                         .table = table,
                         .elsewhere = LEHR_NEW(context, attendance, in->subparts.count),
                         .scores = LEHR_NEW(context, int32_t, in->classes.count),
                         .chosen = LEHR_NEW(context, lehr_value, subparts),
                         .best = LEHR_NEW(context, lehr_value, subparts),
                         .stack = LEHR_NEW(context, int32_t, subparts),
                         .kept = LEHR_NEW(context, lehr_value, subparts),
                         .undoing = LEHR_NEW(context, lehr_change, subparts * (subparts + 1))};
    for (int32_t i = 0; clerk->chosen && i < subparts; i++) {
        clerk->chosen[i] = LEHR_UNASSIGNED;
    }
    return clerk->elsewhere && clerk->scores && clerk->chosen && clerk->best && clerk->stack &&
           clerk->kept && clerk->undoing &&
           marks_open(context, &clerk->is_scored, in->classes.count);
}

static void take_up(sectioner *clerk, const itc_request *request) {
    const instance *in = clerk->in;
    const lehr_value *values = clerk->table->values;
    const range own = seats_of(in, request);
    clerk->request = request;
    clerk->first_subpart = in->courses.at[request->course].subparts.first;
    clerk->elsewhere_count = 0;
    FOR_RANGE(seat, in->students.at[request->student].seats) {
        if (values[seat] != LEHR_UNASSIGNED && !range_has(own, seat)) {
            clerk->elsewhere[clerk->elsewhere_count++] = (attendance){
                *time_of(in, values, values[seat]), lehr_room_of(values, values[seat])};
        }
    }
    marks_clear(&clerk->is_scored);
}

LEHR_INLINE int32_t conflicts_elsewhere(sectioner *clerk, int32_t c) {
    if (marks_add(&clerk->is_scored, c)) {
        const itc_time time = *time_of(clerk->in, clerk->table->values, c);
        const int16_t *travel = travel_from(clerk->in, lehr_room_of(clerk->table->values, c));
        int32_t conflicts = 0;
        for (int32_t i = 0; i < clerk->elsewhere_count; i++) {
            const attendance *other = &clerk->elsewhere[i];
            conflicts += times_crowd(&time, &other->time, travel[other->room]);
        }
        clerk->scores[c] = conflicts;
    }
    return clerk->scores[c];
}

static int32_t present_conflicts(sectioner *clerk) {
    const lehr_value *values = clerk->table->values;
    const range seats = seats_of(clerk->in, clerk->request);
    int32_t conflicts = 0;
    FOR_RANGE(seat, seats) {
        if (values[seat] == LEHR_UNASSIGNED) {
            continue;
        }
        conflicts += conflicts_elsewhere(clerk, values[seat]);
        for (int32_t earlier = seats.first; earlier < seat; earlier++) {
            conflicts += values[earlier] != LEHR_UNASSIGNED &&
                         classes_clash(clerk->in, values, values[seat], values[earlier]);
        }
    }
    return conflicts;
}

/* Chooses a class and its ancestors. Returns the new score, unless it cannot beat the best. */
LEHR_INLINE int32_t push(sectioner *clerk, int32_t c, int32_t score) {
    const instance *in = clerk->in;
    const board *table = clerk->table;
    for (; c != NONE; c = in->classes.at[c].parent) {
        const int32_t slot = in->classes.at[c].subpart - clerk->first_subpart;
        if (clerk->chosen[slot] != LEHR_UNASSIGNED) {
            return clerk->chosen[slot] == c ? score : BARRED;
        }
        const int32_t others =
            table->sizes[c] - (table->values[clerk->request->first_seat + slot] == c);
        score += others >= in->classes.at[c].limit && table->offers->keeps_limits
                     ? clerk->full_score
                     : 0;
        if (score >= clerk->best_score) {
            return BARRED;
        }
        score += CONFLICT * conflicts_elsewhere(clerk, c);
        for (int32_t i = 0; i < clerk->depth; i++) {
            score += CONFLICT * classes_clash(in, table->values, c, clerk->stack[i]);
        }
        clerk->chosen[slot] = c;
        clerk->stack[clerk->depth++] = c;
    }
    return score;
}

LEHR_INLINE void pop_to(sectioner *clerk, int32_t depth) {
    while (clerk->depth > depth) {
        const int32_t subpart = clerk->in->classes.at[clerk->stack[--clerk->depth]].subpart;
        clerk->chosen[subpart - clerk->first_subpart] = LEHR_UNASSIGNED;
    }
}

static void consider(sectioner *clerk, int32_t score) {
    const range seats = seats_of(clerk->in, clerk->request);
    const size_t size = (size_t)seats.count * sizeof *clerk->best;
    if (!clerk->must_differ ||
        memcmp(clerk->chosen, clerk->table->values + seats.first, size) != 0) {
        memcpy(clerk->best, clerk->chosen, size);
        clerk->best_score = score;
        clerk->found = true;
    }
}

/* Branch and bound over the subparts from `position` to `end` of the menu's order. */
static void descend(sectioner *clerk, int32_t position, int32_t end, int32_t score) {
    const int32_t *order = clerk->table->offers->subpart_order;
    while (position < end &&
           clerk->chosen[order[position] - clerk->first_subpart] != LEHR_UNASSIGNED) {
        position++;
    }
    if (position == end) {
        consider(clerk, score);
        return;
    }
    const range classes = clerk->in->subparts.at[order[position]].classes;
    const int32_t depth = clerk->depth;
    int32_t next =
        clerk->random && classes.count > 1 ? lehr_random_below(clerk->random, classes.count) : 0;
    for (int32_t i = 0; i < classes.count && score < clerk->best_score; i++) {
        if (clerk->nodes_left-- <= 0) {
            return;
        }
        const int32_t deeper = push(clerk, classes.first + next, score);
        if (deeper < clerk->best_score) {
            descend(clerk, position + 1, end, deeper);
        }
        pop_to(clerk, depth);
        next = next + 1 < classes.count ? next + 1 : 0;
    }
}

/* Leaves in `best` the classes with the lowest score below `bound`, if there are any. */
static bool find_best(sectioner *clerk, int32_t bound, int32_t full_score) {
    const range configs = clerk->in->courses.at[clerk->request->course].configs;
    const int32_t first = clerk->random ? lehr_random_below(clerk->random, configs.count) : 0;
    clerk->best_score = bound;
    clerk->full_score = full_score;
    clerk->found = false;
    for (int32_t i = 0; i < configs.count; i++) {
        const range subparts =
            clerk->in->configs.at[configs.first + (first + i) % configs.count].subparts;
        clerk->nodes_left = clerk->random ? NODES_FOR_A_MOVE : NODES_FOR_ENROLMENT;
        descend(clerk, subparts.first, subparts.first + subparts.count, 0);
    }
    return clerk->found;
}

static void seat_in(sectioner *clerk, const itc_request *request, const lehr_value *classes) {
    FOR_RANGE(seat, seats_of(clerk->in, request)) {
        const lehr_change change = {seat, clerk->table->values[seat],
                                    classes[seat - request->first_seat]};
        if (change.from != change.to) {
            clerk->undoing[clerk->undo_count++] = change;
            board_seat(clerk->table, seat, change.to);
        }
    }
}

/* For a course whose parent links contradict each other: the first classes of its first config. */
static void disregard_parents(sectioner *clerk) {
    const instance *in = clerk->in;
    const itc_course *course = &in->courses.at[clerk->request->course];
    FOR_RANGE(p, course->subparts) {
        const itc_subpart *subpart = &in->subparts.at[p];
        clerk->best[p - clerk->first_subpart] =
            subpart->config == course->configs.first ? subpart->classes.first : LEHR_UNASSIGNED;
    }
}

void sectioner_enrol(sectioner *clerk, const itc_request *request) {
    clerk->random = NULL;
    clerk->must_differ = false;
    clerk->undo_count = 0;
    take_up(clerk, request);
    if (!find_best(clerk, BARRED, OVERFULL)) {
        disregard_parents(clerk);
    }
    seat_in(clerk, request, clerk->best);
}

/* Moves one student out of an overfull class, if the conflicts grow by `allowance` at most. */
static bool make_room(sectioner *clerk, int32_t c, const itc_request *newcomer, int32_t allowance,
                      int32_t *change) {
    const itc_request *leaver = NULL;
    roll_call call = board_roll_call(clerk->table, c, clerk->random);
    for (int32_t asked = 0; asked < MOST_ASKED_TO_LEAVE && !(leaver && allowance < 0); asked++) {
        const itc_request *request = board_call_next(clerk->table, &call);
        if (!request) {
            break;
        }
        if (request == newcomer) {
            continue;
        }
        take_up(clerk, request);
        const int32_t present = present_conflicts(clerk);
        if (find_best(clerk, (present + allowance) * CONFLICT + 1, BARRED)) {
            leaver = request;
            *change = clerk->best_score / CONFLICT - present;
            allowance = *change - 1;
            memcpy(clerk->kept, clerk->best,
                   (size_t)seats_of(clerk->in, request).count * sizeof *clerk->kept);
        }
    }
    if (leaver) {
        seat_in(clerk, leaver, clerk->kept);
    }
    return leaver != NULL;
}

bool sectioner_change(sectioner *clerk, const itc_request *request, int32_t allowance,
                      lehr_random *random, int32_t *change) {
    board *table = clerk->table;
    clerk->random = random;
    clerk->must_differ = true;
    clerk->undo_count = 0;
    take_up(clerk, request);
    const int32_t present = present_conflicts(clerk);
    if (!find_best(clerk, (present + allowance + 1) * CONFLICT, FULL)) {
        return false;
    }
    *change = clerk->best_score / CONFLICT - present;
    seat_in(clerk, request, clerk->best);
    for (int32_t i = 0, joined = clerk->undo_count; i < joined; i++) {
        const lehr_value c = clerk->undoing[i].to;
        int32_t more = 0;
        if (c != LEHR_UNASSIGNED && table->sizes[c] > clerk->in->classes.at[c].limit &&
            table->offers->keeps_limits &&
            !make_room(clerk, c, request, allowance - *change, &more)) {
            while (clerk->undo_count-- > 0) {
                board_seat(table, clerk->undoing[clerk->undo_count].variable,
                           clerk->undoing[clerk->undo_count].from);
            }
            return false;
        }
        *change += more;
    }
    return true;
}

int32_t sectioner_clashes(const sectioner *clerk, const itc_request *request, int32_t c,
                          int32_t *rival) {
    const lehr_value *values = clerk->table->values;
    int32_t clashes = 0;
    FOR_RANGE(seat, clerk->in->students.at[request->student].seats) {
        const lehr_value other = values[seat];
        if (other != LEHR_UNASSIGNED && other != c && classes_clash(clerk->in, values, c, other)) {
            clashes++;
            *rival = seat;
        }
    }
    return clashes;
}

bool sectioner_relieve(sectioner *clerk, const itc_request *request, int32_t c, int32_t rival,
                       int32_t allowance, lehr_random *random, int32_t *change) {
    const int32_t classes[] = {c, clerk->table->values[rival]};
    const itc_request *requests[] = {request, request_of(clerk->in, rival)};
    const int32_t first = lehr_random_below(random, 2);
    for (int32_t i = first; i < first + 2; i++) {
        if (clerk->table->offers->has_alternative[classes[i % 2]] &&
            sectioner_change(clerk, requests[i % 2], allowance, random, change)) {
            return true;
        }
    }
    return false;
}
