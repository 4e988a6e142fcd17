#include "fix.h"

/* These bound a proposal's cost, for a violation may be one that nothing mends. */
enum { BLAMED_TRIED = 6, OTHERS_TRIED = 10, TIMES_TRIED = 24, PLACES_PREVIEWED = 4 };
enum { RIVALS_LISTED = 32 };

lehr_status fixer_create(lehr_context *context, void **self) {
    const lehr_status status = mover_create(context, self);
    if (status != LEHR_OK) {
        return status;
    }
    mover *made = *self;
    made->offenders = context->host->index(context, LEHR_BLAMED_BY_HARD);
    return made->offenders ? LEHR_OK : LEHR_NO_MEMORY;
}

void fix_offender(const mover *self, const lehr_search *search, lehr_move *move, offence breaks) {
    for (int32_t i = 0; i < BLAMED_TRIED + OTHERS_TRIED && self->event_count > 0; i++) {
        const int32_t event = i < BLAMED_TRIED
                                  ? self->offenders->pick(self->offenders, search)
                                  : lehr_random_below(search->random, self->event_count);
        if (event >= 0 && lehr_time_of(search->values, event) != LEHR_UNASSIGNED &&
            breaks(self, event)) {
            relocate(self, search, move, event);
            return;
        }
    }
}

/* Sets a time, and a room that is free then if there is one. */
static void go_to(const mover *self, const lehr_search *search, lehr_move *move, int32_t event,
                  lehr_value time) {
    const lehr_indices rooms = rooms_of(self, event)->values;
    const int32_t first = lehr_random_below(search->random, rooms.count);
    lehr_value room = lehr_room_of(move->before, event);
    const bool keeps_room = time != lehr_time_of(move->before, event);
    for (int32_t i = keeps_room ? -1 : 0; i < rooms.count; i++) {
        room = i < 0 ? room : rooms.at[(first + i) % rooms.count];
        if (lehr_room_blockers(&self->now, event, time, room).count == 0 &&
            is_allowed(self, event, time, room)) {
            break;
        }
    }
    lehr_move_place(move, event, time, room);
}

static bool is_better(lehr_effect a, lehr_effect b) {
    return a.hard_violations < b.hard_violations ||
           (a.hard_violations == b.hard_violations && a.fitness < b.fitness);
}

void relocate(const mover *self, const lehr_search *search, lehr_move *move, int32_t event) {
    lehr_value best_time = lehr_time_of(move->before, event);
    lehr_value best_room = lehr_room_of(move->before, event);
    lehr_effect best = {.hard_violations = INT64_MAX};
    for (int32_t i = 0, previews = 0; i < TIMES_TRIED && previews < PLACES_PREVIEWED; i++) {
        const lehr_value time =
            i == 0 ? lehr_time_of(move->before, event)
                   : lehr_random_pick(search->random, times_of(self, event)->values);
        /* With no free time, trading one clash for another is the way on. */
        const bool is_last_resort =
            i >= TIMES_TRIED - PLACES_PREVIEWED && best.hard_violations >= 0;
        if (time == LEHR_UNASSIGNED ||
            (!is_last_resort && lehr_would_clash(&self->now, event, time))) {
            continue;
        }
        go_to(self, search, move, event, time);
        if (move->count > 0) {
            const lehr_effect effect = search->preview(search, move);
            previews++;
            if (is_better(effect, best)) {
                best = effect;
                best_time = time;
                best_room = lehr_room_of(move->after, event);
            }
        }
    }
    lehr_move_place(move, event, best_time, best_room);
    keep_links(self, search, move);
}

bool clashes_over(const mover *self, int32_t event, lehr_kind kind) {
    const lehr_timetable *timetable = self->now.timetable;
    int32_t found[RIVALS_LISTED];
    const int32_t count = lehr_clashing(&self->now, event, lehr_time_of(self->now.values, event),
                                        found, RIVALS_LISTED);
    const lehr_indices own = timetable->events[event].resources;
    for (int32_t i = 0; i < count; i++) {
        for (int32_t j = 0; j < own.count; j++) {
            if (timetable->resources[own.at[j]].kind == kind &&
                lehr_indices_have(timetable->events[found[i]].resources, own.at[j])) {
                return true;
            }
        }
    }
    return false;
}
