/* Constraints and folds: deltas against full evaluations, and lists against counts. */
#include "core/conformance/walk.h"

#include "core/conformance/aimed_moves.h"
#include "core/conformance/libc_state.h"
#include "core/scoring/audit.h"

#include <string.h>

enum { LISTING_PERIOD = 16, INVALID_PERIOD = 64, INVALID_SHARE = 8 };
/* One move in so many is aimed, and one aimed move in so many searches for a value. */
enum { AIM_PERIOD = 4, SEARCH_PERIOD = 8, REPEATS = 8 };

typedef struct scorer_under_test {
    part_under_test base;
    live_scorer tested;
    live_scorer judge;               /* never reset, so it can only judge from scratch */
    tracked_constraint *constraints; /* a fold's members are open */
    lehr_tally now, next;
    bool knows_now, knows_next;
    lehr_value *invalid_values;
    const live_scorer *aimed_at;
    tied_items tied;
    lehr_move aimed;
} scorer_under_test;

typedef struct listener {
    lehr_report seen;
    const test_run *work;
    int32_t count;
} listener;

LEHR_PRINTF(4, 5)
static void count_listed(lehr_report *report, lehr_indices items, const char *about,
                         const char *format, ...) {
    listener *counter = (listener *)report;
    for (int32_t i = 0; i < items.count; i++) {
        item_check(counter->work->run, counter->work->source->part, items.at[i]);
    }
    /* Formatted only so that bad arguments crash here, and not after a night's search. */
    char text[LEHR_DESCRIPTION_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)snprintf(text, sizeof text, "%s", about ? about : "");
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    counter->count++;
}

static bool open_subject(part_under_test *subject) {
    scorer_under_test *own = (scorer_under_test *)subject;
    test_run *work = subject->work;
    const lehr_indices members = work->source->members;
    own->constraints =
        test_run_alloc(work, &subject->own.memory, (size_t)work->run->constraints.count,
                       sizeof(tracked_constraint));
    own->invalid_values = test_run_alloc(
        work, &subject->own.memory, (size_t)work->run->problem.variable_count, sizeof(lehr_value));
    test_run_note(work, work->source->part, "create");
    bool opened = own->constraints && own->invalid_values &&
                  move_open(work, &subject->own.memory, &own->aimed) &&
                  scorer_open(&own->tested, &subject->own, work->source) == LEHR_OK &&
                  scorer_open(&own->judge, &subject->spare, work->source) == LEHR_OK;
    for (int32_t i = 0; opened && i < members.count; i++) {
        const unit *member = &work->run->constraints.at[members.at[i]];
        opened =
            scorer_open(&own->constraints[members.at[i]].live, &subject->spare, member) == LEHR_OK;
    }
    return opened;
}

static lehr_tally evaluate(test_run *work, const live_scorer *live, const lehr_value *values,
                           lehr_report *report) {
    test_run_note(work, live->source->part, live->evaluating.callback);
    const lehr_tally tally = scorer_evaluate(live, values, report);
    work->has_charged |= tally.sum > 0 || tally.violations > 0;
    return tally;
}

static lehr_tally current(scorer_under_test *own) {
    if (!own->knows_now) {
        own->now = evaluate(own->base.work, &own->judge, own->base.move.before, NULL);
        own->knows_now = true;
    }
    return own->now;
}

/* Otherwise a search never calls its `reset`, `delta` or `commit`. */
static bool is_asked(const unit *source) {
    return !source->folded && !source->constant;
}

static void reset(part_under_test *subject) {
    scorer_under_test *own = (scorer_under_test *)subject;
    const unit *source = subject->work->source;
    own->knows_now = false;
    if (is_asked(source)) {
        test_run_reset(subject->work, source->part, source->scorer->reset, own->tested.self,
                       subject->move.before);
    }
}

static void check_listing(scorer_under_test *own, const lehr_value *values, lehr_tally expected) {
    test_run *work = own->base.work;
    const unit *source = work->source;
    listener counter = {{.size = sizeof(lehr_report), .add = count_listed}, work, 0};
    const lehr_tally tally = evaluate(work, &own->tested, values, &counter.seen);
    const bool must_agree =
        source->scorer->evaluate || (source->part->as.constraint->flags & LEHR_LISTS);
    if (!tally_equal(source, tally, expected)) {
        runtime_blame(work->run, source->part,
                      "one state costs %.12g with %d violations when they are listed, but %.12g "
                      "with %d when a second instance judges it without a list",
                      tally_penalty(source, tally), tally.violations,
                      tally_penalty(source, expected), expected.violations);
    } else if (must_agree && counter.count > 0 && counter.count != tally.violations) {
        runtime_blame(work->run, source->part, "it lists %d violations, but counts %d",
                      counter.count, tally.violations);
    } else if (source->hard && tally.violations == 0 && tally_penalty(source, tally) > 0) {
        runtime_blame(work->run, source->part,
                      "it is hard and costs %.12g, but counts no violation",
                      tally_penalty(source, tally));
    } else if (counter.count == 0 && tally.violations > 0) {
        test_run_remark(work, "it does not list its violations");
    }
}

/* `lehr score` judges whatever a file says. */
static void check_invalid_values(scorer_under_test *own, uint64_t seed) {
    test_run *work = own->base.work;
    const lehr_problem *problem = &work->run->problem;
    lehr_random random = {seed};
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        const int32_t choices =
            lehr_random_below(&random, 2) ? problem->domains[variable].limit : 0;
        own->invalid_values[variable] = lehr_random_below(&random, INVALID_SHARE) == 0
                                            ? lehr_random_below(&random, choices + 1) - 1
                                            : own->base.move.before[variable];
    }
    test_run_append(work->test->occasion,
                    "the state has values that are unassigned or outside their domains");
    check_listing(own, own->invalid_values, evaluate(work, &own->judge, own->invalid_values, NULL));
}

/* It keeps the items half of the time, to break again what an earlier move has mended. */
static void aim(scorer_under_test *own, uint64_t seed) {
    test_run *work = own->base.work;
    const lehr_indices members = work->source->members;
    lehr_random random = {seed};
    if (lehr_random_below(&random, AIM_PERIOD) != 0) {
        return;
    }
    if (!own->aimed_at || lehr_random_below(&random, 2)) {
        own->aimed_at = members.count > 0
                            ? &own->constraints[lehr_random_pick(&random, members)].live
                            : &own->judge;
        tied_items_draw(work, own->aimed_at, own->base.move.before, &random, &own->tied);
    }
    move_jump(work, &own->aimed, own->base.move.before);
    move_aim(work, own->aimed_at, &own->tied, lehr_random_below(&random, SEARCH_PERIOD) == 0,
             &random, &own->aimed);
    own->base.suggestion = own->aimed.count > 0 ? &own->aimed : NULL;
}

static void look(part_under_test *subject, uint64_t seed, bool checking) {
    scorer_under_test *own = (scorer_under_test *)subject;
    const unit *source = subject->work->source;
    if (checking) {
        current(own);
        aim(own, seed);
    }
    if (seed % LISTING_PERIOD != 0) {
        return;
    }
    if (source->members.count > 0) {
        audit_fold(subject->work->run, own->constraints, source, current(own), subject->move.before,
                   "in a test");
    } else if (seed % INVALID_PERIOD == 0) {
        check_invalid_values(own, seed);
    } else {
        check_listing(own, subject->move.before, current(own));
    }
}

static bool gives_different_costs(scorer_under_test *own) {
    test_run *work = own->base.work;
    const lehr_move *move = &own->base.move;
    for (int32_t i = 0; i < REPEATS; i++) {
        if (!tally_equal(work->source, own->next, evaluate(work, &own->judge, move->after, NULL)) ||
            !tally_equal(work->source, own->now, evaluate(work, &own->judge, move->before, NULL))) {
            return true;
        }
    }
    return false;
}

/* A rung makes the delta, so the fault is with a judge. In a fold it is most likely one whose cost
 * the move changes. */
static void blame_judge(scorer_under_test *own, double kept, double fresh) {
    test_run *work = own->base.work;
    const lehr_indices members = work->source->members;
    const unit *culprit = work->source;
    int32_t suspects = 0;
    for (int32_t i = 0; i < members.count; i++) {
        const live_scorer *member = &own->constraints[members.at[i]].live;
        if (!tally_equal(member->source, evaluate(work, member, own->base.move.before, NULL),
                         evaluate(work, member, own->base.move.after, NULL))) {
            culprit = ++suspects == 1 ? member->source : work->source;
        }
    }
    runtime_blame(work->run, culprit->part,
                  "%s judge reads more than its `.reads` declares, or more than its arguments: a "
                  "move changes the cost by %+.12g, but the answers that Lehr keeps give %+.12g",
                  culprit->members.count > 0 ? "a member's" : "its", fresh, kept);
}

static void compare(scorer_under_test *own, lehr_tally change) {
    const test_run *work = own->base.work;
    const unit *source = work->source;
    const lehr_tally now = current(own);
    const lehr_tally next = own->next;
    if (tally_equal(source, tally_add(now, change), next)) {
        return;
    }
    if (gives_different_costs(own)) {
        runtime_blame(work->run, source->part,
                      "it gives one state different costs; they must depend on the state alone, "
                      "and not on random numbers, the clock or earlier calls");
        return;
    }
    if (unit_has_judges(work->run, source)) {
        blame_judge(own, (double)change.sum / source->scale,
                    (double)(next.sum - now.sum) / source->scale);
        return;
    }
    char counts[96] = "";
    if (source->combine == LEHR_MEAN) {
        (void)snprintf(counts, sizeof counts, "; its count is %+d, against %+d", change.count,
                       next.count - now.count);
    }
    runtime_blame(work->run, source->part,
                  "its delta is %+.12g with %+d violations, but full evaluations differ by %+.12g "
                  "with %+d%s",
                  (double)change.sum / source->scale, change.violations,
                  (double)(next.sum - now.sum) / source->scale, next.violations - now.violations,
                  counts);
}

static void try_move(part_under_test *subject, bool checking) {
    scorer_under_test *own = (scorer_under_test *)subject;
    test_run *work = subject->work;
    const unit *source = work->source;
    const bool has_delta = is_asked(source) && source->scorer->delta;
    lehr_tally change = {0};
    if (has_delta) {
        test_run_note(work, source->part, "delta");
        change = source->scorer->delta(own->tested.self, &subject->move);
    }
    own->knows_next = checking;
    if (!checking) {
        return;
    }
    own->next = evaluate(work, &own->judge, subject->move.after, NULL);
    if (has_delta) {
        compare(own, change);
    } else if (source->constant && !tally_equal(source, current(own), own->next)) {
        runtime_blame(work->run, source->part, "it is declared constant, but a move changes it");
    }
}

static void commit(part_under_test *subject) {
    scorer_under_test *own = (scorer_under_test *)subject;
    const unit *source = subject->work->source;
    if (is_asked(source)) {
        test_run_commit(subject->work, source->part, source->scorer->commit, own->tested.self,
                        &subject->move);
    }
    own->now = own->next;
    own->knows_now = own->knows_next;
}

static void remark_on(test_run *work, bool is_fold) {
    const test_case *own = work->own;
    const unit *source = work->source;
    if (own->instance_count > 0) {
        char remark[64];
        (void)snprintf(remark, sizeof remark, "tested on %d of the input's %d instances",
                       own->sample_count, own->instance_count);
        test_run_remark(work, remark);
    }
    if (source->constant) {
        test_run_remark(work, "no move changes it");
    } else if (source->folded) {
        test_run_remark(work, "the search asks a fold, whose cost it shares");
    } else if (!source->scorer->delta) {
        test_run_remark(work, "slow: it judges the whole state for each move");
    }
    if (!work->has_charged && !is_fold && !test_run_failed(work)) {
        test_run_remark(work, "it never charged anything: does this input give it cause to?");
    }
}

void examine_scorer(test_run *work) {
    static const part_checks kind = {.subject_size = sizeof(scorer_under_test),
                                     .open = open_subject,
                                     .reset = reset,
                                     .look = look,
                                     .try_move = try_move,
                                     .commit = commit};
    const unit *source = work->source;
    const bool is_fold = strcmp(work->test->kind, "fold") == 0;
    if (is_fold && source->members.count == 0) {
        test_run_append(work->test->remark, "not tested, since one of its members failed");
        return;
    }
    rand_watch watch;
    rand_watch_begin(&watch);
    for (int32_t i = 0; i < work->own->sample_count && !test_run_failed(work); i++) {
        work->source = work->own->sample[i];
        walk(work, &kind);
    }
    if (rand_watch_end(&watch) && !is_fold) {
        test_run_forget_finding(work);
        runtime_blame(work->run, work->source->part,
                      "it calls rand() or random(), but a cost must depend on the state alone");
    }
    remark_on(work, is_fold);
}
