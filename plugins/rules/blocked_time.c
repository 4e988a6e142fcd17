#include "plugins/formats/weekdays.h"
#include "rules.h"

enum { FROM, UNTIL, DAYS };

enum { ABBREVIATION = 3 };

static bool is_english_for(const lehr_day *day, const char *name) {
    return day->weekday >= 0 && day->weekday < WEEKDAYS && strlen(name) >= ABBREVIATION &&
           lehr_name_starts(weekday_name(day->weekday), name);
}

/* The one day whose name starts so, or -1. Of "Monday 1" and "Monday 2", "Mon" is the first. */
static int32_t day_starting(const lehr_timetable *timetable, const char *name) {
    int32_t found = -1;
    for (int32_t day = timetable->day_count - 1; day >= 0; day--) {
        if (!lehr_name_starts(timetable->days[day].name, name)) {
            continue;
        }
        if (found >= 0 && (strlen(name) > ABBREVIATION ||
                           timetable->days[day].weekday != timetable->days[found].weekday)) {
            return -1;
        }
        found = day;
    }
    return found;
}

/* By its name in the timetable, or the start of that or of its English name; or -1. */
static int32_t day_named(const lehr_timetable *timetable, const char *name) {
    for (int32_t day = 0; day < timetable->day_count; day++) {
        if (lehr_same_name(timetable->days[day].name, name)) {
            return day;
        }
    }
    for (int32_t day = 0; timetable->day_count <= WEEKDAYS && day < timetable->day_count; day++) {
        if (is_english_for(&timetable->days[day], name)) {
            return day;
        }
    }
    return strlen(name) >= ABBREVIATION ? day_starting(timetable, name) : -1;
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
