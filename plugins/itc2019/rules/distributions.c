/* The required distributions and the others: two rules with one bookkeeping. */
#include "narrowing.h"
#include "rules.h"

#include <inttypes.h>

enum { PAIRS_EXPLAINED = 3 };

typedef struct distribution_rule {
    const instance *in;
    bool required;
    int32_t impossible; /* a class that the required pairs leave no time, or NONE */
} distribution_rule;

typedef struct ledger {
    const instance *in;
    const distribution_rule *rule;
    const distribution_net *net;
    int64_t *excess; /* by distribution: for a pairwise one, its failing pairs */
    int64_t total_excess;
    const itc_time **scratch;

    /* What the last delta found. */
    marks is_changed;
    int32_t *changed, changed_count;
    int64_t *next_excess;
} ledger;

static lehr_status prepare(lehr_context *context, bool required, void **shared) {
    distribution_rule *rule = LEHR_NEW(context, distribution_rule, 1);
    const lehr_status status = rule ? rule_prepare(context, shared) : LEHR_NO_MEMORY;
    if (status != LEHR_OK) {
        return status;
    }
    *rule = (distribution_rule){*shared, required, NONE};
    *shared = rule;
    return required && context->hard ? narrow_by_ties(context, &rule->impossible) : LEHR_OK;
}

static lehr_status prepare_required(lehr_context *context, void **shared) {
    return prepare(context, true, shared);
}

static lehr_status prepare_preferred(lehr_context *context, void **shared) {
    lehr_suggest_weight(context, instance_of(context)->weights.distribution);
    return prepare(context, false, shared);
}

static lehr_status create(lehr_context *context, void **self) {
    const distribution_rule *rule = context->shared;
    const instance *in = rule->in;
    ledger *book = LEHR_NEW(context, ledger, 1);
    if (!book) {
        return LEHR_NO_MEMORY;
    }
    *book = (ledger){.in = in,
                     .rule = rule,
                     .net = rule->required ? &in->required : &in->preferred,
                     .excess = LEHR_NEW(context, int64_t, in->distributions.count),
                     .scratch = LEHR_NEW(context, const itc_time *, in->largest_distribution),
                     .changed = LEHR_NEW(context, int32_t, in->distributions.count),
                     .next_excess = LEHR_NEW(context, int64_t, in->distributions.count)};
    *self = book;
    return book->excess && book->scratch && book->changed && book->next_excess &&
                   marks_open(context, &book->is_changed, in->distributions.count)
               ? LEHR_OK
               : LEHR_NO_MEMORY;
}

/* Counts them, and notes the first few in `pairs`. */
static int64_t failing_pairs(const instance *in, const lehr_value *values,
                             const itc_distribution *rule, int32_t pairs[2 * PAIRS_EXPLAINED]) {
    int64_t count = 0;
    const int32_t end = rule->classes.first + rule->classes.count;
    FOR_RANGE(i, rule->classes) {
        const int32_t c = in->members.at[i];
        for (int32_t j = i + 1; j < end && is_placed(values, c); j++) {
            const tie bond = tie_to(rule, in->members.at[j]);
            if (tie_fails(in, values, c, &bond) && count++ < PAIRS_EXPLAINED) {
                *pairs++ = c;
                *pairs++ = bond.other;
            }
        }
    }
    return count;
}

static int64_t excess_of(const ledger *book, const lehr_value *values, const itc_distribution *rule,
                         int32_t pairs[2 * PAIRS_EXPLAINED]) {
    if (rule->required != book->rule->required) {
        return 0;
    }
    return is_pairwise(rule->type) ? failing_pairs(book->in, values, rule, pairs)
                                   : set_excess(book->in, values, rule, UINT32_MAX, book->scratch);
}

/* A required distribution is one violation however far it is broken; the sum says how far. */
LEHR_INLINE int64_t charge_for(const instance *in, const itc_distribution *rule, int64_t excess) {
    return rule->required ? excess : excess_penalty(in, rule, excess);
}

static void explain_pairs(const instance *in, const lehr_value *values,
                          const itc_distribution *rule, int64_t count, const int32_t *pairs,
                          lehr_report *report) {
    const int32_t named = count < PAIRS_EXPLAINED ? (int32_t)count : PAIRS_EXPLAINED;
    lehr_phrase more = {{0}};
    if (count > 1) {
        lehr_phrase_add(&more, "; %" PRId64 " pairs fail in all", count);
    }
    report->add(report, (lehr_indices){pairs, 2 * named}, NULL, "%s on line %d: %s and %s %s%s",
                distribution_name(rule).text, rule->line,
                placed_class_text(in, values, pairs[0]).text,
                placed_class_text(in, values, pairs[1]).text, distribution_complaint(rule->type),
                more.text);
}

static void explain_set(const instance *in, const itc_distribution *rule, int64_t excess,
                        lehr_report *report) {
    lehr_phrase ids = {{0}};
    FOR_RANGE(i, rule->classes) {
        lehr_phrase_add(&ids, "%s%s", ids.text[0] ? ", " : "",
                        in->classes.at[in->members.at[i]].id);
    }
    report->add(report, (lehr_indices){in->members.at + rule->classes.first, rule->classes.count},
                NULL, "%s on line %d, for classes %s: the %s come to %" PRId64,
                distribution_name(rule).text, rule->line, ids.text,
                distribution_complaint(rule->type), excess);
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const ledger *book = self;
    const instance *in = book->in;
    lehr_tally tally = {0};
    for (int32_t d = 0; d < in->distributions.count; d++) {
        const itc_distribution *rule = &in->distributions.at[d];
        int32_t pairs[2 * PAIRS_EXPLAINED] = {0};
        const int64_t excess = excess_of(book, values, rule, pairs);
        const int64_t charge = charge_for(in, rule, excess);
        tally_change(&tally, 0, charge);
        if (report && charge > 0 && is_pairwise(rule->type)) {
            explain_pairs(in, values, rule, excess, pairs, report);
        } else if (report && charge > 0) {
            explain_set(in, rule, excess, report);
        }
    }
    return tally;
}

static void reset(void *self, const lehr_value *values) {
    ledger *book = self;
    int32_t pairs[2 * PAIRS_EXPLAINED];
    book->total_excess = 0;
    for (int32_t d = 0; d < book->in->distributions.count; d++) {
        book->excess[d] = excess_of(book, values, &book->in->distributions.at[d], pairs);
        book->total_excess += book->excess[d];
    }
}

/* True if this delta has not come to the distribution before. */
LEHR_INLINE bool touch(ledger *book, int32_t d) {
    if (!marks_add(&book->is_changed, d)) {
        return false;
    }
    book->changed[book->changed_count++] = d;
    book->next_excess[d] = book->excess[d];
    return true;
}

LEHR_INLINE void follow_ties(ledger *book, const lehr_move *move, int32_t c) {
    const bool any_failed = book->total_excess > 0;
    FOR_RANGE(i, book->net->ties_of[c]) {
        const tie *bond = &book->net->ties[i];
        const int32_t change = tie_fails(book->in, move->after, c, bond) -
                               (any_failed && tie_fails(book->in, move->before, c, bond));
        if (change != 0 && !(bond->other < c && has_moved(move, bond->other))) {
            FOR_RANGE(source, bond->sources) {
                touch(book, book->net->sources[source]);
                book->next_excess[book->net->sources[source]] += change;
            }
        }
    }
}

LEHR_INLINE void follow_sets(ledger *book, const lehr_move *move, int32_t c) {
    const lehr_indices sets = book->net->sets_of[c];
    const bool retimed = lehr_time_of(move->before, c) != lehr_time_of(move->after, c);
    for (int32_t i = 0; retimed && i < sets.count; i++) {
        if (touch(book, sets.at[i])) {
            book->next_excess[sets.at[i]] =
                set_excess(book->in, move->after, &book->in->distributions.at[sets.at[i]],
                           UINT32_MAX, book->scratch);
        }
    }
}

static lehr_tally delta(void *self, const lehr_move *move) {
    ledger *book = self;
    const instance *in = book->in;
    marks_clear(&book->is_changed);
    book->changed_count = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t c = lehr_moved_event(move, i, in->classes.count);
        if (c != NONE) {
            follow_ties(book, move, c);
            follow_sets(book, move, c);
        }
    }
    lehr_tally tally = {0};
    for (int32_t i = 0; i < book->changed_count; i++) {
        const int32_t d = book->changed[i];
        const itc_distribution *rule = &in->distributions.at[d];
        tally_change(&tally, charge_for(in, rule, book->excess[d]),
                     charge_for(in, rule, book->next_excess[d]));
    }
    return tally;
}

static void commit(void *self, const lehr_move *move) {
    (void)move;
    ledger *book = self;
    for (int32_t i = 0; i < book->changed_count; i++) {
        const int32_t d = book->changed[i];
        book->total_excess += book->next_excess[d] - book->excess[d];
        book->excess[d] = book->next_excess[d];
    }
}

static void check(void *self, lehr_report *report) {
    const distribution_rule *rule = ((const ledger *)self)->rule;
    if (rule->impossible != NONE) {
        report->add(report, one_class(&rule->impossible), NULL,
                    "The required distributions leave class %s none of its times",
                    rule->in->classes.at[rule->impossible].id);
    }
}

const lehr_constraint required_distributions = {
    LEHR_SCORER(.prepare = prepare_required, .create = create, .evaluate = evaluate, .reset = reset,
                .delta = delta, .commit = commit, .check = check),
    .name = "Required Distributions",
    .help = "Every required distribution holds",
    .needs = ITC_INSTANCE,
    .flags = LEHR_HARD,
};

const lehr_constraint distribution_penalty = {
    LEHR_SCORER(.prepare = prepare_preferred, .create = create, .evaluate = evaluate,
                .reset = reset, .delta = delta, .commit = commit),
    .name = "Distribution Penalty",
    .help = "The penalties of the distributions that are not required",
    .needs = ITC_INSTANCE,
    .flags = LEHR_INPUT_WEIGHT,
};
