/* The resource rung: rules that judge the day or week of a lecturer, cohort, programme, course or
 * room. */
#ifndef LEHR_TIMETABLE_RESOURCE_H
#define LEHR_TIMETABLE_RESOURCE_H

#include "running_totals.h"
#include "schedule_judging.h"
#include "schedules.h"
#include "score_cache.h"
#include "scratch.h"

extern const lehr_rung resource_rung;
extern const lehr_index schedule_index;

/* The name of that index, whose instance is an array of `schedules`, and of the schedule_layouts
 * that the rung publishes for it. Private to this plugin. */
#define SCHEDULES "timetable-schedules/1"

enum { KIND_COUNT = 5, MAX_LAYOUTS = 2 * KIND_COUNT };

/* One for each kind and span that some rule judges. */
typedef struct schedule_layouts {
    schedule_layout at[MAX_LAYOUTS];
    int32_t count;
} schedule_layouts;

/* One resource or room as one rule sees it; under `per`, for one value of the column. */
typedef struct schedule_view {
    lehr_kind kind;
    int32_t owner;       /* the index of the resource or room */
    lehr_indices events; /* ascending; for a room, those that the rule would see in any */
    const char *label;   /* of the value, or "" */
    bool is_partial;     /* the owner may have other events too */
    bool is_filtered;    /* that, or the scope has rooms, or some are taught together */
    bool is_first_room;  /* of those with these events, which come after all resources */
    int32_t layout;      /* once joined */
} schedule_view;

typedef struct resource_rule {
    rule_basis basis;
    lehr_resource_rule definition;
    lehr_reads reads; /* as defined, but it reads rooms if its scope has some */
    struct {
        schedule_view *at;
        int32_t count;
    } views;
    int32_t schedules_per_view;
    const struct resource_term *term; /* once joined: of it alone, or NULL if it is folded */
} resource_rule;

static inline resource_rule *resource_rule_at(rule_list rules, int32_t i) {
    return (resource_rule *)rules.at[i];
}

/* From `prepare`: finds whom the rule judges, and which of their events it sees. */
lehr_status resource_list_views(lehr_context *context, resource_rule *source);

schedule_source resource_source_of(const resource_rule *source, const schedule_view *view);
schedule_judge resource_judge_for(const resource_rule *source, const scratch_space *spare);

/* Judges a whole state without the index. */
lehr_tally resource_evaluate(const resource_rule *source, scratch_space *spare,
                             const lehr_value *values, lehr_report *report);

typedef struct view_link {
    const schedule_view *view;
    int32_t member;      /* the rule's position in the term */
    int32_t first_entry; /* in the rule's cache */
    bool is_filtered, reads_rooms;
} view_link;

typedef struct judged_layout {
    int32_t layout;
    const range *of_owner; /* per resource or room: its links */
    const view_link *links;
    /* Per owner: the first entry of its only link, or NONE. NULL unless the term has one rule, and
     * that sees each of its owners whole. */
    const int32_t *whole_entries;
} judged_layout;

/* One term of the search: a rule or a fold of several, and the views that it has of each owner. */
typedef struct resource_term {
    rule_list rules;
    judged_layout layouts[MAX_LAYOUTS];
    int32_t layout_count;
} resource_term;

/* These two are for `join`, where NULL means failure, already recorded. The first also publishes
 * the layouts. */
const schedule_layouts *resource_lay_out(lehr_context *context, rule_list rules);
resource_term *resource_term_new(lehr_context *context, const schedule_layouts *layouts,
                                 rule_list rules);

lehr_status resource_join(lehr_context *context, lehr_context *const *members, int32_t count);

/* A term on one thread. */
typedef struct term_scorer {
    const resource_term *term;
    schedules *index;
    scratch_space *spare;
    struct term_member *members; /* per rule */
    running_totals totals;       /* in a fold */
} term_scorer;

lehr_status resource_term_open(lehr_context *context, const resource_term *term,
                               term_scorer *scorer);

/* These take a term_scorer; the last two, one with a single rule. */
void resource_term_reset(void *self, const lehr_value *values);
lehr_tally resource_rule_delta(void *self, const lehr_move *move);
void resource_rule_commit(void *self, const lehr_move *move);

/* Makes one fold of the term's rules. */
lehr_status resource_fold(lehr_context *context, resource_term *term);

/* A judge that makes a report. */
typedef struct resource_judge {
    schedule_judge judging; /* first, so that a judge's pointer leads here */
    const char *label;      /* the view's */
    const lehr_value *values;
    lehr_report *report;
    int32_t *items; /* has room for every event */
} resource_judge;

/* The `explain` of a resource_judge's rule. */
void resource_explain(lehr_rule *rule, const char *format, ...) LEHR_PRINTF(2, 3);

/* Asks the rule's `check` about each of its resources. */
void resource_check(const resource_rule *source, lehr_report *report);

#endif
