/* The events at which each generator can start, and the choice among them. */
#include "guided.h"

#include <lehr/enrolments.h>

enum { COSTLY_ODDS = 3, MOST_DRAWS = 32, MOST_DOUBLINGS = 3 };

typedef bool (*event_test)(lehr_context *context, int32_t event);

static lehr_status prepare(lehr_context *context, event_test belongs, void **shared) {
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    guided *pattern = *shared = LEHR_NEW(context, guided, 1);
    int32_t *events = LEHR_NEW(context, int32_t, event_count);
    if (!pattern || !events) {
        return LEHR_NO_MEMORY;
    }
    *pattern = (guided){.events.at = events, .domains = context->problem->domains};
    for (int32_t event = 0; event < event_count; event++) {
        if (belongs(context, event)) {
            events[pattern->events.count++] = event;
        }
    }
    const lehr_chain_guide *guide = context->host->find(context, LEHR_CHAIN_GUIDE);
    const bool has_links = guide->linked || guide->has_soft_pairs || lehr_enrolments_of(context);
    context->idle =
        pattern->events.count == 0 || (context->plugin_options[ONLY_WITH_LINKS].flag && !has_links);
    return LEHR_OK;
}

static bool has_times(lehr_context *context, int32_t event) {
    return context->problem->domains[lehr_time_variable(event)].values.count > 1;
}

static bool has_rooms(lehr_context *context, int32_t event) {
    return context->problem->domains[lehr_room_variable(event)].values.count > 1;
}

bool is_movable(const lehr_domain *domains, int32_t event) {
    return domains[lehr_time_variable(event)].values.count > 1 ||
           domains[lehr_room_variable(event)].values.count > 1;
}

static bool has_places(lehr_context *context, int32_t event) {
    return is_movable(context->problem->domains, event);
}

static bool has_sections(lehr_context *context, int32_t event) {
    const lehr_enrolments *all = lehr_enrolments_of(context);
    return all && lehr_has_alternative(all, all->section_of[event]) &&
           all->courses[all->sections[all->section_of[event]].course].requests.count > 0;
}

lehr_status prepare_retimable(lehr_context *context, void **shared) {
    return prepare(context, has_times, shared);
}

lehr_status prepare_with_rooms(lehr_context *context, void **shared) {
    return prepare(context, has_rooms, shared);
}

lehr_status prepare_movable(lehr_context *context, void **shared) {
    return prepare(context, has_places, shared);
}

lehr_status prepare_sectioned(lehr_context *context, void **shared) {
    return prepare(context, has_sections, shared);
}

lehr_status guided_create(lehr_context *context, void **self) {
    guided *own = *self = LEHR_NEW(context, guided, 1);
    if (!own) {
        return LEHR_NO_MEMORY;
    }
    *own = *(const guided *)context->shared;
    own->chains = lehr_chains_of(context);
    own->promise = context->host->alloc_saved(
        context, (size_t)lehr_timetable_of(context)->event_count, sizeof *own->promise);
    return own->chains && own->promise ? LEHR_OK : LEHR_NO_MEMORY;
}

/* Near the end few events cost more than they must, and those are worth looking for. */
static int32_t pick_costly(const guided *self, lehr_random *random) {
    int32_t event = lehr_random_pick(random, self->events);
    for (int32_t i = 1; i < MOST_DRAWS && !self->chains->is_costly(self->chains, event); i++) {
        event = lehr_random_pick(random, self->events);
    }
    return event;
}

int32_t pick_event(const guided *self, const lehr_search *search) {
    if (lehr_random_below(search->random, COSTLY_ODDS) == 0) {
        return pick_costly(self, search->random);
    }
    int32_t picked = lehr_random_pick(search->random, self->events);
    for (int32_t more = (1 << lehr_random_below(search->random, MOST_DOUBLINGS + 1)) - 1; more > 0;
         more--) {
        const int32_t event = lehr_random_pick(search->random, self->events);
        picked = self->promise[event] > self->promise[picked] ? event : picked;
    }
    return picked;
}
