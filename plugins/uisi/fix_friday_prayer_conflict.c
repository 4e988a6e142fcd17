#include "friday.h"

#include <math.h>

enum { TIMES_TRIED = 8 };

static bool applies(void *self, const lehr_search *search) {
    return friday_offender(self, search->values, 0) >= 0;
}

static lehr_value clear_time(const friday *week, int32_t event, lehr_random *random) {
    const lehr_indices times = week->domains[lehr_time_variable(event)].values;
    int32_t at = lehr_random_below(random, times.count);
    while (week->hinders[times.at[at]]) {
        at = (at + 1) % times.count;
    }
    return times.at[at];
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const friday *week = self;
    const int32_t event = friday_offender(week, search->values,
                                          lehr_random_below(search->random, week->at_risk.count));
    if (event < 0) {
        return;
    }
    lehr_value best = lehr_time_of(search->values, event);
    lehr_effect least = {INT64_MAX, INFINITY};
    for (int i = 0; i < TIMES_TRIED; i++) {
        const lehr_value time = clear_time(week, event, search->random);
        lehr_move_set(move, lehr_time_variable(event), time);
        const lehr_effect effect = search->preview(search, move);
        if (effect.hard_violations < least.hard_violations ||
            (effect.hard_violations == least.hard_violations && effect.fitness < least.fitness)) {
            least = effect;
            best = time;
        }
    }
    lehr_move_set(move, lehr_time_variable(event), best);
}

const lehr_generator fix_friday_prayer_conflict = {
    .size = sizeof(lehr_generator),
    .name = "Fix Friday Prayer Conflict",
    .help = "Moves a class out of the way of the Friday prayer",
    .needs = LEHR_TIMETABLE,
    .repairs = LEHR_WORDS("No Friday Pray Conflict"),
    .prepare = friday_prepare,
    .applies = applies,
    .propose = propose,
};
