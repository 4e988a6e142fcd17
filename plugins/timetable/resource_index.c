/* The schedules that resource rules share, and which rules judge each of them. */
#include "resource.h"

static int32_t owner_count(const lehr_timetable *timetable, lehr_kind kind) {
    return kind == LEHR_ROOM ? timetable->room_count : timetable->resource_count;
}

/* Finds or starts the layout for a kind of schedule; NULL if memory ran out. */
static schedule_layout *layout_for(lehr_context *context, schedule_layouts *layouts, lehr_kind kind,
                                   lehr_span span) {
    for (schedule_layout *layout = layouts->at; layout < layouts->at + layouts->count; layout++) {
        if (layout->kind == kind && layout->span == span) {
            return layout;
        }
    }
    const lehr_timetable *timetable = lehr_timetable_of(context);
    schedule_layout *layout = &layouts->at[layouts->count++];
    *layout = (schedule_layout){
        .timetable = timetable,
        .kind = kind,
        .span = span,
        .included = LEHR_NEW(
            context, bool, kind == LEHR_ROOM ? timetable->event_count : timetable->resource_count)};
    return layout->included ? layout : NULL;
}

static lehr_status include_rule(lehr_context *context, schedule_layouts *layouts,
                                resource_rule *source) {
    for (int32_t i = 0; i < source->views.count; i++) {
        schedule_view *view = &source->views.at[i];
        schedule_layout *layout = layout_for(context, layouts, view->kind, source->definition.span);
        if (!layout) {
            return LEHR_NO_MEMORY;
        }
        view->layout = (int32_t)(layout - layouts->at);
        layout->has_rooms |= view->kind == LEHR_ROOM || source->reads != LEHR_TIME_ONLY;
        if (view->kind != LEHR_ROOM) {
            layout->included[view->owner] = true;
        }
        for (int32_t e = 0; view->is_first_room && e < view->events.count; e++) {
            layout->included[view->events.at[e]] = true;
        }
    }
    return LEHR_OK;
}

const schedule_layouts *resource_lay_out(lehr_context *context, rule_list rules) {
    schedule_layouts *layouts = LEHR_NEW(context, schedule_layouts, 1);
    lehr_status status = layouts ? LEHR_OK : LEHR_NO_MEMORY;
    for (int32_t i = 0; status == LEHR_OK && i < rules.count; i++) {
        status = include_rule(context, layouts, resource_rule_at(rules, i));
    }
    for (int32_t i = 0; status == LEHR_OK && i < layouts->count; i++) {
        status = schedule_layout_finish(context, &layouts->at[i]);
    }
    if (status == LEHR_OK) {
        status = context->host->publish(context, SCHEDULES, layouts);
    }
    return status == LEHR_OK ? layouts : NULL;
}

/* Counts the views of each owner in a layout, and lists them too unless `links` is NULL. */
static int32_t link_views(rule_list rules, int32_t layout, range *of_owner, view_link *links) {
    int32_t count = 0;
    for (int32_t member = 0; member < rules.count; member++) {
        const resource_rule *source = resource_rule_at(rules, member);
        for (int32_t i = 0; i < source->views.count; i++) {
            const schedule_view *view = &source->views.at[i];
            if (view->layout != layout) {
                continue;
            }
            range *own = &of_owner[view->owner];
            if (links) {
                links[own->first + own->count] =
                    (view_link){.view = view,
                                .member = member,
                                .first_entry = i * source->schedules_per_view,
                                .is_filtered = view->is_filtered,
                                .reads_rooms = source->reads != LEHR_TIME_ONLY};
            }
            own->count++;
            count++;
        }
    }
    return count;
}

static bool list_whole_entries(lehr_context *context, judged_layout *judged, int32_t owners) {
    int32_t *entries = LEHR_NEW(context, int32_t, owners);
    for (int32_t owner = 0; entries && owner < owners; owner++) {
        const range own = judged->of_owner[owner];
        if (own.count > 1 || (own.count == 1 && judged->links[own.first].is_filtered)) {
            return true;
        }
        entries[owner] = own.count == 1 ? judged->links[own.first].first_entry : NONE;
    }
    judged->whole_entries = entries;
    return entries != NULL;
}

static uint32_t layouts_used(rule_list rules) {
    uint32_t used = 0;
    for (int32_t member = 0; member < rules.count; member++) {
        const resource_rule *source = resource_rule_at(rules, member);
        for (int32_t i = 0; i < source->views.count; i++) {
            used |= 1U << source->views.at[i].layout;
        }
    }
    return used;
}

resource_term *resource_term_new(lehr_context *context, const schedule_layouts *layouts,
                                 rule_list rules) {
    resource_term *term = LEHR_NEW(context, resource_term, 1);
    if (!term) {
        return NULL;
    }
    term->rules = rules;
    FOR_BITS(bit, layouts_used(rules)) {
        const int32_t layout = (int32_t)bit;
        const int32_t owners = owner_count(layouts->at[layout].timetable, layouts->at[layout].kind);
        range *of_owner = LEHR_NEW(context, range, owners);
        view_link *links =
            of_owner ? LEHR_NEW(context, view_link, link_views(rules, layout, of_owner, NULL))
                     : NULL;
        if (!links) {
            return NULL;
        }
        ranges_lay_out(of_owner, owners);
        link_views(rules, layout, of_owner, links);
        judged_layout *judged = &term->layouts[term->layout_count++];
        *judged = (judged_layout){layout, of_owner, links, NULL};
        if (rules.count == 1 && !list_whole_entries(context, judged, owners)) {
            return NULL;
        }
    }
    return term;
}

/* The array ends with one that has no layout. */
static lehr_status create(lehr_context *context, void **self) {
    const schedule_layouts *layouts = context->host->find(context, SCHEDULES);
    schedules *index = LEHR_NEW(context, schedules, layouts->count + 1);
    lehr_status status = index ? LEHR_OK : LEHR_NO_MEMORY;
    for (int32_t i = 0; status == LEHR_OK && i < layouts->count; i++) {
        status = schedules_open(context, &layouts->at[i], &index[i]);
    }
    *self = index;
    return status;
}

static void reset(void *self, const lehr_value *values) {
    for (schedules *all = self; all->layout; all++) {
        schedules_reset(all, values);
    }
}

static void commit(void *self, const lehr_move *move) {
    for (schedules *all = self; all->layout; all++) {
        schedules_commit(all, move);
    }
}

const lehr_index schedule_index = {.size = sizeof(lehr_index),
                                   .name = SCHEDULES,
                                   .create = create,
                                   .reset = reset,
                                   .commit = commit};
