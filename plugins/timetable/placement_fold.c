/* Adds up placement rules in tables, so that a move costs the same however many there are. */
#include "placement.h"
#include "row_pool.h"

#include <math.h>

/* A cell's cost, and the sum of all events' costs, stay below these powers of 2. */
enum { COST_BITS = 42, TOTAL_BITS = 61 };

/* A row is known by where its value 0 would be: value v is at cells[row + v]. Row 0 is all zeros.
 */
struct placement_tables {
    const int64_t *cells; /* the pool's, but for the first: that is for value -1 of row 0 */
    int32_t *rows;        /* per variable */
    int32_t *pair_rows;   /* per event: a row over its times, of rows over its rooms */
    int32_t event_count;
    double scale;
    /* By what they read: the rules that it holds, and the factors from their tallies to its own. */
    rule_index rules[READS_COUNT];
    const double *factors[READS_COUNT];
};

typedef struct filling {
    lehr_context *context;
    placement_tables *tables;
    row_pool *pool;
    int64_t *row, *row_of_rows; /* being made; from value -1 */
} filling;

LEHR_INLINE void add_change(lehr_tally *change, int64_t from, int64_t to) {
    change->sum += (to >> VIOLATION_BITS) - (from >> VIOLATION_BITS);
    change->violations += (int32_t)((to & VIOLATION_MASK) - (from & VIOLATION_MASK));
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    (void)report;
    const placement_tables *tables = self;
    lehr_tally total = {0};
    for (int reads = 0; reads < READS_COUNT; reads++) {
        const rule_list rules = tables->rules[reads].rules;
        for (int32_t i = 0; i < rules.count; i++) {
            const placement_rule *source = placement_rule_at(rules, i);
            lehr_rule rule = source->basis.blank;
            for (int32_t e = 0; e < source->basis.events.count; e++) {
                const lehr_tally tally =
                    placement_judge_in(source, &rule, values, source->basis.events.at[e]);
                add_change(&total, 0, placement_cell(tally, tables->factors[reads][i]));
            }
        }
    }
    return total;
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const placement_tables *tables = self;
    lehr_tally change = {0};
    for (const lehr_change *at = move->changes; at < move->changes + move->count; at++) {
        if (at->variable < 2 * tables->event_count) {
            const int32_t row = tables->rows[at->variable];
            add_change(&change, tables->cells[row + at->from], tables->cells[row + at->to]);
        }
    }
    return change;
}

LEHR_INLINE int64_t pair_cell(const placement_tables *tables, int32_t event, lehr_value time,
                              lehr_value room) {
    return tables->cells[tables->cells[tables->pair_rows[event] + time] + room];
}

/* An event that changes both goes to its new time first, and then to its new room. */
static lehr_tally delta_with_pairs(void *self, const lehr_move *move) {
    const placement_tables *tables = self;
    lehr_tally change = {0};
    for (const lehr_change *at = move->changes; at < move->changes + move->count; at++) {
        const int32_t event = at->variable >> 1;
        if (event < tables->event_count) {
            const int32_t row = tables->rows[at->variable];
            const lehr_value *first = at->variable & 1 ? move->after : move->before;
            const int64_t from = pair_cell(tables, event, lehr_time_of(first, event),
                                           lehr_room_of(move->before, event));
            const int64_t to = pair_cell(tables, event, lehr_time_of(move->after, event),
                                         lehr_room_of(first, event));
            add_change(&change, from + tables->cells[row + at->from],
                       to + tables->cells[row + at->to]);
        }
    }
    return change;
}

/* Stores the cells from the first of the values to the last. */
static bool store(row_pool *pool, const int64_t *cells, lehr_indices values, int32_t *row) {
    const lehr_value first = values.at[0];
    const int32_t start =
        row_pool_add(pool, cells + first, values.at[values.count - 1] - first + 1);
    *row = start - 1 - first;
    return start != ROW_POOL_FULL;
}

/* A row over times for rules that read only those, else over rooms at the given time. */
static bool fill_row(filling *work, lehr_reads reads, int32_t event, lehr_value time,
                     int32_t *row) {
    const places all = placement_places(work->context->problem->domains, event, reads);
    const lehr_indices values = reads == LEHR_TIME_ONLY ? all.times : all.rooms;
    placement_fill_row(&work->tables->rules[reads], work->tables->factors[reads], event, time,
                       values, work->row);
    return store(work->pool, work->row, values, row);
}

static bool fill_event(filling *work, lehr_reads reads, int32_t event) {
    placement_tables *tables = work->tables;
    if (reads != LEHR_TIME_AND_ROOM) {
        const int32_t variable =
            reads == LEHR_TIME_ONLY ? lehr_time_variable(event) : lehr_room_variable(event);
        return fill_row(work, reads, event, LEHR_UNASSIGNED, &tables->rows[variable]);
    }
    const lehr_indices times = work->context->problem->domains[lehr_time_variable(event)].values;
    placement_clear_row(work->row_of_rows, times);
    for (int32_t t = 0; t < times.count; t++) {
        int32_t row = 0;
        if (!fill_row(work, reads, event, times.at[t], &row)) {
            return false;
        }
        work->row_of_rows[times.at[t]] = row;
    }
    return store(work->pool, work->row_of_rows, times, &tables->pair_rows[event]);
}

static void zero_rows(placement_tables *tables, lehr_reads reads) {
    for (int32_t event = 0; event < tables->event_count; event++) {
        if (reads == LEHR_TIME_AND_ROOM) {
            tables->pair_rows[event] = 0;
        } else {
            tables->rows[lehr_time_variable(event) + (reads == LEHR_ROOM_ONLY)] = 0;
        }
    }
}

/* Rules whose rows do not fit leave the tables, and their judges are asked during the search. */
static void fill_tables(filling *work, lehr_reads reads) {
    rule_index *rules = &work->tables->rules[reads];
    const int32_t used = work->pool->used;
    bool fits = reads != LEHR_TIME_AND_ROOM || placement_pairs_are_few(work->context, rules);
    for (int32_t event = 0; fits && event < work->tables->event_count; event++) {
        fits = !rule_index_has(rules, event) || fill_event(work, reads, event);
    }
    if (!fits) {
        row_pool_truncate(work->pool, used);
        zero_rows(work->tables, reads);
        rules->rules.count = 0;
    }
}

static bool suits_tables(const rule_basis *basis) {
    const placement_rule *source = (const placement_rule *)basis;
    return source->survey.complete && placement_is_summed(source);
}

/* Gives the tables the finest scale at which nothing overflows. */
static lehr_status choose_scale(lehr_context *context, placement_tables *tables, rule_list rules) {
    double max_cost = 0;
    for (int32_t i = 0; i < rules.count; i++) {
        const placement_rule *source = placement_rule_at(rules, i);
        max_cost += placement_factor(source) * (double)source->survey.max_sum;
    }
    int cost_bits = 0;
    int event_bits = 0;
    (void)frexp(max_cost, &cost_bits);
    (void)frexp(tables->event_count, &event_bits);
    const int bits = TOTAL_BITS - event_bits < COST_BITS ? TOTAL_BITS - event_bits : COST_BITS;
    tables->scale = ldexp(1, bits - cost_bits);
    for (int reads = 0; reads < READS_COUNT; reads++) {
        const rule_list alike = tables->rules[reads].rules;
        double *factors = LEHR_NEW(context, double, alike.count);
        if (!factors) {
            return LEHR_NO_MEMORY;
        }
        for (int32_t i = 0; i < alike.count; i++) {
            factors[i] = placement_factor(placement_rule_at(alike, i)) * tables->scale;
        }
        tables->factors[reads] = factors;
    }
    return LEHR_OK;
}

static lehr_status fill_guide(filling *work, int32_t margin, lehr_placement_guide *guide) {
    const placement_tables *tables = work->tables;
    float *costs = LEHR_NEW(work->context, float, work->pool->used + margin);
    const float **time_costs = LEHR_NEW(work->context, const float *, tables->event_count);
    const float **room_costs = LEHR_NEW(work->context, const float *, tables->event_count);
    if (!costs || !time_costs || !room_costs) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; i < work->pool->used; i++) {
        costs[i] = (float)((double)(work->pool->cells[i] >> VIOLATION_BITS) / tables->scale);
    }
    for (int32_t event = 0; event < tables->event_count; event++) {
        time_costs[event] = costs + 1 + tables->rows[lehr_time_variable(event)];
        room_costs[event] = costs + 1 + tables->rows[lehr_room_variable(event)];
    }
    guide->time_costs = time_costs;
    guide->room_costs = room_costs;
    return LEHR_OK;
}

placement_tables *placement_tabulate(lehr_context *context, rule_list rules,
                                     lehr_placement_guide *guide) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const int32_t margin = timetable->time_count + timetable->room_count + 2;
    placement_tables *tables = LEHR_NEW(context, placement_tables, 1);
    row_pool *pool = row_pool_new(context, margin);
    int64_t *scratch = LEHR_NEW(context, int64_t, 2 * (size_t)margin);
    rules = rule_list_where(context, rules, suits_tables);
    if (!tables || !pool || !scratch || !rules.at) {
        return NULL;
    }
    *tables =
        (placement_tables){.cells = pool->cells + 1,
                           .rows = LEHR_NEW(context, int32_t, 2 * (size_t)timetable->event_count),
                           .pair_rows = LEHR_NEW(context, int32_t, timetable->event_count),
                           .event_count = timetable->event_count};
    if (!tables->rows || !tables->pair_rows ||
        placement_index_rules(context, rules, tables->rules) != LEHR_OK ||
        choose_scale(context, tables, rules) != LEHR_OK) {
        return NULL;
    }
    filling work = {context, tables, pool, scratch + 1, scratch + margin + 1};
    fill_tables(&work, LEHR_TIME_ONLY);
    fill_tables(&work, LEHR_ROOM_ONLY);
    if (guide && fill_guide(&work, margin, guide) != LEHR_OK) {
        return NULL;
    }
    fill_tables(&work, LEHR_TIME_AND_ROOM);
    return tables;
}

bool placement_tables_hold(const placement_tables *tables, const placement_rule *source) {
    return suits_tables(&source->basis) && tables->rules[source->reads].rules.count > 0;
}

bool placement_tables_allow(const placement_tables *tables, int32_t event, lehr_value time,
                            lehr_value room) {
    return (pair_cell(tables, event, time, room) & VIOLATION_MASK) == 0;
}

lehr_status placement_fold(lehr_context *context, placement_tables *tables, rule_list rules) {
    rule_list held = {LEHR_NEW(context, rule_basis *, rules.count), 0};
    if (!held.at) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; i < rules.count; i++) {
        if (placement_tables_hold(tables, placement_rule_at(rules, i))) {
            held.at[held.count++] = rules.at[i];
        }
    }
    const bool has_pairs = tables->rules[LEHR_TIME_AND_ROOM].rules.count > 0;
    const lehr_scorer scorer = {.size = sizeof scorer,
                                .scale = tables->scale,
                                .evaluate = evaluate,
                                .delta = has_pairs ? delta_with_pairs : delta};
    return rule_list_fold(context, held, &scorer, tables);
}
