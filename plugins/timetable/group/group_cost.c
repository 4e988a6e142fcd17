/* Asks a group rule's judge, whichever kind it has. */
#include "group_rule.h"

/* Copies out the placed ones of some events, in their order or else by day and start. */
LEHR_INLINE lehr_group gather(const group_rule *rule, lehr_indices events, const lehr_value *values,
                              bool sorted, lehr_meeting *meetings) {
    const bool reads_rooms = rule->definition.reads != LEHR_TIME_ONLY;
    int32_t count = 0;
    for (int32_t i = 0; i < events.count; i++) {
        const int32_t event = events.at[i];
        if (!is_placed(values, event)) {
            continue;
        }
        const lehr_meeting arriving =
            meeting_at(rule->basis.blank.timetable, event, lehr_time_of(values, event),
                       reads_rooms ? lehr_room_of(values, event) : LEHR_UNASSIGNED);
        int32_t place = count++;
        for (; sorted && place > 0 &&
               meeting_comes_before(LEHR_WHOLE_WEEK, &arriving, &meetings[place - 1]);
             place--) {
            meetings[place] = meetings[place - 1];
        }
        meetings[place] = arriving;
    }
    return (lehr_group){meetings, count, events.count - count};
}

lehr_tally part_judge_ask(part_judge *judge, const event_group *group, const group_part *part,
                          const lehr_value *values, uint32_t days) {
    const group_rule *rule = group->rule;
    const lehr_group_rule *definition = &rule->definition;
    judge->first = (lehr_indices){group->events.at + part->first.first, part->first.count};
    judge->second = (lehr_indices){group->events.at + part->second.first, part->second.count};
    if (definition->judge_day) {
        const schedule_source source = {
            .events = judge->first, .span = LEHR_EACH_DAY, .reads = definition->reads};
        return schedule_judge_events(&judge->inner, &source, values, days, judge->spare);
    }
    const bool sorted = definition->judge_classes != NULL;
    const lehr_group first = gather(rule, judge->first, values, sorted, judge->spare);
    const lehr_group second =
        gather(rule, judge->second, values, sorted, judge->spare + first.count);
    if (first.count == 0 || (second.count == 0 && !definition->judge)) {
        return (lehr_tally){0};
    }
    if (definition->judge) {
        definition->judge(&judge->inner.rule, &first);
    } else if (definition->judge_pair) {
        definition->judge_pair(&judge->inner.rule, first.meetings, second.meetings);
    } else if (definition->judge_classes) {
        definition->judge_classes(&judge->inner.rule, &first, &second);
    }
    return rule_take(&rule->basis, &judge->inner.rule, rule->basis.scale);
}

lehr_tally group_cost(const event_group *group, const lehr_value *values, lehr_meeting *spare) {
    const group_rule *rule = group->rule;
    const group_part *end = group->parts + group->part_count;
    lehr_tally total = {0};
    if (rule->definition.relation != LEHR_NO_RELATION) {
        for (const group_part *part = group->parts; part < end; part++) {
            total.violations += relation_fails(rule->times, values, rule->related,
                                               group->events.at[part->first.first],
                                               group->events.at[part->second.first]);
        }
        total.sum = total.violations * (int64_t)rule->basis.scale;
        return total;
    }
    for (const group_part *part = group->parts; part < end; part++) {
        tally_join(&total, part_cost(group, part, values, UINT32_MAX, spare), LEHR_SUM);
    }
    return total;
}
