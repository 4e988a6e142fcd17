/* The variables of events and seats, and their domains. */
#include "variables.h"

static lehr_domain domain_of(lehr_indices values, int32_t limit) {
    static const lehr_value NOTHING = LEHR_UNASSIGNED;
    return (lehr_domain){.values = values.count ? values : (lehr_indices){&NOTHING, 1},
                         .limit = limit};
}

static bool declare_events(lehr_context *context, const timetable_draft *draft,
                           lehr_domain *domains) {
    const int32_t times = draft->timetable.time_count;
    const int32_t rooms = draft->timetable.room_count;
    const int32_t most = times > rooms ? times : rooms;
    int32_t *numbers = LEHR_NEW(context, int32_t, most);
    if (!numbers) {
        return false;
    }
    for (int32_t i = 0; i < most; i++) {
        numbers[i] = i;
    }
    const possible_places anywhere = {{numbers, times}, {numbers, rooms}};
    for (int32_t event = 0; event < draft->timetable.event_count; event++) {
        const possible_places *own = draft->possible ? &draft->possible[event] : &anywhere;
        domains[lehr_time_variable(event)] = domain_of(own->times, times);
        domains[lehr_room_variable(event)] = domain_of(own->rooms, rooms);
    }
    return true;
}

/* A seat may stay empty only where the student can take another configuration. */
static bool declare_seats(lehr_context *context, const lehr_enrolments *all, lehr_domain *domains) {
    lehr_value *space = LEHR_NEW(context, lehr_value, all->section_count + all->component_count);
    for (int32_t component = 0; space && component < all->component_count; component++) {
        const lehr_range sections = all->components[component].sections;
        const lehr_course *course = &all->courses[all->sections[sections.first].course];
        const lehr_value *first = space;
        if (course->configurations.count > 1) {
            *space++ = LEHR_UNASSIGNED;
        }
        FOR_RANGE(section, sections) {
            *space++ = section;
        }
        FOR_RANGE(i, course->requests) {
            const lehr_request *request = &all->requests[all->requests_by_course[i]];
            domains[lehr_seat_for(all, request, sections.first)] =
                domain_of((lehr_indices){first, (int32_t)(space - first)}, all->section_count);
        }
    }
    return space != NULL;
}

static void limit_seats(const timetable_draft *draft, lehr_domain *domains) {
    const lehr_range seats = draft->enrolments.all.seats;
    for (int32_t i = 0; draft->possible_sections && i < seats.count; i++) {
        if (draft->possible_sections[i].count > 0) {
            domains[seats.first + i].values = draft->possible_sections[i];
        }
    }
}

bool variables_declare(lehr_context *context, const timetable_draft *draft, lehr_problem *problem) {
    const lehr_enrolments *enrolments = &draft->enrolments.all;
    const int32_t count = enrolments_variable_count(&draft->enrolments);
    lehr_domain *domains = LEHR_NEW(context, lehr_domain, count);
    int32_t *item_of = LEHR_NEW(context, int32_t, count);
    if (!domains || !item_of || !declare_events(context, draft, domains) ||
        !declare_seats(context, enrolments, domains)) {
        return false;
    }
    limit_seats(draft, domains);
    for (int32_t variable = 0; variable < count; variable++) {
        item_of[variable] = variable < enrolments->seats.first ? variable / 2 : NONE;
    }
    *problem = (lehr_problem){.size = sizeof *problem,
                              .name = draft->timetable.name,
                              .variable_count = count,
                              .domains = domains,
                              .item_count = draft->timetable.event_count,
                              .item_of = item_of,
                              .given = draft->given,
                              .pinned = draft->pinned};
    return true;
}
