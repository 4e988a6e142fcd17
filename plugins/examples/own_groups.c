/* A rule that finds its own groups, and names a relation in place of a judge. */
#include <lehr/rules.h>

static int32_t event_named(const lehr_timetable *timetable, const char *id) {
    for (int32_t event = 0; event < timetable->event_count; event++) {
        if (lehr_same_name(timetable->events[event].id, id)) {
            return event;
        }
    }
    return -1;
}

static lehr_status groups(lehr_context *context, const lehr_rule *rule, lehr_group_sink *sink) {
    lehr_status status = LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < rule->timetable->event_count; i++) {
        const lehr_event *event = &rule->timetable->events[i];
        const char *other = lehr_attribute_text(event->attributes, "after");
        if (other[0]) {
            const int32_t pair[] = {event_named(rule->timetable, other), i};
            status = pair[0] >= 0 ? sink->add(sink, (lehr_indices){pair, 2})
                                  : context->host->fail(context, LEHR_BAD_INPUT,
                                                        "%s comes after '%s', which is no class",
                                                        event->id, other);
        }
    }
    return status;
}

static const lehr_constraint comes_after = {
    LEHR_GROUP_RULE(.groups = groups, .relation = LEHR_TERM_ORDER),
    .name = "Comes After",
    .help = "A class meets after the one in its column after",
};

LEHR_PLUGIN(.name = "own_groups", .version = "1.0", .help = "An example of groups from a column",
            .constraints = LEHR_LIST(lehr_constraint, &comes_after));
