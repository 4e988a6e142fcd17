#include "set_rules.h"

#include "../clash.h"
#include "plugins/collections/inverse.h"

static bool add_part(lehr_context *context, const judged_part *judged, set_rule *set) {
    const group_rule *rule = judged->group->rule;
    const group_part *part = judged->part;
    const int32_t *listed = judged->group->events.at;
    *set = (set_rule){.part = judged,
                      .unit_cost = rule->basis.context->hard
                                       ? 0
                                       : group_rule_weight(rule) * COST_UNIT / rule->basis.scale,
                      .by_day = rule->definition.judge_day != NULL,
                      .reads_rooms = rule->definition.reads != LEHR_TIME_ONLY,
                      .ties = judged->ties};
    index_list events = {0};
    if (!index_list_append(context, &events,
                           (lehr_indices){listed + part->first.first, part->first.count}) ||
        !index_list_append(context, &events,
                           (lehr_indices){listed + part->second.first, part->second.count})) {
        return false;
    }
    index_list_sort(&events);
    set->events = (lehr_indices){events.at, events.count};
    return true;
}

static set_rule of_schedule(const hard_schedule *schedule) {
    return (set_rule){.schedule = schedule,
                      .events = schedule->source.events,
                      .by_day = schedule->source.span == LEHR_EACH_DAY,
                      .reads_rooms = schedule->of_rooms || schedule->source.reads != LEHR_TIME_ONLY,
                      .of_rooms = schedule->of_rooms};
}

static set_rule of_clash(const clash_rule *rule) {
    return (set_rule){.clash = rule,
                      .events = rule->basis.events,
                      .by_day = true,
                      .reads_rooms = true,
                      .of_rooms = clash_is_about_rooms(rule)};
}

bool set_rules_build(lehr_context *context, const constraint_graph *graph, bool hard,
                     set_rules *sets) {
    const hard_schedules *schedules = context->host->find(context, HARD_SCHEDULES);
    const hard_clashes *clashes = context->host->find(context, HARD_CLASHES);
    const int32_t schedule_count = hard ? schedules->count : 0;
    const int32_t clash_count = hard ? clashes->others.count : 0;
    set_rule *all =
        LEHR_NEW(context, set_rule,
                 (size_t)graph->judged_count + (size_t)schedule_count + (size_t)clash_count);
    if (!all) {
        return false;
    }
    *sets = (set_rules){.at = all, .longest = graph->longest_part};
    for (int32_t i = 0; i < graph->judged_count; i++) {
        if (!graph->judged[i].has_edges &&
            !add_part(context, &graph->judged[i], &all[sets->count++])) {
            return false;
        }
    }
    for (int32_t i = 0; i < schedule_count; i++) {
        const int32_t length = schedules->at[i].source.events.count;
        sets->longest = length > sets->longest ? length : sets->longest;
        all[sets->count++] = of_schedule(&schedules->at[i]);
    }
    for (int32_t i = 0; i < clash_count; i++) {
        all[sets->count++] = of_clash((const clash_rule *)clashes->others.at[i]);
    }
    const int32_t event_count = graph->times->timetable->event_count;
    lehr_indices *of_event = LEHR_NEW(context, lehr_indices, event_count);
    sets->of_event = of_event;
    return of_event && lists_invert(context, LISTS_IN(all, events, sets->count),
                                    (strided_lists){of_event, sizeof *of_event, event_count});
}

bool set_asker_open(lehr_context *context, const occupancy *places, int32_t longest,
                    set_asker *asker) {
    *asker = (set_asker){places, LEHR_NEW(context, lehr_meeting, 2 * (size_t)longest),
                         LEHR_NEW(context, int32_t, longest + 1), false};
    return asker->meetings && asker->in_room;
}

/* Those of a set that are in a room, and one event that may be. */
static lehr_indices events_in_room(const set_asker *asker, const set_rule *set,
                                   const lehr_value *values, int32_t event, lehr_value room) {
    const occupancy *places = asker->places;
    int32_t count = 0;
    asker->in_room[count++] = event;
    for (int32_t at = places->first_in_room[room]; at != NONE; at = places->next_in_room[at]) {
        if (at != event && lehr_room_of(values, at) == room && sorted_has(set->events, at)) {
            asker->in_room[count++] = at;
        }
    }
    return (lehr_indices){asker->in_room, count};
}

/* A violation that costs next to nothing still counts. */
static int64_t amount_of(lehr_tally tally) {
    return tally.sum > 0 ? tally.sum : tally.violations;
}

int64_t set_amount(const set_asker *asker, const set_rule *set, const lehr_value *values,
                   int32_t event, uint32_t days, lehr_value room) {
    if (set->part) {
        return amount_of(
            part_cost(set->part->group, set->part->part, values, days, asker->meetings));
    }
    if (set->clash) {
        return clashes_of_event(set->clash, &asker->places->view, values, event);
    }
    const hard_schedule *schedule = set->schedule;
    const lehr_timetable *timetable = schedule->basis->blank.timetable;
    schedule_source source = schedule->source;
    if (set->of_rooms) {
        if (room == LEHR_UNASSIGNED) {
            return 0;
        }
        source.events = events_in_room(asker, set, values, event, room);
        source.room = &timetable->rooms[room];
    }
    schedule_judge judge = {
        .rule = schedule->basis->blank,
        .basis = schedule->basis,
        .judge = schedule->judge,
        .of_a_week = timetable->week_count > 1 ? asker->meetings + source.events.count : NULL};
    return amount_of(schedule_judge_events(&judge, &source, values, days, asker->meetings));
}
