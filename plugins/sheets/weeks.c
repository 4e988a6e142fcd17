#include "weeks.h"

#include <time.h>

enum { MONTHS = 12, SERIAL_DIGITS = 5, SERIAL_OF_1970 = 25569, DAY_SECONDS = 86400 };

#define ODD_WEEKS UINT64_C(0x5555555555555555)

static uint64_t range_of(int32_t first, int32_t last) {
    return first_weeks(last) & ~first_weeks(first - 1);
}

static const char *scan_week(const char *text, int32_t *week) {
    text = scan_digits(text, LEHR_MAX_WEEKS, week);
    if (text && text[0] == '.' && text[1] == '0' && !is_digit(text[2])) {
        text += 2;
    }
    return text && *week > 0 ? text : NULL;
}

static const char *scan_range(const char *text, week_set *found) {
    int32_t first = 0;
    text = scan_week(text, &first);
    int32_t last = first;
    const char *second = text ? scan_dash(text) : NULL;
    text = second ? scan_week(second, &last) : text;
    if (!text || last < first) {
        return NULL;
    }
    found->weeks |= range_of(first, last);
    found->last_named = last > found->last_named ? last : found->last_named;
    return text;
}

/* Only one word may choose among the weeks: "odd/even" could mean either, or both. */
static const char *scan_word(const char *text, uint64_t *chosen) {
    const size_t length = count_letters(text);
    if (is_among(text, length, "week weeks wk wks w and only")) {
        return text + length;
    }
    const uint64_t weeks = is_among(text, length, "odd ganjil")         ? ODD_WEEKS
                           : is_among(text, length, "even genap")       ? ~ODD_WEEKS
                           : is_among(text, length, "all every weekly") ? UINT64_MAX
                                                                        : 0;
    if (!weeks || *chosen) {
        return NULL;
    }
    *chosen = weeks;
    return text + length;
}

bool parse_weeks(const char *text, week_set *found) {
    *found = (week_set){0};
    uint64_t chosen = 0;
    bool has_list = false;
    while (*text) {
        text = is_digit(*text) ? scan_range(text, found) : scan_word(text, &chosen);
        if (!text) {
            return false;
        }
        const size_t between = strspn(text, " ,;&()");
        has_list |= strcspn(text, ",;&") < between;
        text += between;
    }
    /* Likewise "odd, 2" could add week 2 to the odd ones, or choose the odd ones of a list. */
    if (chosen && found->weeks && has_list) {
        return false;
    }
    found->weeks = !chosen ? found->weeks : found->weeks ? found->weeks & chosen : chosen;
    return found->weeks != 0;
}

static const char *scan_month(const char *text, int32_t *month) {
    static const char NAMES[] = "janfebmaraprmayjunjulaugsepoctnovdec";
    for (ptrdiff_t i = 0; i < MONTHS; i++) {
        if (strncmp(text, NAMES + 3 * i, 3) == 0) {
            *month = (int32_t)i + 1;
            return text + count_letters(text);
        }
    }
    return NULL;
}

/* The day and the month, in either order. A year has four digits, or comes third. */
static bool parse_date(const char *text, int32_t parts[2]) {
    int32_t count = 0;
    bool is_date = false;
    while (*text) {
        int32_t number = 0;
        const char *rest =
            is_digit(*text) ? scan_digits(text, 9999, &number) : scan_month(text, &number);
        if (!rest) {
            return false;
        }
        const bool is_year = count == 2 || number > 999;
        is_date |= is_year || !is_digit(*text);
        if (!is_year) {
            parts[count++] = number;
        }
        text = rest + strspn(rest, "-/. ");
    }
    return is_date && count == 2;
}

static bool parse_serial(const char *text, int32_t parts[2]) {
    int32_t serial = 0;
    const char *rest = scan_digits(text, 99999, &serial);
    const time_t seconds = (time_t)(serial - SERIAL_OF_1970) * DAY_SECONDS;
    struct tm date;
    if (!rest || *rest || rest - text != SERIAL_DIGITS || !gmtime_r(&seconds, &date)) {
        return false;
    }
    parts[0] = date.tm_mon + 1;
    parts[1] = date.tm_mday;
    return true;
}

bool parse_weeks_from_date(const char *text, week_set *found) {
    int32_t parts[2] = {0};
    if (!parse_serial(text, parts) && !parse_date(text, parts)) {
        return false;
    }
    const int32_t first = parts[0] < parts[1] ? parts[0] : parts[1];
    const int32_t last = parts[0] + parts[1] - first;
    if (first < 1 || first > MONTHS || last > LEHR_MAX_WEEKS) {
        return false;
    }
    *found = (week_set){range_of(first, last), last};
    return true;
}
