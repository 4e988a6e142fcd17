#include "rules.h"

static lehr_phrase interface_name(const lehr_constraint *rule) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "itc2019-rule/%s", rule->name);
    return phrase;
}

const lehr_context *rule_as_configured(lehr_context *context, const lehr_constraint *rule) {
    return context->host->find(context, interface_name(rule).text);
}

lehr_status rule_prepare(lehr_context *context, void **shared) {
    *shared = (void *)instance_of(context);
    return rule_as_configured(context, context->constraint)
               ? LEHR_OK
               : context->host->publish(context, interface_name(context->constraint).text, context);
}
