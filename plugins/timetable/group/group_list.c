/* Finds a rule's groups, and the pairs in them that it judges. */
#include "group_rule.h"

#include "../joint_classes.h"

/* Beyond these, a rule was surely meant for some classes and not for all. */
enum { MOST_PAIRS_ASKED = 100 * 1000 * 1000, MOST_PARTS = 10 * 1000 * 1000 };

typedef struct group_lister {
    lehr_group_sink sink; /* first, so that a rule's pointer leads here */
    lehr_context *context;
    group_rule *rule;
    int64_t pairs_asked, part_count;
} group_lister;

/* A side of a pair: one meeting, or those of one class. */
typedef struct pair_side {
    range events;
    int32_t position;
} pair_side;

typedef struct pair_sides {
    const pair_side *at;
    int32_t count;
} pair_sides;

/* The meetings of a class need not be neighbours, so they are brought together here. */
static int32_t split_into_sides(const group_rule *rule, const scope_group *listed, int32_t *events,
                                pair_side *sides) {
    const lehr_event *all = rule->basis.blank.timetable->events;
    const bool by_class = rule->definition.judge_classes != NULL;
    int32_t count = 0;
    int32_t used = 0;
    for (int32_t i = 0; i < listed->count; i++) {
        const scope_member member = listed->members[i];
        const lehr_indices meetings =
            rule->basis.blank.timetable->resources[all[member.event].course].events;
        int32_t side = by_class && meetings.count > 1 ? count - 1 : NONE;
        while (side >= 0 && sides[side].position == member.position &&
               all[events[sides[side].events.first]].course != all[member.event].course) {
            side--;
        }
        if (side < 0 || sides[side].position != member.position) {
            side = count++;
            sides[side] = (pair_side){{used, 0}, member.position};
        }
        const int32_t place = sides[side].events.first + sides[side].events.count++;
        memmove(events + place + 1, events + place, (size_t)(used++ - place) * sizeof *events);
        events[place] = member.event;
        for (int32_t later = side + 1; later < count; later++) {
            sides[later].events.first++;
        }
    }
    return count;
}

static bool is_concerned(const group_rule *rule, const int32_t *events, const pair_side *first,
                         const pair_side *second) {
    const lehr_event *all = rule->basis.blank.timetable->events;
    return !rule->definition.concerns ||
           rule->definition.concerns(&rule->basis.blank, &all[events[first->events.first]],
                                     &all[events[second->events.first]]);
}

/* Writes them if `parts` is not NULL, and gives their number. Where no list gave the sides an
 * order, that of the rows is theirs. */
static int64_t list_pairs(const group_rule *rule, const int32_t *events, pair_sides sides,
                          bool is_ordered, group_part *parts) {
    const lehr_pairing pairing = rule->definition.pairing;
    int64_t count = 0;
    for (int32_t i = 0; i < sides.count; i++) {
        const int32_t own = is_ordered ? sides.at[i].position : i;
        int32_t next = NONE;
        for (int32_t j = pairing == LEHR_EITHER_WAY ? 0 : i + 1; j < sides.count; j++) {
            const int32_t other = is_ordered ? sides.at[j].position : j;
            next = next == NONE && other > own ? other : next;
            if (pairing == LEHR_NEIGHBOURS && other > own && other != next) {
                break;
            }
            const bool is_pair =
                pairing == LEHR_ANY_TWO || pairing == LEHR_EITHER_WAY ? j != i : other > own;
            if (is_pair && is_concerned(rule, events, &sides.at[i], &sides.at[j])) {
                if (parts) {
                    parts[count] = (group_part){sides.at[i].events, sides.at[j].events};
                }
                count++;
            }
        }
    }
    return count;
}

static lehr_status refuse_size(const group_lister *work) {
    return work->context->host->fail(work->context, LEHR_BAD_SETTINGS,
                                     "its groups make too many pairs of classes; limit it with "
                                     "`classes` or `per`");
}

static lehr_status add_parts(group_lister *work, event_group *group, pair_sides sides,
                             bool is_ordered) {
    group_rule *rule = work->rule;
    const bool is_whole = rule->definition.judge || rule->definition.judge_day;
    const bool is_linear = is_whole || rule->definition.pairing == LEHR_NEIGHBOURS;
    work->pairs_asked += is_linear ? 0 : (int64_t)sides.count * sides.count;
    if (work->pairs_asked > MOST_PAIRS_ASKED) {
        return refuse_size(work);
    }
    const int64_t count =
        is_whole ? 1 : list_pairs(rule, group->events.at, sides, is_ordered, NULL);
    work->part_count += count;
    if (work->part_count > MOST_PARTS) {
        return refuse_size(work);
    }
    group_part *parts = LEHR_NEW(work->context, group_part, count);
    if (!parts) {
        return LEHR_NO_MEMORY;
    }
    if (is_whole) {
        parts[0].first.count = group->events.count;
    } else if (count > 0) {
        list_pairs(rule, group->events.at, sides, is_ordered, parts);
    }
    for (int64_t i = 0; i < count; i++) {
        const int32_t length = parts[i].first.count + parts[i].second.count;
        rule->longest_part = length > rule->longest_part ? length : rule->longest_part;
    }
    group->parts = parts;
    group->part_count = (int32_t)count;
    return LEHR_OK;
}

static lehr_status add_group(group_lister *work, const scope_group *listed, bool is_ordered) {
    lehr_context *context = work->context;
    group_rule *rule = work->rule;
    if (listed->count == 0) {
        return LEHR_OK;
    }
    int32_t *events = LEHR_NEW(context, int32_t, listed->count);
    pair_side *sides = LEHR_NEW(context, pair_side, listed->count);
    if (!events || !sides) {
        return LEHR_NO_MEMORY;
    }
    const int32_t side_count = split_into_sides(rule, listed, events, sides);
    event_group group = {.rule = rule, .label = listed->label, .events = {events, listed->count}};
    lehr_status status = add_parts(work, &group, (pair_sides){sides, side_count}, is_ordered);
    if (status == LEHR_OK && rule->definition.joins) {
        status = joint_classes_add(context, group.events);
    }
    if (status != LEHR_OK || group.part_count == 0) {
        return status;
    }
    return LIST_ADD(context, rule->groups, group) ? LEHR_OK : LEHR_NO_MEMORY;
}

/* The meetings of a class that follow each other are one item of the list. */
static lehr_status add_own_group(lehr_group_sink *sink, lehr_indices events) {
    group_lister *work = (group_lister *)sink;
    lehr_context *context = work->context;
    const rule_basis *basis = &work->rule->basis;
    const lehr_timetable *timetable = basis->blank.timetable;
    scope_member *members = LEHR_NEW(context, scope_member, events.count > 0 ? events.count : 0);
    if (!members) {
        return LEHR_NO_MEMORY;
    }
    scope_group listed = {.members = members, .label = ""};
    for (int32_t i = 0, position = 0; i < events.count; i++) {
        const int32_t event = events.at[i];
        if (event < 0 || event >= timetable->event_count) {
            return context->host->fail(context, LEHR_BAD_PLUGIN,
                                       "listed the event %d, which does not exist", event);
        }
        position +=
            i > 0 && timetable->events[event].course != timetable->events[events.at[i - 1]].course;
        if (scope_has_event(&basis->limits, event)) {
            members[listed.count++] = (scope_member){event, position};
        }
    }
    return add_group(work, &listed, true);
}

/* "A, B, A" is no order that could hold, and must not pass as "A, B". */
static lehr_status refuse_repeats(lehr_context *context) {
    const lehr_setting *key = &context->rung_options[SCOPE_CLASSES];
    for (int32_t i = 0; i < key->item_count; i++) {
        for (int32_t j = 0; j < i; j++) {
            if (lehr_same_name(key->items[i], key->items[j])) {
                return context->host->fail(
                    context, LEHR_BAD_SETTINGS,
                    "%s: '%s' is listed twice, but can have only one place in the order",
                    key->origin, key->items[i]);
            }
        }
    }
    return LEHR_OK;
}

lehr_status group_list(lehr_context *context, group_rule *rule) {
    group_lister work = {
        .sink = {sizeof(lehr_group_sink), add_own_group}, .context = context, .rule = rule};
    if (rule->definition.groups && !scope_names_groups(context)) {
        return rule->definition.groups(context, &rule->basis.blank, &work.sink);
    }
    scope_groups listed = {0};
    const lehr_pairing pairing = rule->definition.pairing;
    lehr_status status = pairing == LEHR_EARLIER_AND_LATER || pairing == LEHR_NEIGHBOURS
                             ? refuse_repeats(context)
                             : LEHR_OK;
    if (status == LEHR_OK) {
        status = scope_list_groups(context, &rule->basis.limits, rule->definition.per, &listed);
    }
    const bool is_ordered =
        context->items.count > 0 || context->rung_options[SCOPE_CLASSES].item_count > 1;
    for (int32_t i = 0; status == LEHR_OK && i < listed.count; i++) {
        status = add_group(&work, &listed.at[i], is_ordered);
    }
    return status;
}
