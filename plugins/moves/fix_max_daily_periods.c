#include "fix.h"
#include "plugins/formats/event_facts.h"

static bool breaks(const mover *self, int32_t event) {
    const lehr_timetable *timetable = self->now.timetable;
    const lehr_time *own = &timetable->times[lehr_time_of(self->now.values, event)];
    const lehr_indices resources = timetable->events[event].resources;
    for (int32_t i = 0; i < resources.count; i++) {
        const lehr_resource *resource = &timetable->resources[resources.at[i]];
        int64_t periods = 0;
        for (int32_t j = 0; j < resource->events.count && resource->max_daily_periods > 0; j++) {
            const lehr_value time = lehr_time_of(self->now.values, resource->events.at[j]);
            if (time != LEHR_UNASSIGNED && lehr_times_meet(own, &timetable->times[time])) {
                periods += periods_at(timetable, &timetable->events[resource->events.at[j]],
                                      &timetable->times[time]);
            }
        }
        if (periods > resource->max_daily_periods) {
            return true;
        }
    }
    return false;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    fix_offender(self, search, move, breaks);
}

const lehr_generator fix_max_daily_periods = {
    MOVER(fixer_create),
    .name = "Fix Max Daily Periods",
    .help = "Moves a class off a day on which its lecturer teaches too much",
    .flags = LEHR_ONLY_WHILE_VIOLATED,
    .repairs = LEHR_WORDS("Max Daily Periods"),
    .propose = propose,
};
