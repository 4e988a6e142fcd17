#include "judging.h"

#include "joint_classes.h"

#include <math.h>

/* Decimal costs and sixtieths are exact in both. Sums trade digits for range. */
#define SUM_SCALE 7.2e8
#define SCORE_SCALE 7.2e10
#define MAX_TOTAL 4e18
#define MAX_PARTS 1e6

static bool has_parts_up_to_one(lehr_combine combine) {
    return combine == LEHR_MEAN || combine == LEHR_WORST;
}

double rule_scale(lehr_combine combine) {
    return has_parts_up_to_one(combine) ? SCORE_SCALE : SUM_SCALE;
}

void rule_read_definition(const lehr_context *context, void *definition, size_t size) {
    const uint32_t *given = context->constraint->definition;
    memset(definition, 0, size);
    if (given) {
        memcpy(definition, given, *given < size ? *given : size);
    }
}

lehr_status rule_basis_open(lehr_context *context, lehr_prepare prepare, double max_calls,
                            rule_basis *basis) {
    scope limits;
    lehr_status status = scope_read(context, &limits);
    void *data = NULL;
    if (status == LEHR_OK && prepare) {
        status = prepare(context, &data);
    }
    const lehr_combine combine = context->constraint->combine;
    *basis = (rule_basis){.context = context,
                          .blank = {.size = sizeof(lehr_rule),
                                    .timetable = lehr_timetable_of(context),
                                    .options = context->options,
                                    .plugin_options = context->plugin_options,
                                    .data = data,
                                    .in_scope = limits.resources,
                                    .attendance = joint_classes_attendance(context)},
                          .limits = limits,
                          .combine = combine,
                          .scale = rule_scale(combine),
                          .joint = joint_classes_of(context),
                          .events = limits.events};
    rule_basis_bound(basis, max_calls);
    return status;
}

void rule_basis_bound(rule_basis *basis, double max_calls) {
    const double share = floor(MAX_TOTAL / basis->scale / fmax(max_calls, 1));
    basis->max_sum = has_parts_up_to_one(basis->combine) ? MAX_PARTS : share;
    basis->max_part = has_parts_up_to_one(basis->combine) ? 1 : share;
}

void rule_refuse(const rule_basis *basis, const lehr_rule *rule) {
    lehr_context *context = basis->context;
    if (rule->least < 0 || rule->worst > basis->max_part) {
        context->host->fail(context, LEHR_BAD_PLUGIN,
                            "charged a cost of %g, which is outside the range 0 to %g",
                            rule->least < 0 ? rule->least : rule->worst, basis->max_part);
    } else if (isnan(rule->sum)) {
        context->host->fail(context, LEHR_BAD_PLUGIN, "charged a cost that is not a number (NaN)");
    } else {
        context->host->fail(context, LEHR_BAD_PLUGIN,
                            "charged %g in one call, which is outside the range 0 to %g", rule->sum,
                            basis->max_sum);
    }
}

lehr_phrase reason_text(const char *format, va_list arguments) {
    /* Longer than a phrase, which then cuts it between characters. */
    char whole[2 * sizeof(lehr_phrase)] = "";
    (void)vsnprintf(whole, sizeof whole, format, arguments);
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "%s", whole);
    return phrase;
}

lehr_phrase resource_text(const lehr_resource *resource) {
    lehr_phrase phrase = lehr_subject_text(resource->kind, resource->id);
    if (resource->name[0] && strcmp(resource->name, resource->id) != 0) {
        lehr_phrase_add(&phrase, " (%s)", resource->name);
    }
    return phrase;
}
