#include "rule_list.h"

rule_list rule_list_of(lehr_context *context, lehr_context *const *members, int32_t count) {
    rule_list rules = {LEHR_NEW(context, rule_basis *, count), 0};
    for (; rules.at && rules.count < count; rules.count++) {
        rules.at[rules.count] = members[rules.count]->shared;
        rules.at[rules.count]->position = rules.count;
    }
    return rules;
}

rule_list rule_list_where(lehr_context *context, rule_list rules,
                          bool (*holds)(const rule_basis *basis)) {
    rule_list chosen = {rules.at ? LEHR_NEW(context, rule_basis *, rules.count) : NULL, 0};
    for (int32_t i = 0; chosen.at && i < rules.count; i++) {
        if (holds(rules.at[i])) {
            chosen.at[chosen.count++] = rules.at[i];
        }
    }
    return chosen;
}

static bool are_alike(const lehr_context *a, const lehr_context *b) {
    return a->hard == b->hard && a->heading == b->heading;
}

rule_list rule_list_take_alike(lehr_context *context, rule_list *rest) {
    const lehr_context *first = rest->at[0]->context;
    int32_t count = 0;
    for (int32_t i = 0; i < rest->count; i++) {
        count += are_alike(first, rest->at[i]->context);
    }
    rule_list alike = {LEHR_NEW(context, rule_basis *, count), 0};
    int32_t kept = 0;
    for (int32_t i = 0; alike.at && i < rest->count; i++) {
        if (are_alike(first, rest->at[i]->context)) {
            alike.at[alike.count++] = rest->at[i];
        } else {
            rest->at[kept++] = rest->at[i];
        }
    }
    rest->count = kept;
    return alike;
}

lehr_status rule_list_fold(lehr_context *context, rule_list rules, const lehr_scorer *scorer,
                           void *shared) {
    int32_t *members = rules.at ? LEHR_NEW(context, int32_t, rules.count) : NULL;
    if (!members) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; i < rules.count; i++) {
        members[i] = rules.at[i]->position;
        rules.at[i]->is_folded = true;
    }
    const lehr_fold fold = {
        .size = sizeof fold, .members = {members, rules.count}, .scorer = scorer, .shared = shared};
    return context->host->fold(context, &fold);
}

/* Counts the entries of each list, and writes them too unless `numbers` is NULL. */
static size_t list_rules(rule_index *index, range *lists, int32_t *numbers) {
    size_t total = 0;
    for (int32_t number = 0; number < index->rules.count; number++) {
        const rule_basis *basis = index->rules.at[number];
        const bool by_room =
            basis->limits.rooms.count > 0 && basis->events.count == index->event_count;
        const lehr_indices keys = by_room ? basis->limits.rooms : basis->events;
        for (int32_t i = 0; i < keys.count; i++) {
            range *list = &lists[by_room ? index->event_count + 1 + keys.at[i] : keys.at[i]];
            if (numbers) {
                numbers[list->first + list->count] = number;
            }
            list->count++;
        }
        index->has_rooms |= by_room;
        total += (size_t)keys.count;
    }
    return total;
}

lehr_status rule_index_build(lehr_context *context, rule_list rules, rule_index *index) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const int32_t list_count = timetable->event_count + 1 + timetable->room_count;
    range *lists = LEHR_NEW(context, range, list_count);
    *index = (rule_index){.rules = rules, .event_count = timetable->event_count, .lists = lists};
    if (!lists || !rules.at) {
        return LEHR_NO_MEMORY;
    }
    const size_t total = list_rules(index, lists, NULL);
    if (total > INT32_MAX) {
        return context->host->fail(context, LEHR_NO_MEMORY, "too many rules to keep");
    }
    int32_t *numbers = LEHR_NEW(context, int32_t, total);
    if (!numbers) {
        return LEHR_NO_MEMORY;
    }
    ranges_lay_out(lists, list_count);
    list_rules(index, lists, numbers);
    index->numbers = numbers;
    return LEHR_OK;
}
