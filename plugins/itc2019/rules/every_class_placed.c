/* Only a solution file can break this: the domains hold nothing but a class's own times and rooms.
 */
#include "rules.h"

static lehr_status prepare(lehr_context *context, void **shared) {
    *shared = (void *)instance_of(context);
    return LEHR_OK;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    (void)values;
    const instance *in = self;
    for (int32_t i = 0; report && i < in->bad_entries.count; i++) {
        const bad_entry *found = &in->bad_entries.at[i];
        report->add(report, (lehr_indices){&found->class_index, found->class_index != NONE}, NULL,
                    "%s", found->sentence);
    }
    return (lehr_tally){.sum = in->bad_entries.count, .violations = in->bad_entries.count};
}

const lehr_constraint every_class_placed = {
    LEHR_SCORER(.prepare = prepare, .evaluate = evaluate),
    .name = "Every Class Placed",
    .help = "A solution gives each class one of its times and rooms, and names nothing unknown",
    .needs = ITC_INSTANCE,
    .flags = LEHR_HARD | LEHR_CONSTANT,
};
