/* Which members of a fold are violated. A fold may have thousands and few of them violated, so
 * those that were violated lately are asked first, and asking ends once all is accounted for. */
#include "core/scoring/search_totals.h"

#include <stdlib.h>
#include <string.h>

static int compare_positions(const void *left, const void *right) {
    const int32_t a = *(const int32_t *)left;
    const int32_t b = *(const int32_t *)right;
    return (a > b) - (a < b);
}

lehr_indices search_totals_violated_members(const search_totals *totals, int32_t fold,
                                            const lehr_value *values) {
    const lehr_indices members = totals->run->folds.at[fold].members;
    int32_t missing = totals->terms[fold].now.violations;
    if (members.count == 1) {
        return (lehr_indices){members.at, missing > 0};
    }
    int32_t *queue = totals->member_queues[fold];
    int32_t found = 0;
    int32_t passed = 0;
    for (int32_t i = 0; missing > 0 && i < members.count; i++) {
        const int32_t member = queue[i];
        const int32_t count =
            scorer_evaluate(&totals->constraints[member].live, values, NULL).violations;
        if (count > 0) {
            queue[found++] = member;
            missing -= count;
        } else {
            totals->spare_queue[passed++] = member;
        }
    }
    memcpy(queue + found, totals->spare_queue, (size_t)passed * sizeof *queue);
    qsort(queue, (size_t)found, sizeof *queue, compare_positions);
    return (lehr_indices){queue, found};
}
