#include "section_rules.h"

static lehr_phrase interface_name(const lehr_constraint *rule) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "timetable.rule/%s", rule->name);
    return phrase;
}

const lehr_context *section_rule_as_configured(lehr_context *context, const lehr_constraint *rule) {
    return context->host->find(context, interface_name(rule).text);
}

lehr_status section_rule_prepare(lehr_context *context, void **shared) {
    *shared = (void *)lehr_enrolments_of(context);
    context->idle |= !*shared;
    return context->idle || section_rule_as_configured(context, context->constraint)
               ? LEHR_OK
               : context->host->publish(context, interface_name(context->constraint).text, context);
}
