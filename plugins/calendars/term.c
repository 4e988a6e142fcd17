#include "term.h"

#include "zone.h"

#include <lehr/timetable.h>

#include <string.h>
#include <time.h>

enum { EPOCH_DATE = 3, DAY_SECONDS = 24 * 60 * 60, LONGEST_TERM = 731, LAST_YEAR = 2500 };

icaltimetype clock_time(date day, int32_t minutes) {
    const time_t seconds = (time_t)(day - EPOCH_DATE) * DAY_SECONDS + (time_t)minutes * 60;
    struct tm parts = {0};
    (void)gmtime_r(&seconds, &parts);
    return (icaltimetype){.year = parts.tm_year + 1900,
                          .month = parts.tm_mon + 1,
                          .day = parts.tm_mday,
                          .hour = parts.tm_hour,
                          .minute = parts.tm_min};
}

/* Reads YYYY-MM-DD and the spaces around it. Gives what follows, or NULL. */
static const char *read_date(const char *text, date *day) {
    struct tm parts = {0};
    const char *rest = strptime(text, " %Y-%m-%d ", &parts);
    const int day_of_month = parts.tm_mday;
    if (!rest || parts.tm_year <= 70 || parts.tm_year + 1900 > LAST_YEAR) {
        return NULL;
    }
    *day = (date)(timegm(&parts) / DAY_SECONDS) + EPOCH_DATE;
    return parts.tm_mday == day_of_month ? rest : NULL; /* timegm makes 30 February a March day */
}

static lehr_status read_bound(lehr_context *context, const lehr_setting *setting, const char *key,
                              date *day) {
    const char *rest = read_date(setting->text, day);
    if (rest && !*rest) {
        return LEHR_OK;
    }
    return context->host->fail(context, LEHR_BAD_SETTINGS,
                               "%s: %s: '%s' is not a date; write it like 2027-02-01",
                               setting->origin, key, setting->text);
}

static lehr_status read_bounds(lehr_context *context, term *dates) {
    const lehr_setting *start = &context->options[TERM_START];
    const lehr_setting *end = &context->options[TERM_END];
    if (read_bound(context, start, "term_start", &dates->first) != LEHR_OK ||
        read_bound(context, end, "term_end", &dates->last) != LEHR_OK) {
        return LEHR_BAD_SETTINGS;
    }
    if (dates->last < dates->first || dates->last - dates->first > LONGEST_TERM) {
        return context->host->fail(
            context, LEHR_BAD_SETTINGS, "%s: term_end %s is %s term_start %s", end->origin,
            end->text, dates->last < dates->first ? "before" : "over two years after", start->text);
    }
    return LEHR_OK;
}

static bool read_range(const char *text, date *first, date *last) {
    const char *rest = read_date(text, first);
    if (rest && strncmp(rest, "..", 2) == 0) {
        rest = read_date(rest + 2, last);
    } else {
        *last = *first;
    }
    return rest && !*rest && *first <= *last;
}

static lehr_status read_holidays(lehr_context *context, const term *dates, bool *is_holiday) {
    const lehr_setting *setting = &context->options[TERM_HOLIDAYS];
    for (int32_t i = 0; i < setting->item_count; i++) {
        date first = 0;
        date last = 0;
        if (!read_range(setting->items[i], &first, &last)) {
            return context->host->fail(context, LEHR_BAD_SETTINGS,
                                       "%s: holidays: '%s' is neither a date like 2027-03-26 nor a "
                                       "range like 2027-03-29..2027-04-02",
                                       setting->origin, setting->items[i]);
        }
        if (last < dates->first || first > dates->last) {
            context->host->log(context, LEHR_LOG_WARN, "%s: the holiday %s is outside the term",
                               setting->origin, setting->items[i]);
        }
        for (date day = dates->first; day <= dates->last; day++) {
            is_holiday[day - dates->first] |= day >= first && day <= last;
        }
    }
    return LEHR_OK;
}

/* A week starts on the timetable's first day, and the first week is the first with a day of the
 * timetable. Gives the number of weeks. */
static int32_t number_weeks(const lehr_timetable *timetable, const term *dates,
                            const bool *is_holiday, bool count_breaks, int32_t *week_of) {
    uint32_t weekdays = 0;
    for (int32_t day = 0; day < timetable->day_count; day++) {
        weekdays |= 1U << timetable->days[day].weekday;
    }
    int32_t count = 0;
    bool is_counted = false;
    for (date day = dates->first; day <= dates->last; day++) {
        const bool is_listed = (weekdays >> (day % 7)) & 1U;
        const bool is_taught = is_listed && !is_holiday[day - dates->first];
        is_counted = is_counted && day % 7 != timetable->days[0].weekday;
        if (!is_counted && (count_breaks ? is_listed : is_taught)) {
            is_counted = true;
            count++;
        }
        week_of[day - dates->first] = is_taught ? count - 1 : NO_WEEK;
    }
    return count;
}

static void compare_weeks(lehr_context *context, int32_t in_dates, int32_t in_timetable) {
    if (in_timetable == 1 || in_dates == in_timetable) {
        return;
    }
    const bool are_fewer = in_dates < in_timetable;
    context->host->log(
        context, LEHR_LOG_WARN,
        "%s: the term's dates hold %d week%s, but the timetable has %d; %s week %d",
        context->options[TERM_END].origin, in_dates, in_dates == 1 ? "" : "s", in_timetable,
        are_fewer ? "the calendars lack the classes after" : "the calendars are empty after",
        are_fewer ? in_dates : in_timetable);
}

static lehr_status read_weeks(lehr_context *context, term *dates) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    bool *is_holiday = LEHR_NEW(context, bool, dates->last - dates->first + 1);
    int32_t *week_of = LEHR_NEW(context, int32_t, dates->last - dates->first + 1);
    const lehr_status status =
        is_holiday && week_of ? read_holidays(context, dates, is_holiday) : LEHR_NO_MEMORY;
    if (status == LEHR_OK) {
        const bool count_breaks = context->options[TERM_COUNT_BREAKS].flag;
        dates->week_of = week_of;
        compare_weeks(context, number_weeks(timetable, dates, is_holiday, count_breaks, week_of),
                      timetable->week_count);
    }
    return status;
}

static lehr_status read_zone(lehr_context *context, term *dates) {
    const lehr_setting *setting = &context->options[TERM_ZONE];
    dates->zone_name = setting->text;
    dates->zone = zone_find(setting->text);
    if (dates->zone) {
        return LEHR_OK;
    }
    return context->host->fail(context, LEHR_BAD_SETTINGS,
                               "%s: time_zone: '%s' is not in this system's time zone database; "
                               "the nearest name is %s",
                               setting->origin, setting->text,
                               zone_nearest(context, setting->text));
}

lehr_status term_read(lehr_context *context, term **result) {
    static const char *const required[] = {
        [TERM_START] = "term_start", [TERM_END] = "term_end", [TERM_ZONE] = "time_zone"};
    const lehr_setting *options = context->options;
    const lehr_setting *given = &options[options[TERM_START].text[0] ? TERM_START : TERM_END];
    *result = NULL;
    if (!given->text[0]) {
        return LEHR_OK;
    }
    for (int32_t i = TERM_START; i <= TERM_ZONE; i++) {
        if (!options[i].text[0]) {
            return context->host->fail(context, LEHR_BAD_SETTINGS,
                                       "%s: calendars need term_start, term_end and time_zone, "
                                       "but %s is not set",
                                       given->origin, required[i]);
        }
    }
    *result = LEHR_NEW(context, term, 1);
    lehr_status status = *result ? read_bounds(context, *result) : LEHR_NO_MEMORY;
    if (status == LEHR_OK) {
        status = read_weeks(context, *result);
    }
    return status == LEHR_OK ? read_zone(context, *result) : status;
}
