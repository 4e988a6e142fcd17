#include "week.h"

#include "options.h"
#include "plugins/sheets/day_language.h"
#include "read/warnings.h"

#include <stdlib.h>

static const lehr_setting *option(const loading *load, int32_t which) {
    return &load->context->options[which];
}

/* A list as the host gives it, but split at semicolons too. */
typedef struct item_list {
    const char **at;
    int32_t count;
} item_list;

static item_list items_of(loading *load, int32_t which) {
    item_list items = {0};
    for (int32_t i = 0; i < option(load, which)->item_count; i++) {
        char *rest = loading_copy_text(load, option(load, which)->items[i]);
        for (const char *item = NULL; (item = text_next_item(&rest, ";"));) {
            const char **added = APPEND(load, items.at, items.count);
            if (!added) {
                return (item_list){0};
            }
            *added = item;
        }
    }
    return items;
}

static bool read_language(loading *load, week *teaching) {
    const char *language = option(load, OPTION_LANGUAGE)->text;
    teaching->has_language = language[0] != '\0';
    teaching->names = day_names_open(load, language);
    if (!teaching->names) {
        return FAIL_OPTION(load, OPTION_LANGUAGE,
                           "'%s' is not a language such as pt, pt-BR or Portuguese", language);
    }
    const item_list words = items_of(load, OPTION_DAY_WORDS);
    day_names *usual = words.count ? day_names_open(load, language) : NULL;
    for (int32_t i = 0; usual && i < words.count; i++) {
        if (!day_names_define(load, teaching->names, usual, words.at[i])) {
            return FAIL_OPTION(load, OPTION_DAY_WORDS,
                               "'%s' is not a word of its own and its day, such as: A Tuesday",
                               words.at[i]);
        }
    }
    return loading_ok(load);
}

/* A range starts at its first day, which may be Sunday. */
static int32_t first_weekday(const week *teaching, const char *text, uint32_t weekdays) {
    for (int32_t spelling = 0; spelling < DAY_SPELLING_COUNT; spelling++) {
        int32_t weekday = 0;
        if (scan_day(teaching->names, (day_spelling)spelling, text, &weekday) &&
            ((weekdays >> weekday) & 1U)) {
            return weekday;
        }
    }
    return 0;
}

static lehr_day day_of(const week *teaching, int32_t weekday) {
    return (lehr_day){day_names_shown(teaching->names, weekday), weekday};
}

static bool read_days(loading *load, week *teaching) {
    const item_list days = items_of(load, OPTION_DAYS);
    uint32_t taken = 0;
    int32_t count = 0;
    for (int32_t i = 0; i < days.count; i++) {
        const char *text = text_fold(load, days.at[i]);
        uint32_t named = 0;
        if (!parse_days(teaching->names, text, &named)) {
            return FAIL_OPTION(load, OPTION_DAYS, "'%s' is not a day or a range such as Mon-Fri%s",
                               days.at[i], week_language_hint(teaching));
        }
        if (named & taken) {
            return FAIL_OPTION(load, OPTION_DAYS, "%s is named twice",
                               day_of(teaching, lehr_lowest_bit(named & taken)).name);
        }
        taken |= named;
        const int32_t first = first_weekday(teaching, text, named);
        for (int32_t day = first; day < first + WEEKDAYS; day++) {
            if ((named >> (day % WEEKDAYS)) & 1U) {
                teaching->days[count++] = day_of(teaching, day % WEEKDAYS);
            }
        }
    }
    teaching->teaching_days = teaching->listed_days = count;
    for (int32_t weekday = 0; weekday < WEEKDAYS; weekday++) {
        if (!((taken >> weekday) & 1U)) {
            teaching->days[count++] = day_of(teaching, weekday);
        }
    }
    const char *other = day_names_take_other_language(teaching->names);
    if (other && warning_is_new(load, "days in another language", "", 1)) {
        warning_say(load, "%s: [plugin:campus] days: read as %s; set `language = %s` to confirm",
                    option(load, OPTION_DAYS)->origin, week_weekdays_text(teaching, taken).text,
                    other);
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
    const item_list starts = items_of(load, OPTION_STARTS);
    for (int32_t i = 0; i < starts.count; i++) {
        if (!gather_starts(load, starts.at[i], teaching->period_minutes)) {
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

static void warn_if_two_shifts(loading *load, const shift *read) {
    for (const char *at = strchr(read->key, ' '); at; at = strchr(at + 1, ' ')) {
        window span = {0};
        const char *rest = scan_clock_window(at + 1, &span);
        if (rest && *rest && warning_is_new(load, "shifts in one item", read->key, 1)) {
            warning_say(load,
                        "%s: [plugin:campus] shifts: '%s' is read as the name of one shift; put a "
                        "comma between two",
                        option(load, OPTION_SHIFTS)->origin, text_excerpt(read->name).text);
        }
    }
}

/* The name is all that stands before the range. */
static bool read_shift(loading *load, const char *item, shift *read) {
    for (const char *space = strchr(item, ' '); space; space = strchr(space + 1, ' ')) {
        const char *rest = scan_clock_range(text_fold(load, space), &read->start, &read->end);
        if (rest && !*rest) {
            read->name = text_clean(load, item, (size_t)(space - item));
            read->key = text_fold(load, read->name);
            warn_if_two_shifts(load, read);
            return loading_ok(load);
        }
    }
    return FAIL_OPTION(load, OPTION_SHIFTS, "'%s' is not like: evening 17:00-21:00", item);
}

static bool read_shifts(loading *load, week *teaching) {
    const item_list shifts = items_of(load, OPTION_SHIFTS);
    teaching->shifts = NEW(load, shift, shifts.count);
    for (int32_t i = 0; loading_ok(load) && i < shifts.count; i++) {
        teaching->shift_count += read_shift(load, shifts.at[i], &teaching->shifts[i]);
    }
    return loading_ok(load) && (teaching->shift_count > 0 ||
                                FAIL_OPTION(load, OPTION_SHIFTS, "needs at least one shift"));
}

static bool read_default_shift(loading *load, week *teaching) {
    const char *name = option(load, OPTION_DEFAULT_SHIFT)->text;
    teaching->default_shift =
        week_shift_named(load, teaching, name[0] ? name : teaching->shifts[0].name);
    return teaching->default_shift || lehr_same_name(name, "any") ||
           FAIL_OPTION(load, OPTION_DEFAULT_SHIFT, "'%s' is neither `any` nor one of the `shifts`",
                       name);
}

static bool read_pauses(loading *load, week *teaching) {
    const item_list pauses = items_of(load, OPTION_PAUSES);
    lehr_time *times = NEW(load, lehr_time, pauses.count);
    teaching->pauses = (lehr_times){times, pauses.count};
    for (int32_t i = 0; times && i < pauses.count; i++) {
        window pause;
        if (!parse_window(teaching->names, text_fold(load, pauses.at[i]), &pause) ||
            pause.start < 0 || pause.end - pause.start == DAY_MINUTES) {
            return FAIL_OPTION(load, OPTION_PAUSES,
                               "'%s' is not like 11:40-12:30 or Friday 12:00-13:00", pauses.at[i]);
        }
        window_fill_in(&pause);
        week_prefer_afternoon(teaching, &pause);
        times[i] = week_window(teaching, pause);
    }
    day_names_take_other_language(teaching->names);
    return loading_ok(load);
}

bool week_read(loading *load, week *teaching) {
    teaching->period_minutes = (int32_t)option(load, OPTION_PERIOD_MINUTES)->integer;
    teaching->week_count = 1;
    return read_language(load, teaching) && read_days(load, teaching) &&
           read_starts(load, teaching) && read_latest_end(load, teaching) &&
           read_shifts(load, teaching) && read_default_shift(load, teaching) &&
           read_pauses(load, teaching);
}

void week_prefer_afternoon(const week *teaching, window *span) {
    if (span->may_be_afternoon && span->end <= teaching->starts.at[0]) {
        window_prefer_afternoon(span);
    }
}

lehr_phrase week_weekdays_text(const week *teaching, uint32_t weekdays) {
    if (weekdays == ALL_WEEKDAYS) {
        return (lehr_phrase){"every day"};
    }
    lehr_phrase phrase = {{0}};
    for (int32_t day = 0; day < WEEKDAYS; day++) {
        if ((weekdays >> teaching->days[day].weekday) & 1U) {
            lehr_phrase_add(&phrase, "%s%s", phrase.text[0] ? "/" : "", teaching->days[day].name);
        }
    }
    return phrase;
}

const char *week_language_hint(const week *teaching) {
    return teaching->has_language
               ? "; your own words for days go under `day_words` in [plugin:campus]"
               : "; for days in another language, set `language` in [plugin:campus]";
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
