#include "toy.h"

#include <stdlib.h>
#include <string.h>

#define TOY "toy/1"
enum { TARGET = 1 };   /* among the options of Near */
enum { LABEL, DIGIT }; /* among those of the rung */

static const int32_t digits[TOY_DIGITS] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};

static lehr_status load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    (void)shared;
    lehr_domain *domains = LEHR_NEW(context, lehr_domain, TOY_DIGITS);
    cr_assert(domains);
    for (int32_t i = 0; i < TOY_DIGITS; i++) {
        domains[i] = (lehr_domain){.values = {digits, TOY_DIGITS}, .limit = TOY_DIGITS};
    }
    problem->variable_count = TOY_DIGITS;
    problem->domains = domains;
    problem->given = source->solution ? digits : NULL;
    lehr_status status = context->host->publish(context, TOY, digits);
    for (int32_t i = 0; status == LEHR_OK && i < toy.instance_count; i++) {
        status = context->host->add_instance(context, &toy.instances[i]);
    }
    return status;
}

static lehr_status write_first(lehr_context *context, const lehr_value *values, FILE *stream) {
    (void)context;
    return fprintf(stream, "%d\n", values[0]) > 0 ? LEHR_OK : LEHR_BAD_OUTPUT;
}

static lehr_status write_second(lehr_context *context, const lehr_value *values, FILE *stream) {
    (void)values;
    return toy.second_text && fputs(toy.second_text, stream) >= 0
               ? LEHR_OK
               : context->host->fail(context, LEHR_BAD_OUTPUT, "no second text");
}

static lehr_status note_prepared(lehr_context *context, void **shared) {
    const size_t used = strlen(toy.prepared);
    (void)snprintf(toy.prepared + used, sizeof toy.prepared - used, "%c",
                   (context->origin ? context->origin : context->name)[0]);
    *shared = context;
    return LEHR_OK;
}

/* The rung: each digit in question costs its distance from the target. */

static lehr_status prepare_near(lehr_context *context, void **shared) {
    const lehr_setting *digit = &context->rung_options[DIGIT];
    cr_assert(!context->options[TARGET + 1].is_set && !context->options[TARGET + 1].text[0]);
    cr_assert(!context->rung_options[LABEL].is_set && !context->rung_options[DIGIT + 1].is_set);
    if (digit->integer >= TOY_DIGITS) {
        return context->host->fail(context, LEHR_BAD_SETTINGS, "%s: no such digit", digit->origin);
    }
    if (context->options[TARGET].integer >= TOY_DIGITS) {
        return context->host->fail(context, LEHR_BAD_SETTINGS, "no such target");
    }
    context->idle = !digit->is_set && context->items.count == 0;
    return note_prepared(context, shared);
}

static lehr_tally distance(const lehr_context *rule, const lehr_value *values,
                           lehr_report *report) {
    const int32_t digit =
        rule->items.count ? rule->items.at[0] : (int32_t)rule->rung_options[DIGIT].integer;
    const int64_t off = llabs(values[digit] - rule->options[TARGET].integer);
    if (off > 0 && report) {
        report->add(report, (lehr_indices){&digit, 1}, NULL, "digit %d is off", digit);
    }
    return (lehr_tally){off, 1, off > 0};
}

static lehr_tally evaluate_near(void *self, const lehr_value *values, lehr_report *report) {
    toy.evaluations++;
    return distance(self, values, report);
}

static void check_near(void *self, lehr_report *report) {
    (void)self;
    report->add(report, (lehr_indices){0}, NULL, "a proof");
}

typedef struct folded {
    const lehr_context **rules;
    int32_t count;
} folded;

static lehr_tally evaluate_fold(void *self, const lehr_value *values, lehr_report *report) {
    const folded *fold = self;
    lehr_tally total = {0};
    for (int32_t i = 0; i < fold->count; i++) {
        const lehr_context *rule = fold->rules[i];
        const lehr_tally tally = distance(rule, values, report);
        total.sum += tally.sum * (rule->hard ? 1 : (int64_t)rule->weight);
        total.violations += tally.violations;
    }
    return total;
}

static lehr_tally difference(lehr_tally after, lehr_tally before) {
    return (lehr_tally){after.sum - before.sum, 0, after.violations - before.violations};
}

static lehr_tally delta_fold(void *self, const lehr_move *move) {
    return difference(evaluate_fold(self, move->after, NULL),
                      evaluate_fold(self, move->before, NULL));
}

/* Makes one fold of each run of members that have one type and heading. */
static lehr_status join(lehr_context *context, lehr_context *const *members, int32_t count) {
    static const lehr_scorer scorer = {
        .size = sizeof scorer, .evaluate = evaluate_fold, .delta = delta_fold};
    int32_t *positions = LEHR_NEW(context, int32_t, count);
    const lehr_context **rules = LEHR_NEW(context, const lehr_context *, count);
    lehr_status status = positions && rules ? LEHR_OK : LEHR_NO_MEMORY;
    toy.joined = count;
    for (int32_t i = 0, first = 0; status == LEHR_OK && i < count; i++) {
        positions[i] = i;
        rules[i] = members[i];
        if (i + 1 == count || members[i + 1]->hard != members[i]->hard ||
            members[i + 1]->heading != members[i]->heading) {
            folded *made = LEHR_NEW(context, folded, 1);
            cr_assert(made);
            *made = (folded){rules + first, i + 1 - first};
            status = context->host->fold(
                context,
                &(lehr_fold){sizeof(lehr_fold), {positions + first, made->count}, &scorer, made});
            first = i + 1;
        }
    }
    return status;
}

/* Rules with scorers of their own. */

static lehr_tally count_odd(void *self, const lehr_value *values, lehr_report *report) {
    (void)self, (void)report;
    int32_t count = 0;
    for (int32_t i = 0; i < TOY_DIGITS; i++) {
        count += values[i] > 0 && values[i] % 2;
    }
    return (lehr_tally){2 * (int64_t)count, 0, count};
}

static lehr_tally delta_odd(void *self, const lehr_move *move) {
    return difference(count_odd(self, move->after, NULL), count_odd(self, move->before, NULL));
}

static double score_odd(void *self, const lehr_value *values, lehr_report *report) {
    return 1.0 / (1 + count_odd(self, values, report).violations);
}

static lehr_status prepare_heading(lehr_context *context, void **shared) {
    lehr_suggest_weight(context, 3);
    return note_prepared(context, shared);
}

static lehr_tally no_cost(void *self, const lehr_value *values, lehr_report *report) {
    (void)self, (void)values, (void)report;
    return (lehr_tally){0};
}

/* The wrapping rung shows a scorer only the digits before `first`. Those have no state. */

static const lehr_value *masked(const lehr_context *rule, const lehr_value *values,
                                lehr_value *copy) {
    for (int32_t i = 0; i < TOY_DIGITS; i++) {
        copy[i] = i < rule->rung_options[0].integer ? values[i] : LEHR_UNASSIGNED;
    }
    return copy;
}

static lehr_tally evaluate_first(void *self, const lehr_value *values, lehr_report *report) {
    const lehr_context *rule = self;
    lehr_value copy[TOY_DIGITS];
    return rule->constraint->scorer->evaluate(self, masked(rule, values, copy), report);
}

static double score_first(void *self, const lehr_value *values, lehr_report *report) {
    const lehr_context *rule = self;
    lehr_value copy[TOY_DIGITS];
    return rule->constraint->scorer->score(self, masked(rule, values, copy), report);
}

static lehr_tally delta_first(void *self, const lehr_move *move) {
    toy.wrapped_deltas++;
    return difference(evaluate_first(self, move->after, NULL),
                      evaluate_first(self, move->before, NULL));
}

static void change_any(void *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    const int32_t digit = lehr_random_below(search->random, TOY_DIGITS);
    lehr_move_set(move, digit, lehr_random_below(search->random, TOY_DIGITS));
}

static void change_blamed(void *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    int32_t blamed[TOY_DIGITS];
    const lehr_indices items = {blamed, search->blame(search, blamed, TOY_DIGITS)};
    cr_assert_gt(items.count, 0);
    const int32_t digit = lehr_random_pick(search->random, items);
    lehr_move_set(move, digit, lehr_random_below(search->random, TOY_DIGITS));
}

static lehr_status stay_idle(lehr_context *context, void **shared) {
    (void)shared;
    context->idle = true;
    return LEHR_OK;
}

#define NEAR                                                                 \
    .size = sizeof(lehr_constraint), .rung = "near/1", .definition = digits, \
    .main_option = "target",                                                 \
    .options = LEHR_OPTIONS({.name = "label"}, {"target", LEHR_INTEGER, .fallback = "7"})
#define ODD LEHR_SCORER(.scale = 2, .evaluate = count_odd, .delta = delta_odd), .needs = TOY

static const lehr_constraint near = {NEAR, .name = "Near", .weight = 2,
                                     .flags = LEHR_OFF_BY_DEFAULT | LEHR_YIELDS_NAME};
static const lehr_constraint early = {NEAR, .name = "Early",
                                      .flags = LEHR_OFF_BY_DEFAULT | LEHR_PREPARE_FIRST};
static const lehr_constraint odd = {ODD, .name = "Odd", .flags = LEHR_OFF_BY_DEFAULT};
static const lehr_constraint odd_score = {LEHR_SCORER(.score = score_odd), .name = "Odd Score",
                                          .needs = TOY, .flags = LEHR_OFF_BY_DEFAULT};
static const lehr_constraint elsewhere = {LEHR_SCORER(.evaluate = no_cost), .name = "Elsewhere",
                                          .needs = "other/1", .flags = LEHR_OFF_BY_DEFAULT};
static const lehr_constraint heading = {
    LEHR_SCORER(.prepare = prepare_heading, .evaluate = no_cost), .name = "Heading", .needs = TOY,
    .flags = LEHR_INPUT_WEIGHT | LEHR_CONSTANT};

static const lehr_rung near_rung = {
    .size = sizeof near_rung,
    .name = "near/1",
    .join = join,
    .options = LEHR_OPTIONS({"label", .fallback = "hidden"}, {"digit", .type = LEHR_INTEGER}),
    .scorer = &(const lehr_scorer){.size = sizeof(lehr_scorer),
                                   .prepare = prepare_near,
                                   .evaluate = evaluate_near,
                                   .check = check_near}};
static const lehr_rung first_rung = {.size = sizeof first_rung,
                                     .name = "first/1",
                                     .needs = TOY,
                                     .wraps_scorers = true,
                                     .options = LEHR_OPTIONS({"first", .type = LEHR_INTEGER}),
                                     .scorer = &(const lehr_scorer){.size = sizeof(lehr_scorer),
                                                                    .score = score_first,
                                                                    .evaluate = evaluate_first,
                                                                    .delta = delta_first}};

static const lehr_generator change = {
    .size = sizeof change, .name = "Change", .propose = change_any};
static const lehr_generator mend = {.size = sizeof mend,
                                    .name = "Mend",
                                    .propose = change_blamed,
                                    .repairs = LEHR_WORDS("Near"),
                                    .flags = LEHR_OFF_BY_DEFAULT | LEHR_ONLY_WHILE_VIOLATED |
                                             LEHR_YIELDS_NAME};
static const lehr_generator lazy = {
    .size = sizeof lazy, .name = "Lazy", .prepare = stay_idle, .propose = change_any};

static const lehr_model model = {.size = sizeof model,
                                 .name = "toy",
                                 .load = load,
                                 .solution_file = "first.txt",
                                 .write = write_first,
                                 .second_file = "second.txt",
                                 .write_second = write_second};

const lehr_plugin toy_plugin = {LEHR_PLUGIN_HEADER,
                                .name = "toy",
                                .models = LEHR_LIST(lehr_model, &model),
                                .constraints = LEHR_LIST(lehr_constraint, &near, &heading, &early,
                                                         &odd, &odd_score, &elsewhere),
                                .generators = LEHR_LIST(lehr_generator, &change, &mend, &lazy),
                                .rungs = LEHR_LIST(lehr_rung, &near_rung, &first_rung)};
