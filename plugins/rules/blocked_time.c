#include "plugins/formats/weekdays.h"
#include "rules.h"

enum { FROM, UNTIL, DAYS };

static bool is_name_or_start(const char *known, const char *name) {
    return lehr_same_name(known, name) || (strlen(name) >= 3 && lehr_name_starts(known, name));
}

/* Gives -1 for what is neither a day of the timetable nor the start of one's name, in the
 * timetable's language or in English. */
static int32_t day_named(const lehr_timetable *timetable, const char *name) {
    int32_t by_start = -1;
    for (int32_t day = timetable->day_count - 1; day >= 0; day--) {
        const lehr_day *known = &timetable->days[day];
        if (lehr_same_name(known->name, name)) {
            return day;
        }
        const bool has_weekday = timetable->day_count <= WEEKDAYS && known->weekday >= 0;
        if ((is_name_or_start(known->name, name) && (strlen(name) == 3 || has_weekday)) ||
            (has_weekday && is_name_or_start(weekday_name(known->weekday), name))) {
            by_start = day;
        }
    }
    return by_start;
}

static lehr_status prepare(lehr_context *context, void **data) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const lehr_setting *days = &context->options[DAYS];
    lehr_time *blocked = *data = LEHR_NEW(context, lehr_time, 1);
    if (!blocked) {
        return LEHR_NO_MEMORY;
    }
    *blocked = (lehr_time){.weeks = UINT64_MAX,
                           .days = days->item_count == 0 ? UINT32_MAX : 0,
                           .start = (int32_t)context->options[FROM].integer,
                           .end = (int32_t)context->options[UNTIL].integer};
    for (int32_t i = 0; i < days->item_count; i++) {
        const int32_t day = day_named(timetable, days->items[i]);
        if (day < 0) {
            return context->host->fail(context, LEHR_BAD_SETTINGS,
                                       "%s: '%s' is no day of the week from %s to %s", days->origin,
                                       days->items[i], timetable->days[0].name,
                                       timetable->days[timetable->day_count - 1].name);
        }
        blocked->days |= 1U << day;
    }
    return check_window(context, FROM, UNTIL, 1);
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const lehr_time *blocked = rule->data;
    lehr_charge(rule, lehr_times_overlap(meeting->time, blocked), "%s-%s is kept free on that day",
                lehr_clock_text(blocked->start).text, lehr_clock_text(blocked->end).text);
}

const lehr_constraint blocked_time = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .prepare = prepare, .judge = judge),
    .name = "Blocked Time",
    .help = "No class overlaps a stretch of some days, such as a free afternoon",
    .options = LEHR_OPTIONS({"from", LEHR_CLOCK, "00:00", .help = "When it starts"},
                            {"until", LEHR_CLOCK, "24:00", .help = "When it ends"},
                            {"days", LEHR_ITEMS, .help = "The names of the days; all, if none"}),
    .main_option = "days",
    .flags = HARD,
};
