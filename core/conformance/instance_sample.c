/* An input can state thousands of instances of one rule. They share a test, which tries a few. */
#include "core/conformance/test_run.h"

#include <string.h>

enum { MOST_NAMED = 256 };

const char *unit_rule_name(const unit *source) {
    const bool is_instance = source->members.count == 0 && source->part->origin;
    return is_instance ? source->part->as.constraint->name : source->part->name;
}

bool case_covers(const test_case *own, const unit *source) {
    const unit *first = own->source;
    return first == source ||
           (first && own->instance_count > 0 && source->part->origin &&
            first->part->as.constraint->name == source->part->as.constraint->name);
}

static void add_once(test_case *own, unit *instance) {
    for (int32_t i = 0; i < own->sample_count; i++) {
        if (own->sample[i] == instance) {
            return;
        }
    }
    own->sample[own->sample_count++] = instance;
}

void case_draw_sample(test_case *own) {
    const unit_list all = own->all->run->constraints;
    lehr_random random = {lehr_mix(own->all->seed)};
    unit *largest = own->source;
    unit *drawn[2] = {0}; /* a soft one and a hard one */
    int32_t seen[2] = {0};
    for (unit *instance = own->source; instance < all.at + all.count; instance++) {
        if (case_covers(own, instance)) {
            largest = instance->part->items.count > largest->part->items.count ? instance : largest;
            if (lehr_random_below(&random, ++seen[instance->hard]) == 0) {
                drawn[instance->hard] = instance;
            }
        }
    }
    add_once(own, own->source);
    add_once(own, largest);
    add_once(own, drawn[false] ? drawn[false] : largest);
    add_once(own, drawn[true] ? drawn[true] : largest);
}

const char *fold_name(const suite *all, const unit *fold) {
    const char *rules[MOST_NAMED];
    int32_t count = 0;
    const char *name = "";
    for (int32_t i = 0; name && i < fold->members.count && count < MOST_NAMED; i++) {
        const char *rule = unit_rule_name(&all->run->constraints.at[fold->members.at[i]]);
        int32_t known = 0;
        while (known < count && strcmp(rules[known], rule) != 0) {
            known++;
        }
        if (known == count) {
            name = arena_format(all->memory, "%s%s%s", name, count > 0 ? " + " : "", rule);
            rules[count++] = rule;
        }
    }
    return name ? name : fold->part->name;
}
