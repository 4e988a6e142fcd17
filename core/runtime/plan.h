/* A plan is the configuration resolved against the loaded plugins: what takes part in a solve. */
#ifndef LEHR_CORE_PLAN_H
#define LEHR_CORE_PLAN_H

#include <lehr/plugin.h>

/* A part's weight until its `prepare` has read one from the input. */
#define WEIGHT_FROM_INPUT (-1.0)

/* One model, constraint, generator, signature, exporter, rung or index. The loader has checked its
 * descriptor and its scorer, and padded both to the sizes that this host knows. */
typedef struct part {
    const char *kind; /* "constraint", "move", ...: for messages */
    const char *name;
    const char *plugin;
    const char *needs;
    union {
        const lehr_model *model;
        const lehr_constraint *constraint;
        const lehr_generator *generator;
        const lehr_signature *signature;
        const lehr_exporter *exporter;
        const lehr_rung *rung;
        const lehr_index *index;
    } as;
    const lehr_setting *options, *plugin_options, *rung_options;
    bool hard;
    double weight;
    const char *asked_at; /* where the user's own settings ask for it, or NULL */
    const char *wrapper;  /* the rung that is to wrap a constraint's own scorer, or NULL */

    /* Of a constraint that the input states, as in lehr_instance. */
    const char *origin;
    lehr_indices items;
    const struct part *heading; /* among the plan's constraints; `weight` is without its weight */
    bool lenient;
} part;

typedef struct part_list {
    const part *at;
    int32_t count;
} part_list;

typedef struct plan {
    const struct catalog *catalog; /* has the rules that instances may name */
    part model;
    part_list constraints, generators, exporters; /* the enabled ones */
    part_list signatures; /* to be tried in this order: the configured one, the model's */
    part_list rungs, indexes, all_signatures; /* all that are loaded */
} plan;

#endif
