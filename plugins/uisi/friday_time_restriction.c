#include "uisi.h"

#include <stdlib.h>

enum { STARTS };
enum { DAY_MINUTES = 24 * 60 };

/* "11:40" or "11.40" as minutes from midnight, or -1. */
static long read_clock(const char *text) {
    char *separator = NULL;
    char *end = NULL;
    const long hours = strtol(text, &separator, 10);
    if (separator == text || (*separator != ':' && *separator != '.')) {
        return -1;
    }
    const long minutes = strtol(separator + 1, &end, 10);
    const bool valid =
        hours >= 0 && hours < 24 && minutes >= 0 && minutes < 60 && end == separator + 3 && !*end;
    return valid ? hours * 60 + minutes : -1;
}

/* Marks the minutes at which no class may start. */
static lehr_status prepare(lehr_context *context, void **data) {
    const lehr_setting *starts = &context->options[STARTS];
    bool *barred = *data = LEHR_NEW(context, bool, DAY_MINUTES);
    for (int32_t i = 0; barred && i < starts->item_count; i++) {
        const long minute = read_clock(starts->items[i]);
        if (minute < 0) {
            return context->host->fail(context, LEHR_BAD_SETTINGS,
                                       "%s: '%s' is not a time from 00:00 to 23:59", starts->origin,
                                       starts->items[i]);
        }
        barred[minute] = true;
    }
    return barred ? LEHR_OK : LEHR_NO_MEMORY;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const bool *barred = rule->data;
    if (is_on(rule->timetable, meeting->time, &rule->plugin_options[PRAYER_DAY])) {
        lehr_charge(rule, meeting->start < DAY_MINUTES && barred[meeting->start],
                    "no class starts then on that day");
    }
}

const lehr_constraint friday_time_restriction = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .prepare = prepare, .judge = judge),
    .name = "Friday Time Restriction",
    .help = "No class starts at certain times on Friday",
    .options = LEHR_OPTIONS(
        {"starts", LEHR_ITEMS, "11:00, 11:40, 12:00, 12:30, 13:00", .help = "Those times"}),
    .flags = LEHR_HARD,
    .combine = LEHR_RECIPROCAL,
};
