/* Adds up placement rules in tables, so that a move costs the same however many there are. */
#include "placement.h"
#include "row_pool.h"

#include <math.h>

/* A cell holds a weighted cost above the number of violations. */
enum { VIOLATION_BITS = 20, COST_BITS = 42, TOTAL_BITS = 61 };
#define VIOLATION_MASK ((INT64_C(1) << VIOLATION_BITS) - 1)

typedef struct term {
    const placement_rule *source;
    double factor; /* from the rule's tally to the fold's */
} term;

/* A row is known by where its value 0 would be: value v is at cells[row + v]. Row 0 is all zeros.
 */
typedef struct fold {
    const int64_t *cells; /* the pool's, but for the first: that is for value -1 of row 0 */
    int32_t *rows;        /* per variable */
    int32_t *pair_rows;   /* per event: a row over its times, of rows over its rooms */
    int32_t event_count;
    term *terms;
    int32_t term_count;
} fold;

typedef struct filling {
    lehr_context *context;
    fold *tables;
    row_pool *pool;
    int64_t *row, *row_of_rows; /* being made; from value -1 */
} filling;

static int64_t cell_of(const term *part, lehr_tally tally) {
    return llround((double)tally.sum * part->factor) * (VIOLATION_MASK + 1) + tally.violations;
}

LEHR_INLINE void add_change(lehr_tally *change, int64_t from, int64_t to) {
    change->sum += (to >> VIOLATION_BITS) - (from >> VIOLATION_BITS);
    change->violations += (int32_t)((to & VIOLATION_MASK) - (from & VIOLATION_MASK));
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    (void)report;
    const fold *tables = self;
    lehr_tally total = {0};
    for (const term *part = tables->terms; part < tables->terms + tables->term_count; part++) {
        lehr_rule rule = part->source->basis.blank;
        for (int32_t event = 0; event < tables->event_count; event++) {
            add_change(&total, 0,
                       cell_of(part, placement_judge_in(part->source, &rule, values, event)));
        }
    }
    return total;
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const fold *tables = self;
    lehr_tally change = {0};
    for (const lehr_change *at = move->changes; at < move->changes + move->count; at++) {
        if (at->variable < 2 * tables->event_count) {
            const int32_t row = tables->rows[at->variable];
            add_change(&change, tables->cells[row + at->from], tables->cells[row + at->to]);
        }
    }
    return change;
}

LEHR_INLINE int64_t pair_cell(const fold *tables, int32_t event, lehr_value time, lehr_value room) {
    return tables->cells[tables->cells[tables->pair_rows[event] + time] + room];
}

/* An event that changes both goes to its new time first, and then to its new room. */
static lehr_tally delta_with_pairs(void *self, const lehr_move *move) {
    const fold *tables = self;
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

static void clear(int64_t *cells, lehr_indices values) {
    const size_t length = (size_t)(values.at[values.count - 1] - values.at[0]) + 1;
    memset(cells + values.at[0], 0, length * sizeof *cells);
}

/* A row over times for rules that read only those, else over rooms at the given time. */
static bool fill_row(filling *work, lehr_reads reads, int32_t event, lehr_value time,
                     int32_t *row) {
    const places all = placement_places(work->context->problem->domains, event, reads);
    const lehr_indices values = reads == LEHR_TIME_ONLY ? all.times : all.rooms;
    clear(work->row, values);
    for (int32_t i = 0; i < work->tables->term_count; i++) {
        const term *part = &work->tables->terms[i];
        if (part->source->definition.reads != reads || !part->source->judged[event]) {
            continue;
        }
        lehr_rule rule = part->source->basis.blank;
        for (int32_t v = 0; v < values.count; v++) {
            const lehr_value value = values.at[v];
            const lehr_tally tally = placement_judge(part->source, &rule, event,
                                                     reads == LEHR_TIME_ONLY ? value : time, value);
            work->row[value] += cell_of(part, tally);
        }
    }
    return store(work->pool, work->row, values, row);
}

static bool fill_event(filling *work, lehr_reads reads, int32_t event) {
    fold *tables = work->tables;
    if (reads != LEHR_TIME_AND_ROOM) {
        const int32_t variable =
            reads == LEHR_TIME_ONLY ? lehr_time_variable(event) : lehr_room_variable(event);
        return fill_row(work, reads, event, LEHR_UNASSIGNED, &tables->rows[variable]);
    }
    const lehr_indices times = work->context->problem->domains[lehr_time_variable(event)].values;
    clear(work->row_of_rows, times);
    for (int32_t t = 0; t < times.count; t++) {
        int32_t row = 0;
        if (!fill_row(work, reads, event, times.at[t], &row)) {
            return false;
        }
        work->row_of_rows[times.at[t]] = row;
    }
    return store(work->pool, work->row_of_rows, times, &tables->pair_rows[event]);
}

static bool has_term(const fold *tables, lehr_reads reads, int32_t event) {
    for (int32_t i = 0; i < tables->term_count; i++) {
        const placement_rule *source = tables->terms[i].source;
        if (source->definition.reads == reads && source->judged[event]) {
            return true;
        }
    }
    return false;
}

static void zero_rows(fold *tables, lehr_reads reads) {
    for (int32_t event = 0; event < tables->event_count; event++) {
        if (reads == LEHR_TIME_AND_ROOM) {
            tables->pair_rows[event] = 0;
        } else {
            tables->rows[lehr_time_variable(event) + (reads == LEHR_ROOM_ONLY)] = 0;
        }
    }
}

static void drop_terms(fold *tables, lehr_reads reads) {
    int32_t kept = 0;
    for (int32_t i = 0; i < tables->term_count; i++) {
        if (tables->terms[i].source->definition.reads != reads) {
            tables->terms[kept++] = tables->terms[i];
        }
    }
    tables->term_count = kept;
}

/* Rules whose rows do not fit leave the fold, and their judges are asked during the search. */
static void fill_tables(filling *work, lehr_reads reads) {
    const int32_t used = work->pool->used;
    for (int32_t event = 0; event < work->tables->event_count; event++) {
        if (has_term(work->tables, reads, event) && !fill_event(work, reads, event)) {
            row_pool_truncate(work->pool, used);
            zero_rows(work->tables, reads);
            drop_terms(work->tables, reads);
            return;
        }
    }
}

/* Takes the rules whose penalties add up, and gives the finest scale at which nothing overflows. */
static double choose_terms(fold *tables, placement_rules rules) {
    double max_cost = 0;
    for (int32_t i = 0; i < rules.count; i++) {
        const placement_rule *source = rules.at[i];
        const placement_survey *survey = &source->survey;
        const bool is_steady_mean = source->basis.combine == LEHR_MEAN && !survey->count_varies;
        if (survey->complete && (source->basis.combine == LEHR_SUM || is_steady_mean)) {
            const lehr_context *context = source->basis.context;
            const double factor = (context->hard ? 1 : context->weight) / source->basis.scale /
                                  (is_steady_mean ? (double)survey->count : 1);
            tables->terms[tables->term_count++] = (term){source, factor};
            max_cost += factor * (double)survey->max_sum;
        }
    }
    int cost_bits = 0;
    int event_bits = 0;
    (void)frexp(max_cost, &cost_bits);
    (void)frexp(tables->event_count, &event_bits);
    const int bits = TOTAL_BITS - event_bits < COST_BITS ? TOTAL_BITS - event_bits : COST_BITS;
    const double scale = ldexp(1, bits - cost_bits);
    for (int32_t i = 0; i < tables->term_count; i++) {
        tables->terms[i].factor *= scale;
    }
    return scale;
}

static lehr_status fill_guide(filling *work, double scale, int32_t margin,
                              lehr_placement_guide *guide) {
    const fold *tables = work->tables;
    float *costs = LEHR_NEW(work->context, float, work->pool->used + margin);
    const float **time_costs = LEHR_NEW(work->context, const float *, tables->event_count);
    const float **room_costs = LEHR_NEW(work->context, const float *, tables->event_count);
    if (!costs || !time_costs || !room_costs) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; i < work->pool->used; i++) {
        costs[i] = (float)((double)(work->pool->cells[i] >> VIOLATION_BITS) / scale);
    }
    for (int32_t event = 0; event < tables->event_count; event++) {
        time_costs[event] = costs + 1 + tables->rows[lehr_time_variable(event)];
        room_costs[event] = costs + 1 + tables->rows[lehr_room_variable(event)];
    }
    guide->time_costs = time_costs;
    guide->room_costs = room_costs;
    return LEHR_OK;
}

static lehr_status declare(lehr_context *context, fold *tables, double scale) {
    int32_t *members = LEHR_NEW(context, int32_t, tables->term_count);
    if (!members) {
        return LEHR_NO_MEMORY;
    }
    lehr_scorer scorer = {
        .size = sizeof scorer, .scale = scale, .evaluate = evaluate, .delta = delta};
    for (int32_t i = 0; i < tables->term_count; i++) {
        members[i] = tables->terms[i].source->position;
        if (tables->terms[i].source->definition.reads == LEHR_TIME_AND_ROOM) {
            scorer.delta = delta_with_pairs;
        }
    }
    const lehr_fold declared = {.size = sizeof declared,
                                .members = {members, tables->term_count},
                                .scorer = &scorer,
                                .shared = tables};
    return context->host->fold(context, &declared);
}

lehr_status placement_fold(lehr_context *context, placement_rules rules,
                           lehr_placement_guide *guide) {
    if (rules.count == 0 && !guide) {
        return LEHR_OK;
    }
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const int32_t margin = timetable->time_count + timetable->room_count + 2;
    fold *tables = LEHR_NEW(context, fold, 1);
    row_pool *pool = row_pool_new(context, margin);
    int64_t *scratch = LEHR_NEW(context, int64_t, 2 * (size_t)margin);
    if (!tables || !pool || !scratch) {
        return LEHR_NO_MEMORY;
    }
    *tables = (fold){.cells = pool->cells + 1,
                     .rows = LEHR_NEW(context, int32_t, 2 * (size_t)timetable->event_count),
                     .pair_rows = LEHR_NEW(context, int32_t, timetable->event_count),
                     .event_count = timetable->event_count,
                     .terms = LEHR_NEW(context, term, rules.count)};
    if (!tables->rows || !tables->pair_rows || !tables->terms) {
        return LEHR_NO_MEMORY;
    }
    const double scale = choose_terms(tables, rules);
    filling work = {context, tables, pool, scratch + 1, scratch + margin + 1};
    fill_tables(&work, LEHR_TIME_ONLY);
    fill_tables(&work, LEHR_ROOM_ONLY);
    const lehr_status status = guide ? fill_guide(&work, scale, margin, guide) : LEHR_OK;
    fill_tables(&work, LEHR_TIME_AND_ROOM);
    return status == LEHR_OK ? declare(context, tables, scale) : status;
}
