#include "section_guide.h"

#include "section_rules.h"

#include <math.h>

static bool is_hard(lehr_context *context, const lehr_constraint *rule) {
    const lehr_context *configured = section_rule_as_configured(context, rule);
    return configured && configured->hard;
}

static scaled_cost weight_of(lehr_context *context, const lehr_constraint *rule) {
    const lehr_context *configured = section_rule_as_configured(context, rule);
    return !configured ? 0 : cost_of(configured->hard ? INFINITY : configured->weight);
}

/* What leaves no choice comes first; then children, since a section settles its parents. */
static int32_t urgency_of(const lehr_enrolments *all, int32_t component) {
    const range sections = all->components[component].sections;
    int32_t depth = 0;
    for (int32_t at = sections.first; at != NONE; at = all->sections[at].parent) {
        depth++;
    }
    return sections.count == 1 ? INT32_MAX : depth;
}

static void order_components(const lehr_enrolments *all, int32_t *order) {
    for (int32_t component = 0; component < all->component_count; component++) {
        const int32_t first =
            all->configurations[all->components[component].configuration].components.first;
        const int32_t urgency = urgency_of(all, component);
        int32_t place = component;
        for (; place > first && urgency_of(all, order[place - 1]) < urgency; place--) {
            order[place] = order[place - 1];
        }
        order[place] = component;
    }
}

static bool has_narrowed_seats(const lehr_enrolments *all, const lehr_domain *domains) {
    FOR_RANGE(seat, all->seats) {
        const lehr_request *request = lehr_request_of(all, seat);
        const lehr_course *course = &all->courses[request->course];
        const int32_t component = course->components.first + seat - request->first_seat;
        if (domains[seat].values.count <
            all->components[component].sections.count + (course->configurations.count > 1)) {
            return true;
        }
    }
    return false;
}

bool section_guide_build(lehr_context *context, section_guide *guide) {
    const lehr_enrolments *all = lehr_enrolments_of(context);
    *guide = (section_guide){.all = all};
    if (!all) {
        return true;
    }
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    bool *has_alternative = LEHR_NEW(context, bool, event_count);
    int32_t *order = LEHR_NEW(context, int32_t, all->component_count);
    if (!has_alternative || !order) {
        return false;
    }
    for (int32_t event = 0; event < event_count; event++) {
        has_alternative[event] = lehr_has_alternative(all, all->section_of[event]);
    }
    order_components(all, order);
    for (int32_t i = 0; i < all->course_count; i++) {
        const int32_t count = all->courses[i].components.count;
        guide->most_components = count > guide->most_components ? count : guide->most_components;
    }
    guide->has_alternative = has_alternative;
    guide->component_order = order;
    guide->has_narrowed_seats = has_narrowed_seats(all, context->problem->domains);
    guide->starts_from_given = context->problem->given != NULL;
    guide->keeps_limits = is_hard(context, &class_limit);
    guide->keeps_cohorts_apart = is_hard(context, &no_student_clash);
    guide->per_conflict = has_students(all, false) ? weight_of(context, &student_conflicts) : 0;
    return true;
}
