#include "core/scoring/blame.h"

LEHR_PRINTF(4, 5)
static void note_items(lehr_report *report, lehr_indices items, const char *subject,
                       const char *format, ...) {
    (void)subject;
    (void)format;
    blame_list *list = (blame_list *)report;
    for (int32_t i = 0; i < items.count && list->count < list->capacity; i++) {
        if (item_check(list->run, list->reporting, items.at[i])) {
            list->items[list->count++] = items.at[i];
        }
    }
}

lehr_status blame_open(blame_list *list, thread_state *own) {
    const int64_t wanted = 8 * (int64_t)own->run->problem.item_count + 1024;
    const int32_t capacity = wanted < INT32_MAX ? (int32_t)wanted : INT32_MAX;
    *list =
        (blame_list){.seen = {.size = sizeof(lehr_report), .add = note_items, .items_only = true},
                     .run = own->run,
                     .items = ARENA_NEW(&own->memory, int32_t, capacity),
                     .capacity = capacity};
    return list->items ? LEHR_OK : fault_no_memory(own->run->environment.error);
}

static bool is_wanted(const blame_list *list, const term *answer) {
    return answer->now.violations > 0 && answer->live.source->hard != list->is_soft;
}

static void gather_from(blame_list *list, const search_totals *totals, lehr_indices constraints,
                        const lehr_value *values) {
    for (int32_t i = 0; i < constraints.count; i++) {
        const tracked_constraint *entry = &totals->constraints[constraints.at[i]];
        if (is_wanted(list, entry->answer)) {
            list->reporting = entry->live.source->part;
            scorer_evaluate(&entry->live, values, &list->seen);
        }
    }
}

static void gather(blame_list *list, const search_totals *totals, const lehr_value *values) {
    list->count = 0;
    gather_from(list, totals, totals->unfolded_or_few, values);
    for (int32_t i = 0; i < list->run->folds.count; i++) {
        if (list->run->folds.at[i].members.count > LARGE_FOLD &&
            is_wanted(list, &totals->terms[i])) {
            gather_from(list, totals, search_totals_violated_members(totals, i, values), values);
        }
    }
    list->is_current = true;
}

static int32_t write_items(blame_list *list, const search_totals *totals, const lehr_value *values,
                           bool soft, int32_t *items, int32_t capacity) {
    if (!list->is_current || list->is_soft != soft) {
        list->is_soft = soft;
        gather(list, totals, values);
    }
    const int32_t written = capacity < 0 ? 0 : capacity < list->count ? capacity : list->count;
    for (int32_t i = 0; i < written; i++) {
        items[i] = list->items[written == list->count ? i : (int64_t)i * list->count / written];
    }
    return written;
}

int32_t blame_write(blame_list *list, const search_totals *totals, const lehr_value *values,
                    int32_t *items, int32_t capacity) {
    return write_items(list, totals, values, false, items, capacity);
}

int32_t blame_write_soft(blame_list *list, const search_totals *totals, const lehr_value *values,
                         int32_t *items, int32_t capacity) {
    return write_items(list, totals, values, true, items, capacity);
}
