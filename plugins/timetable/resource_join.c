/* Sorts the resource rules into terms of the search, and publishes the hard ones' schedules. */
#include "resource.h"

#include "hard_schedules.h"

static bool judges_nobody(const rule_basis *basis) {
    return ((const resource_rule *)basis)->views.count == 0;
}

static bool may_fold(const rule_basis *basis) {
    return !basis->is_folded && rule_is_one_of_many(basis);
}

static lehr_status fold_alike(lehr_context *context, const schedule_layouts *layouts,
                              rule_list rest) {
    lehr_status status = rest.at ? LEHR_OK : LEHR_NO_MEMORY;
    while (status == LEHR_OK && rest.count > 0) {
        const rule_list alike = rule_list_take_alike(context, &rest);
        if (alike.count != 1) {
            resource_term *term = resource_term_new(context, layouts, alike);
            status = term ? resource_fold(context, term) : LEHR_NO_MEMORY;
        }
    }
    return status;
}

static lehr_status make_terms(lehr_context *context, rule_list rules) {
    const schedule_layouts *layouts = resource_lay_out(context, rules);
    lehr_status status = layouts ? LEHR_OK : LEHR_NO_MEMORY;
    if (status == LEHR_OK) {
        status =
            rule_list_fold(context, rule_list_where(context, rules, judges_nobody), NULL, NULL);
    }
    if (status == LEHR_OK) {
        status = fold_alike(context, layouts, rule_list_where(context, rules, may_fold));
    }
    for (int32_t i = 0; status == LEHR_OK && i < rules.count; i++) {
        resource_rule *source = resource_rule_at(rules, i);
        if (!source->basis.is_folded) {
            source->term = resource_term_new(context, layouts, (rule_list){&rules.at[i], 1});
            status = source->term ? LEHR_OK : LEHR_NO_MEMORY;
        }
    }
    return status;
}

static lehr_status publish_hard(lehr_context *context, rule_list rules) {
    LIST(hard_schedule) found = {0};
    for (int32_t i = 0; i < rules.count; i++) {
        const resource_rule *source = resource_rule_at(rules, i);
        for (int32_t v = 0; rule_is_hard(&source->basis) && v < source->views.count; v++) {
            const schedule_view *view = &source->views.at[v];
            hard_schedule next = {&source->basis, source->definition.judge,
                                  resource_source_of(source, view), view->kind == LEHR_ROOM};
            next.source.room = NULL;
            if ((!next.of_rooms || view->is_first_room) && !LIST_ADD(context, found, next)) {
                return LEHR_NO_MEMORY;
            }
        }
    }
    hard_schedules *all = LEHR_NEW(context, hard_schedules, 1);
    if (!all) {
        return LEHR_NO_MEMORY;
    }
    *all = (hard_schedules){found.at, found.count};
    return context->host->publish(context, HARD_SCHEDULES, all);
}

lehr_status resource_join(lehr_context *context, lehr_context *const *members, int32_t count) {
    const rule_list rules = rule_list_of(context, members, count);
    const lehr_status status = make_terms(context, rules);
    return status == LEHR_OK ? publish_hard(context, rules) : status;
}
