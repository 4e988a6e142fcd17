/* Puts a group rule's violations into words. */
#include "group_rule.h"

#include "violation_text.h"

/* A group that counts once names the events of only so many parts. */
enum { PARTS_NAMED = 3 };

typedef struct sentence {
    char text[sizeof(passage) + 3 * sizeof(lehr_phrase)];
} sentence;

typedef struct group_explainer {
    part_judge judge; /* first, so that a judge's pointer leads here */
    const event_group *group;
    const lehr_timetable *shown;
    const lehr_value *values;
    lehr_report *report;
    int32_t *items; /* has room for PARTS_NAMED of the longest part */
    int32_t item_count, found;
    sentence first_text; /* of a group that counts once */
} group_explainer;

static void report_text(const group_explainer *inner, const char *text, const char *more) {
    const char *label = inner->group->label;
    inner->report->add(inner->report, (lehr_indices){inner->items, inner->item_count}, NULL,
                       "%s%s%s%s%s", label[0] ? "For " : "", label, label[0] ? ": " : "", text,
                       more);
}

static bool wants_text(const group_explainer *inner) {
    return !inner->report->items_only && !(inner->group->rule->counts_groups && inner->found > 0);
}

/* The events of the violation at hand are among the items already. */
static void note_violation(group_explainer *inner, const sentence *text) {
    if (!inner->group->rule->counts_groups) {
        report_text(inner, text->text, "");
        inner->item_count = 0;
    } else if (inner->found == 0) {
        inner->first_text = *text;
    }
    inner->found++;
}

static void add_item(group_explainer *inner, int32_t event) {
    if (!inner->group->rule->counts_groups || inner->found < PARTS_NAMED) {
        inner->items[inner->item_count++] = event;
    }
}

static void explain_relation(group_explainer *inner, int32_t first, int32_t second) {
    const group_rule *rule = inner->group->rule;
    const lehr_relation kind = rule->definition.relation;
    sentence text;
    text.text[0] = '\0';
    add_item(inner, first);
    add_item(inner, second);
    if (wants_text(inner)) {
        const int64_t number = relation_has_number(kind) ? rule->basis.blank.options[0].integer : 0;
        (void)snprintf(text.text, sizeof text.text, "%s on %s and %s on %s %s",
                       lehr_event_text(&inner->shown->events[first]).text,
                       lehr_place_text(inner->shown, inner->values, first).text,
                       lehr_event_text(&inner->shown->events[second]).text,
                       lehr_place_text(inner->shown, inner->values, second).text,
                       relation_complaint(kind, number).text);
    }
    note_violation(inner, &text);
}

static void add_judged_items(group_explainer *inner) {
    const lehr_rule *rule = &inner->judge.inner.rule;
    const lehr_event *events = rule->timetable->events;
    if (rule->pair[0] && rule->pair[1]) {
        add_item(inner, (int32_t)(rule->pair[0]->event - events));
        add_item(inner, (int32_t)(rule->pair[1]->event - events));
    } else if (inner->group->rule->definition.judge_day) {
        const lehr_schedule *day = inner->judge.inner.schedule;
        for (int32_t i = 0; i < day->count; i++) {
            add_item(inner, (int32_t)(day->meetings[i].event - events));
        }
    } else {
        for (int32_t i = 0; i < inner->judge.first.count; i++) {
            add_item(inner, inner->judge.first.at[i]);
        }
        for (int32_t i = 0; i < inner->judge.second.count; i++) {
            add_item(inner, inner->judge.second.at[i]);
        }
    }
}

LEHR_PRINTF(2, 3) static void explain_charge(lehr_rule *rule, const char *format, ...) {
    group_explainer *inner = (group_explainer *)rule;
    sentence text;
    text.text[0] = '\0';
    add_judged_items(inner);
    rule->pair[0] = rule->pair[1] = NULL;
    if (wants_text(inner)) {
        va_list arguments;
        va_start(arguments, format);
        const lehr_phrase reason = reason_text(format, arguments);
        va_end(arguments);
        lehr_phrase when = {{0}};
        if (inner->group->rule->definition.judge_day) {
            when = schedule_when_text(&inner->judge.inner);
        }
        const lehr_indices events = {inner->items, inner->item_count};
        (void)snprintf(text.text, sizeof text.text, "%s%s. Classes: %s", reason.text, when.text,
                       meetings_text(inner->shown, inner->values, events).text);
    }
    note_violation(inner, &text);
}

void group_explain(const event_group *group, const lehr_timetable *shown, const lehr_value *values,
                   explain_space space, lehr_report *report) {
    const group_rule *rule = group->rule;
    group_explainer inner; /* its text is large, and is not zeroed */
    inner.group = group;
    inner.shown = shown;
    inner.values = values;
    inner.report = report;
    inner.items = space.items;
    inner.item_count = inner.found = 0;
    part_judge_begin(&inner.judge, rule, space.meetings);
    inner.judge.inner.rule.explain = explain_charge;
    for (const group_part *part = group->parts; part < group->parts + group->part_count; part++) {
        const int32_t first = group->events.at[part->first.first];
        const int32_t second = group->events.at[part->second.first];
        if (rule->definition.relation == LEHR_NO_RELATION) {
            part_judge_ask(&inner.judge, group, part, values, UINT32_MAX);
        } else if (relation_fails(rule->times, values, rule->related, first, second)) {
            explain_relation(&inner, first, second);
        }
    }
    if (rule->counts_groups && inner.found > 0) {
        lehr_phrase more = {{0}};
        if (inner.found > 1) {
            lehr_phrase_add(&more, "; it is broken %d times in all", inner.found);
        }
        report_text(&inner, inner.first_text.text, more.text);
    }
}

bool explain_space_open(lehr_context *context, const group_rule *rule, explain_space *space) {
    /* A judge may blame a pair in a part of one meeting. */
    const size_t longest = (size_t)rule->longest_part + 1;
    space->meetings = LEHR_NEW(context, lehr_meeting, 2 * longest);
    space->items = LEHR_NEW(context, int32_t, PARTS_NAMED * longest);
    return space->meetings && space->items;
}
