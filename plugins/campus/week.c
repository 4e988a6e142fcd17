#include "week.h"

#include "options.h"

#include <stdlib.h>

static const lehr_setting *option(const loading *load, int32_t which) {
    return &load->context->options[which];
}

static bool read_days(loading *load, week *teaching) {
    const lehr_setting *days = option(load, OPTION_DAYS);
    uint32_t taken = 0;
    int32_t count = 0;
    for (int32_t i = 0; i < days->item_count; i++) {
        int32_t first = 0;
        int32_t last = 0;
        const char *rest = scan_weekdays(text_fold(load, days->items[i]), &first, &last);
        if (!rest || *rest) {
            return FAIL_OPTION(load, OPTION_DAYS, "'%s' is not a day or a range such as Mon-Fri",
                               days->items[i]);
        }
        for (int32_t day = first; day <= last + (last < first ? WEEKDAYS : 0); day++) {
            const int32_t weekday = day % WEEKDAYS;
            if ((taken >> weekday) & 1U) {
                return FAIL_OPTION(load, OPTION_DAYS, "%s is named twice", weekday_name(weekday));
            }
            taken |= 1U << weekday;
            teaching->days[count++] = (lehr_day){weekday_name(weekday), weekday};
        }
    }
    teaching->teaching_days = teaching->listed_days = count;
    for (int32_t weekday = 0; weekday < WEEKDAYS; weekday++) {
        if (!((taken >> weekday) & 1U)) {
            teaching->days[count++] = (lehr_day){weekday_name(weekday), weekday};
        }
    }
    return taken || FAIL_OPTION(load, OPTION_DAYS, "needs at least one day");
}

static bool gather_starts(loading *load, const char *item, int32_t period_minutes) {
    const char *text = text_fold(load, item);
    int32_t first = 0;
    int32_t last = 0;
    long step = period_minutes;
    const char *rest = scan_clock_range(text, &first, &last);
    if (!rest) {
        rest = scan_clock(text, &first);
        last = first;
    } else if (rest[strspn(rest, " ")] == '/') {
        char *end = NULL;
        step = strtol(strchr(rest, '/') + 1, &end, 10);
        rest = end;
    }
    if (!rest || *rest || step < 1 || step > DAY_MINUTES || first == DAY_MINUTES) {
        return FAIL_OPTION(load, OPTION_STARTS,
                           "'%s' is not like 08:00, 08:00-16:00 or 08:00-16:00/30", item);
    }
    for (int32_t start = first; start <= last && start < DAY_MINUTES; start += (int32_t)step) {
        gather(load, start);
    }
    return loading_ok(load);
}

static bool read_starts(loading *load, week *teaching) {
    const lehr_setting *starts = option(load, OPTION_STARTS);
    for (int32_t i = 0; i < starts->item_count; i++) {
        if (!gather_starts(load, starts->items[i], teaching->period_minutes)) {
            return false;
        }
    }
    return gather_finish(load, &teaching->starts) &&
           (teaching->starts.count > 0 ||
            FAIL_OPTION(load, OPTION_STARTS, "needs at least one time"));
}

static bool read_latest_end(loading *load, week *teaching) {
    const char *text = option(load, OPTION_LATEST_END)->text;
    const char *rest = scan_clock(text_fold(load, text), &teaching->latest_end);
    if (!rest || *rest || teaching->latest_end <= teaching->starts.at[0]) {
        return FAIL_OPTION(load, OPTION_LATEST_END,
                           "'%s' is not a time after the first start, %s, and up to 24:00", text,
                           lehr_clock_text(teaching->starts.at[0]).text);
    }
    return true;
}

/* The name is all that stands before the range. */
static bool read_shift(loading *load, const char *item, shift *read) {
    for (const char *space = strchr(item, ' '); space; space = strchr(space + 1, ' ')) {
        const char *rest = scan_clock_range(text_fold(load, space), &read->start, &read->end);
        if (rest && !*rest) {
            read->name = text_clean(load, item, (size_t)(space - item));
            read->key = text_fold(load, read->name);
            return loading_ok(load);
        }
    }
    return FAIL_OPTION(load, OPTION_SHIFTS, "'%s' is not like: evening 17:00-21:00", item);
}

static bool read_shifts(loading *load, week *teaching) {
    const lehr_setting *shifts = option(load, OPTION_SHIFTS);
    teaching->shifts = NEW(load, shift, shifts->item_count);
    for (int32_t i = 0; loading_ok(load) && i < shifts->item_count; i++) {
        teaching->shift_count += read_shift(load, shifts->items[i], &teaching->shifts[i]);
    }
    return loading_ok(load) && (teaching->shift_count > 0 ||
                                FAIL_OPTION(load, OPTION_SHIFTS, "needs at least one shift"));
}

static bool read_pauses(loading *load, week *teaching) {
    const lehr_setting *pauses = option(load, OPTION_PAUSES);
    lehr_time *times = NEW(load, lehr_time, pauses->item_count);
    teaching->pauses = (lehr_times){times, pauses->item_count};
    for (int32_t i = 0; times && i < pauses->item_count; i++) {
        window pause;
        if (!parse_window(text_fold(load, pauses->items[i]), &pause) ||
            pause.end - pause.start == DAY_MINUTES) {
            return FAIL_OPTION(load, OPTION_PAUSES,
                               "'%s' is not like 11:40-12:30 or Friday 12:00-13:00",
                               pauses->items[i]);
        }
        times[i] = week_window(teaching, pause);
    }
    return loading_ok(load);
}

bool week_read(loading *load, week *teaching) {
    teaching->period_minutes = (int32_t)option(load, OPTION_PERIOD_MINUTES)->integer;
    teaching->week_count = 1;
    return read_days(load, teaching) && read_starts(load, teaching) &&
           read_latest_end(load, teaching) && read_shifts(load, teaching) &&
           read_pauses(load, teaching);
}

uint32_t week_days_of(const week *teaching, uint32_t weekdays) {
    uint32_t days = 0;
    for (int32_t day = 0; day < WEEKDAYS; day++) {
        days |= ((weekdays >> teaching->days[day].weekday) & 1U) << day;
    }
    return days;
}

lehr_time week_window(const week *teaching, window span) {
    return (lehr_time){.weeks = first_weeks(teaching->week_count),
                       .days = week_days_of(teaching, span.weekdays),
                       .start = span.start,
                       .end = span.end};
}

void week_list_days(week *teaching, uint32_t days) {
    while (days >> teaching->listed_days) {
        teaching->listed_days++;
    }
}

const shift *week_shift_named(loading *load, const week *teaching, const char *name) {
    const char *key = text_fold(load, name);
    const char *english = strcmp(key, "pagi") == 0   ? "day"
                          : strcmp(key, "sore") == 0 ? "evening"
                                                     : key;
    const shift *found = NULL;
    for (int32_t i = 0; i < teaching->shift_count; i++) {
        if (strcmp(teaching->shifts[i].key, key) == 0) {
            return &teaching->shifts[i];
        }
        found = strcmp(teaching->shifts[i].key, english) == 0 ? &teaching->shifts[i] : found;
    }
    return found;
}
