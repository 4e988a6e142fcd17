#include "narrowing.h"
#include "rules.h"

LEHR_INLINE bool is_shut_out(const instance *in, const lehr_value *values, int32_t c) {
    const lehr_value room = lehr_room_of(values, c);
    return room != LEHR_UNASSIGNED && room_is_closed(in, room, time_of(in, values, c));
}

static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_status status = rule_prepare(context, shared);
    return status == LEHR_OK && context->hard ? narrow_by_closures(context) : status;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const instance *in = self;
    int32_t violations = 0;
    for (int32_t c = 0; c < in->classes.count; c++) {
        if (!is_shut_out(in, values, c)) {
            continue;
        }
        violations++;
        if (report) {
            const char *room = in->rooms.at[lehr_room_of(values, c)].id;
            report->add(report, one_class(&c), lehr_subject_text(LEHR_ROOM, room).text,
                        "Room %s is unavailable during %s", room,
                        placed_class_text(in, values, c).text);
        }
    }
    return tally_of(violations);
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const instance *in = self;
    int32_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t c = lehr_moved_event(move, i, in->classes.count);
        if (c != NONE) {
            change += is_shut_out(in, move->after, c) - is_shut_out(in, move->before, c);
        }
    }
    return tally_of(change);
}

static void check(void *self, lehr_report *report) {
    const instance *in = self;
    for (int32_t c = 0; c < in->classes.count; c++) {
        const lehr_indices rooms = in->domains[lehr_room_variable(c)].values;
        bool fits = false;
        for (int32_t i = 0; !fits && i < rooms.count * in->pages_of[c].count; i++) {
            fits = page_open(in, &in->pages_of[c].at[i / rooms.count], rooms.at[i % rooms.count]);
        }
        if (!fits) {
            report->add(report, one_class(&c), NULL,
                        "None of the rooms of class %s is available at any of its times",
                        in->classes.at[c].id);
        }
    }
}

const lehr_constraint room_unavailable = {
    LEHR_SCORER(.prepare = prepare, .evaluate = evaluate, .delta = delta, .check = check),
    .name = "Room Unavailable",
    .help = "No class meets in a room while that is unavailable",
    .needs = ITC_INSTANCE,
    .flags = LEHR_HARD,
};
