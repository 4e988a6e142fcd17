/* Copies what one part after another reports into a judgement, up to the limit for each rule. */
#ifndef LEHR_CORE_COLLECTOR_H
#define LEHR_CORE_COLLECTOR_H

#include "core/scoring/judge.h"

typedef struct collector {
    lehr_report seen;
    runtime *run;
    judgement *found;
    size_t capacity;
    const part *reporting;
    bool hard;
    int32_t rule_start; /* where the present rule's violations begin in the list */
    int64_t unlisted;   /* how many of them were over the limit */
    bool *is_left_out;  /* for each item: one of those names it */
} collector;

collector collector_for(runtime *run, judgement *found);
/* Ends a rule with all its instances, and adds the line for what was left out, if anything was. */
void collector_end_rule(collector *into);

#endif
