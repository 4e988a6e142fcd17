#include "core/scoring/collector.h"

#include "core/runtime/text.h"
#include "core/scoring/tally.h"

#include <inttypes.h>
#include <string.h>

static bool append(collector *into, const char *subject, const char *description,
                   lehr_indices items) {
    judgement *found = into->found;
    if ((size_t)found->violation_count == into->capacity) {
        const size_t capacity = 2 * into->capacity + 16;
        lehr_violation *larger = ARENA_NEW(&found->memory, lehr_violation, capacity);
        if (!larger || capacity > INT32_MAX) {
            return false;
        }
        if (into->capacity > 0) {
            memcpy(larger, found->violations, into->capacity * sizeof *larger);
        }
        found->violations = larger;
        into->capacity = capacity;
    }
    found->violations[found->violation_count++] =
        (lehr_violation){into->reporting->name, into->hard, subject, description, items};
    return true;
}

static bool leave_out(collector *into, lehr_indices items) {
    if (!into->is_left_out) {
        into->is_left_out = ARENA_NEW(&into->found->memory, bool, into->run->problem.item_count);
    }
    for (int32_t i = 0; into->is_left_out && i < items.count; i++) {
        into->is_left_out[items.at[i]] = true;
    }
    into->unlisted++;
    return into->is_left_out != NULL;
}

static bool list(collector *into, lehr_indices items, const char *subject,
                 const char *description) {
    arena *memory = &into->found->memory;
    const char *origin = into->reporting->origin;
    if (description && origin) {
        description =
            arena_format(memory, "%s: %s", origin, text_after_origin(description, origin));
    }
    const char *own_subject = subject ? arena_format(memory, "%s", subject) : NULL;
    int32_t *own_items = ARENA_NEW(memory, int32_t, items.count);
    for (int32_t i = 0; own_items && i < items.count; i++) {
        own_items[i] = items.at[i];
    }
    return description && own_items && (own_subject || !subject) &&
           append(into, own_subject, description, (lehr_indices){own_items, items.count});
}

LEHR_PRINTF(4, 5)
static void collect(lehr_report *report, lehr_indices items, const char *subject,
                    const char *format, ...) {
    collector *into = (collector *)report;
    items.count = items.count > 0 ? items.count : 0;
    for (int32_t i = 0; i < items.count; i++) {
        if (!item_check(into->run, into->reporting, items.at[i])) {
            return;
        }
    }
    const int32_t most = into->run->environment.most_listed;
    va_list arguments;
    va_start(arguments, format);
    const bool had_memory =
        most > 0 && into->found->violation_count - into->rule_start >= most
            ? leave_out(into, items)
            : list(into, items, subject, arena_vformat(&into->found->memory, format, arguments));
    va_end(arguments);
    if (!had_memory) {
        fault_no_memory(into->run->environment.error);
    }
}

collector collector_for(runtime *run, judgement *found) {
    return (collector){
        .seen = {.size = sizeof(lehr_report), .add = collect}, .run = run, .found = found};
}

/* The line names the items of all that it stands for, so that exports still mark each of them. */
static bool sum_up_unlisted(collector *into) {
    judgement *found = into->found;
    const int32_t item_count = into->run->problem.item_count;
    int32_t *items = ARENA_NEW(&found->memory, int32_t, item_count);
    omission *noted = ARENA_NEW(&found->memory, omission, 1);
    const char *description = arena_format(
        &found->memory,
        "%" PRId64 " more of this rule %s not listed; see [lehr] max_listed_violations",
        into->unlisted, into->unlisted == 1 ? "is" : "are");
    if (!items || !noted || !description || !into->is_left_out) {
        return false;
    }
    int32_t count = 0;
    for (int32_t item = 0; item < item_count; item++) {
        if (into->is_left_out[item]) {
            items[count++] = item;
        }
    }
    *noted = (omission){found->violation_count, into->unlisted, found->omissions};
    found->omissions = noted;
    return append(into, NULL, description, (lehr_indices){items, count});
}

void collector_end_rule(collector *into) {
    if (into->unlisted > 0 && !sum_up_unlisted(into)) {
        fault_no_memory(into->run->environment.error);
    }
    into->rule_start = into->found->violation_count;
    into->unlisted = 0;
    into->is_left_out = NULL;
}
