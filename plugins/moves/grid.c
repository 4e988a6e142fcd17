#include "grid.h"

#include <stdlib.h>
#include <string.h>

#define GRID "moves.grid"

typedef int (*time_order)(const void *, const void *, void *);

static int by_start(const void *a, const void *b, void *times) {
    const int32_t first = ((const lehr_time *)times)[*(const int32_t *)a].start;
    const int32_t second = ((const lehr_time *)times)[*(const int32_t *)b].start;
    return (first > second) - (first < second);
}

static int by_pattern(const void *a, const void *b, void *times) {
    const lehr_time *first = &((const lehr_time *)times)[*(const int32_t *)a];
    const lehr_time *second = &((const lehr_time *)times)[*(const int32_t *)b];
    if (first->days != second->days) {
        return first->days > second->days ? 1 : -1;
    }
    return (first->weeks > second->weeks) - (first->weeks < second->weeks);
}

/* Numbers the times so that equal ones get one number, and returns how many numbers it used. */
static int32_t rank_times(const lehr_timetable *timetable, time_order compare, int32_t *order,
                          int32_t *ranks) {
    void *times = (void *)timetable->times;
    for (int32_t time = 0; time < timetable->time_count; time++) {
        order[time] = time;
    }
    qsort_r(order, (size_t)timetable->time_count, sizeof *order, compare, times);
    int32_t count = 0;
    for (int32_t i = 0; i < timetable->time_count; i++) {
        count += i == 0 || compare(&order[i - 1], &order[i], times) != 0;
        ranks[order[i]] = count - 1;
    }
    return count;
}

const grid *grid_of(lehr_context *context) {
    const grid *known = context->host->find(context, GRID);
    if (known) {
        return known;
    }
    const lehr_timetable *timetable = lehr_timetable_of(context);
    grid *week = LEHR_NEW(context, grid, 1);
    grid_point *points = LEHR_NEW(context, grid_point, timetable->time_count);
    int32_t *order = LEHR_NEW(context, int32_t, timetable->time_count);
    int32_t *rows = LEHR_NEW(context, int32_t, timetable->time_count);
    int32_t *columns = LEHR_NEW(context, int32_t, timetable->time_count);
    if (!week || !points || !order || !rows || !columns) {
        return NULL;
    }
    week->columns = rank_times(timetable, by_start, order, columns);
    const size_t cells =
        (size_t)rank_times(timetable, by_pattern, order, rows) * (size_t)week->columns;
    lehr_value *first = LEHR_NEW(context, lehr_value, cells);
    if (!first) {
        return NULL;
    }
    memset(first, 0xff, cells * sizeof *first);
    for (int32_t time = timetable->time_count - 1; time >= 0; time--) {
        lehr_value *head =
            &first[(size_t)rows[time] * (size_t)week->columns + (size_t)columns[time]];
        points[time] = (grid_point){rows[time], columns[time], *head};
        *head = time;
    }
    week->points = points;
    week->first = first;
    return context->host->publish(context, GRID, week) == LEHR_OK ? week : NULL;
}
