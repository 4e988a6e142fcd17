#include "mover.h"

lehr_status mover_prepare(lehr_context *context, void **shared) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const grid *week = grid_of(context);
    mover *pattern = *shared = LEHR_NEW(context, mover, 1);
    lehr_indices *siblings = LEHR_NEW(context, lehr_indices, timetable->event_count);
    if (!week || !pattern || !siblings) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        siblings[event] = timetable->resources[timetable->events[event].course].events;
    }
    *pattern = (mover){.week = *week,
                       .guide = context->host->find(context, LEHR_PLACEMENT_GUIDE),
                       .domains = context->problem->domains,
                       .options = context->options,
                       .siblings = siblings,
                       .event_count = timetable->event_count,
                       .avoid_clashes = context->plugin_options[AVOID_CLASHES].flag};
    return LEHR_OK;
}

lehr_status mover_start(lehr_context *context, mover *own) {
    const lehr_occupancy *now = lehr_occupancy_of(context);
    const conflict_counts *conflicts = context->host->index(context, conflict_counts_index.name);
    if (!now || !conflicts) {
        return LEHR_BAD_PLUGIN;
    }
    *own = *(const mover *)context->shared;
    own->now = *now;
    own->conflicts = *conflicts;
    const lehr_chain_guide *links = context->host->find(context, LEHR_CHAIN_GUIDE);
    own->chains = links->linked ? lehr_chains_of(context) : NULL;
    if (links->linked && !own->chains) {
        return LEHR_NO_MEMORY;
    }
    own->focus_share = (uint32_t)(context->plugin_options[FOCUS_SHARE].number * FOCUS_WHOLE);
    if (own->focus_share > 0) {
        own->focused = context->host->index(context, focus_index.name);
    }
    return own->focused || own->focus_share == 0 ? LEHR_OK : LEHR_NO_MEMORY;
}

lehr_status mover_create(lehr_context *context, void **self) {
    *self = LEHR_NEW(context, mover, 1);
    return *self ? mover_start(context, *self) : LEHR_NO_MEMORY;
}

bool is_in_clash(const mover *self, int32_t event) {
    const lehr_value time = lehr_time_of(self->now.values, event);
    const lehr_value room = lehr_room_of(self->now.values, event);
    return time != LEHR_UNASSIGNED &&
           (lehr_room_blockers(&self->now, event, time, room).count > 0 ||
            lehr_would_clash(&self->now, event, time));
}
