#include "dates.h"

#include <time.h>

enum { DAY, MONTH, YEAR, PART_COUNT };
enum { DAY_SECONDS = 86400, DATE_OF_1970 = 25567 /* 1 January 1900 was a Monday */ };

typedef struct written_date {
    int32_t numbers[PART_COUNT], widths[PART_COUNT]; /* as they stand */
    const int32_t *meanings;
    char separator;
} written_date;

static const char *scan_parts(const char *text, date_order order, written_date *found) {
    static const int32_t MEANINGS[][PART_COUNT] = {[ORDER_UNKNOWN] = {DAY, MONTH, YEAR},
                                                   [DAY_FIRST] = {DAY, MONTH, YEAR},
                                                   [MONTH_FIRST] = {MONTH, DAY, YEAR},
                                                   [YEAR_FIRST] = {YEAR, MONTH, DAY}};
    for (int32_t i = 0; i < PART_COUNT; i++) {
        const char *rest = scan_digits(text, 9999, &found->numbers[i]);
        if (i == 0 && rest && *rest && strchr("/-.", *rest)) {
            found->separator = *rest;
        }
        if (!rest || (i < 2 && (!*rest || *rest != found->separator))) {
            return NULL;
        }
        found->widths[i] = (int32_t)(rest - text);
        text = rest + (i < 2);
    }
    found->meanings = MEANINGS[found->widths[0] == 4 ? YEAR_FIRST : order];
    return text;
}

const char *scan_date(const char *text, date_order order, int32_t *date) {
    written_date found = {0};
    const char *rest = scan_parts(text, order, &found);
    if (!rest) {
        return NULL;
    }
    int32_t parts[PART_COUNT] = {0};
    for (int32_t i = 0; i < PART_COUNT; i++) {
        parts[found.meanings[i]] = found.numbers[i];
    }
    const int32_t year = parts[YEAR] < 100 ? 2000 + parts[YEAR] : parts[YEAR];
    struct tm day = {.tm_year = year - 1900, .tm_mon = parts[MONTH] - 1, .tm_mday = parts[DAY]};
    *date = (int32_t)(timegm(&day) / DAY_SECONDS) + DATE_OF_1970;
    /* timegm makes a day in March of 30 February. */
    return *date >= 0 && day.tm_mday == parts[DAY] && day.tm_mon == parts[MONTH] - 1 ? rest : NULL;
}

const char *date_respell(loading *load, const char *old, date_order order, bool pads,
                         int32_t date) {
    written_date found = {0};
    const char *rest = scan_parts(old, order, &found);
    const time_t seconds = (time_t)(date - DATE_OF_1970) * DAY_SECONDS;
    struct tm day;
    if (!rest || !gmtime_r(&seconds, &day)) {
        return old;
    }
    const int32_t parts[PART_COUNT] = {day.tm_mday, day.tm_mon + 1, day.tm_year + 1900};
    lehr_phrase text = {{0}};
    for (int32_t i = 0; i < PART_COUNT; i++) {
        const bool is_year = found.meanings[i] == YEAR;
        const int32_t number = parts[found.meanings[i]];
        lehr_phrase_add(&text, "%.*s%0*d", i > 0, &found.separator, is_year || pads ? 2 : 1,
                        is_year && found.widths[i] < 4 ? number % 100 : number);
    }
    return loading_format(load, "%s%s", text.text, rest);
}
