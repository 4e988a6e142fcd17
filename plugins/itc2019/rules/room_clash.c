#include "../search/board.h"
#include "rules.h"

typedef struct clash_counter {
    const instance *in;
    const board *table;
    int32_t *classes; /* room for all */
    int32_t *last_in_room;
    const lehr_domain *domains;
    lehr_value *fixed_places; /* for `check`: the classes that have no choice */
} clash_counter;

static lehr_status create(lehr_context *context, void **self) {
    const instance *in = context->shared;
    clash_counter *counter = LEHR_NEW(context, clash_counter, 1);
    if (!counter) {
        return LEHR_NO_MEMORY;
    }
    *counter = (clash_counter){in,
                               context->host->index(context, ITC_BOARD),
                               LEHR_NEW(context, int32_t, in->classes.count),
                               LEHR_NEW(context, int32_t, in->rooms.count),
                               context->problem->domains,
                               LEHR_NEW(context, lehr_value, 2 * in->classes.count)};
    *self = counter;
    return counter->table && counter->classes && counter->last_in_room && counter->fixed_places
               ? LEHR_OK
               : LEHR_NO_MEMORY;
}

LEHR_INLINE bool clash(const instance *in, const lehr_value *values, int32_t a, int32_t b) {
    const lehr_value room = lehr_room_of(values, a);
    return room == lehr_room_of(values, b) && room != LEHR_UNASSIGNED &&
           times_crowd(time_of(in, values, a), time_of(in, values, b), 0);
}

static void explain(const instance *in, const lehr_value *values, const int32_t pair[2],
                    lehr_report *report) {
    const char *room = in->rooms.at[lehr_room_of(values, pair[0])].id;
    report->add(report, (lehr_indices){pair, 2}, lehr_subject_text(LEHR_ROOM, room).text,
                "Room %s holds both %s and %s", room, placed_class_text(in, values, pair[0]).text,
                placed_class_text(in, values, pair[1]).text);
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const clash_counter *counter = self;
    const instance *in = counter->in;
    int32_t *previous = counter->classes;
    for (int32_t room = 0; room < in->rooms.count; room++) {
        counter->last_in_room[room] = NONE;
    }
    int64_t clashes = 0;
    for (int32_t c = 0; c < in->classes.count; c++) {
        const lehr_value room = lehr_room_of(values, c);
        if (room == LEHR_UNASSIGNED) {
            continue;
        }
        previous[c] = counter->last_in_room[room];
        counter->last_in_room[room] = c;
        for (int32_t other = previous[c]; other != NONE; other = previous[other]) {
            const bool clashing = clash(in, values, c, other);
            clashes += clashing;
            if (clashing && report) {
                explain(in, values, (const int32_t[]){other, c}, report);
            }
        }
    }
    return tally_of(clashes);
}

/* With the classes that the move leaves where they are. */
static int32_t standing_clashes(const clash_counter *counter, const lehr_move *move,
                                const lehr_value *values, int32_t c) {
    const int32_t count = board_holders(counter->table, time_of(counter->in, values, c),
                                        lehr_room_of(values, c), counter->classes);
    int32_t clashes = 0;
    for (int32_t i = 0; i < count; i++) {
        clashes += !has_moved(move, counter->classes[i]);
    }
    return clashes;
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const clash_counter *counter = self;
    const instance *in = counter->in;
    int32_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t c = lehr_moved_event(move, i, in->classes.count);
        if (c == NONE) {
            continue;
        }
        change += standing_clashes(counter, move, move->after, c) -
                  standing_clashes(counter, move, move->before, c);
        for (int32_t j = 0; j < i; j++) {
            const int32_t other = lehr_moved_event(move, j, in->classes.count);
            if (other != NONE) {
                change += clash(in, move->after, c, other) - clash(in, move->before, c, other);
            }
        }
    }
    return tally_of(change);
}

static void check(void *self, lehr_report *report) {
    const clash_counter *counter = self;
    for (int32_t c = 0; c < counter->in->classes.count; c++) {
        const lehr_indices times = counter->domains[lehr_time_variable(c)].values;
        const lehr_indices rooms = counter->domains[lehr_room_variable(c)].values;
        const bool is_fixed = times.count == 1 && rooms.count == 1;
        counter->fixed_places[lehr_time_variable(c)] = is_fixed ? times.at[0] : LEHR_UNASSIGNED;
        counter->fixed_places[lehr_room_variable(c)] = is_fixed ? rooms.at[0] : LEHR_UNASSIGNED;
    }
    evaluate(self, counter->fixed_places, report);
}

const lehr_constraint room_clash = {
    LEHR_SCORER(.prepare = rule_prepare, .create = create, .evaluate = evaluate, .delta = delta,
                .check = check),
    .name = "Room Clash",
    .help = "Two classes in one room do not overlap",
    .needs = ITC_INSTANCE,
    .flags = LEHR_HARD,
};
