#include "clock.h"

enum { NOON = 12 * 60, DATE_SERIAL_DIGITS = 5 };

static const char *const INDONESIAN[WEEKDAYS] = {"senin", "selasa", "rabu",  "kamis",
                                                 "jumat", "sabtu",  "minggu"};

static bool is_letter(char letter) {
    return letter >= 'a' && letter <= 'z';
}

const char *scan_weekday(const char *text, int32_t *weekday) {
    char word[sizeof "wednesdays"] = {0};
    size_t length = 0;
    for (; is_letter(*text) || (length > 0 && *text == '\''); text++) {
        if (length == sizeof word - 1) {
            return NULL;
        }
        if (*text != '\'') {
            word[length++] = *text;
        }
    }
    if (length > 4 && strcmp(word + length - 4, "days") == 0) {
        word[--length] = '\0';
    }
    for (int32_t day = 0; length >= 2 && day < WEEKDAYS; day++) {
        if (lehr_name_starts(weekday_name(day), word) || strcmp(word, INDONESIAN[day]) == 0) {
            *weekday = day;
            return text + (*text == '.');
        }
    }
    return NULL;
}

uint32_t weekday_range(int32_t first, int32_t last) {
    uint32_t weekdays = 0;
    for (int32_t day = first; day <= last + (last < first ? WEEKDAYS : 0); day++) {
        weekdays |= 1U << (day % WEEKDAYS);
    }
    return weekdays;
}

const char *scan_weekdays(const char *text, int32_t *first, int32_t *last) {
    const char *rest = scan_weekday(text, first);
    if (!rest) {
        return NULL;
    }
    *last = *first;
    const char *second = scan_dash(rest);
    const char *after_range = second ? scan_weekday(second, last) : NULL;
    return after_range ? after_range : rest;
}

static size_t count_digits(const char *text) {
    return strspn(text, "0123456789");
}

static int32_t number_of(const char *digits, size_t count) {
    int32_t number = 0;
    for (size_t i = 0; i < count; i++) {
        number = number * 10 + (digits[i] - '0');
    }
    return number;
}

/* `half` becomes 'a' or 'p' if one of them follows. */
static const char *scan_half_of_day(const char *text, char *half) {
    const char *at = skip_spaces(text);
    *half = '\0';
    if (*at != 'a' && *at != 'p') {
        return text;
    }
    const char *m = at + 1 + (at[1] == '.');
    if (*m != 'm' || is_letter(m[1])) {
        return text;
    }
    *half = *at;
    return m + 1 + (m[1] == '.');
}

/* Seconds count only to round by: spreadsheets store 07:30 as 07:29:59.999. */
static const char *scan_seconds(const char *text, int32_t *minutes) {
    if ((*text != ':' && *text != '.') || count_digits(text + 1) != 2) {
        return text;
    }
    *minutes += text[1] >= '3';
    text += 3;
    return *text == '.' || *text == ',' ? text + 1 + count_digits(text + 1) : text;
}

static const char *scan_clock_and_half(const char *text, int32_t *minutes, char *half) {
    const size_t digits = count_digits(text);
    if (digits < 1 || digits > 4) {
        return NULL;
    }
    const int32_t hour = number_of(text, digits > 2 ? digits - 2 : digits);
    int32_t minute = digits > 2 ? number_of(text + digits - 2, 2) : 0;
    int32_t carry = 0;
    text += digits;
    if (digits <= 2 && *text && strchr(":.,h", *text) && count_digits(text + 1) == 2) {
        minute = number_of(text + 1, 2);
        text = scan_seconds(text + 3, &carry);
    }
    text = scan_half_of_day(text + (*text == 'h' && !is_letter(text[1])), half);
    if (minute > 59 || (*half && (hour < 1 || hour > 12))) {
        return NULL;
    }
    *minutes = (*half ? hour % 12 : hour) * 60 + minute + carry + (*half == 'p' ? NOON : 0);
    return *minutes <= DAY_MINUTES ? text : NULL;
}

const char *scan_clock(const char *text, int32_t *minutes) {
    char half = '\0';
    return scan_clock_and_half(text, minutes, &half);
}

const char *scan_clock_range(const char *text, int32_t *start, int32_t *end) {
    char start_half = '\0';
    char end_half = '\0';
    text = scan_clock_and_half(text, start, &start_half);
    text = text ? scan_dash(text) : NULL;
    text = text ? scan_clock_and_half(text, end, &end_half) : NULL;
    if (!text) {
        return NULL;
    }
    if (!start_half && end_half == 'p' && *start + NOON < *end) {
        *start += NOON;
    }
    *end = *end == 0 ? DAY_MINUTES : *end;
    return *start < *end ? text : NULL;
}

bool parse_window(const char *text, window *found) {
    *found = (window){.end = DAY_MINUTES};
    bool has_range = false;
    while (*text) {
        int32_t first = 0;
        int32_t last = 0;
        if (is_digit(*text) && !has_range) {
            has_range = true;
            text = scan_clock_range(text, &found->start, &found->end);
        } else if (strncmp(text, "and ", 4) == 0 || strncmp(text, "dan ", 4) == 0) {
            text += 4;
        } else {
            text = scan_weekdays(text, &first, &last);
            found->weekdays |= weekday_range(first, last);
        }
        if (!text) {
            return false;
        }
        text += strspn(text, " /&:()");
    }
    if (!found->weekdays && has_range) {
        found->weekdays = ALL_WEEKDAYS;
    }
    return found->weekdays != 0;
}

static int32_t minutes_of_day_fraction(const char *digits, size_t count) {
    double fraction = 0;
    for (size_t i = count; i > 0; i--) {
        fraction = (fraction + (digits[i - 1] - '0')) / 10;
    }
    const double half_minutes = 2 * fraction * DAY_MINUTES;
    return ((int32_t)half_minutes + 1) / 2;
}

static clock_reading choose_by_grid(int32_t hour, int32_t tenths, lehr_indices starts,
                                    int32_t *minutes) {
    const int32_t as_clock = hour * 60 + tenths * 10;
    const int32_t as_hours = hour * 60 + tenths * 6;
    const bool clock_fits = tenths < 6 && lehr_indices_have(starts, as_clock);
    if (hour > 23) {
        return CLOCK_UNREADABLE;
    }
    *minutes = clock_fits ? as_clock : as_hours;
    return tenths == 0 || clock_fits != lehr_indices_have(starts, as_hours) ? CLOCK_READ
                                                                            : CLOCK_AMBIGUOUS;
}

clock_reading parse_clock_cell(const char *text, lehr_indices starts, int32_t *minutes) {
    const size_t whole = count_digits(text);
    const bool has_point = text[whole] == '.' || text[whole] == ',';
    const char *fraction = text + whole + has_point;
    const size_t decimals = count_digits(fraction);
    if (has_point && whole <= 6 && decimals > 0 && !fraction[decimals]) {
        const int32_t units = number_of(text, whole);
        if (units == 0 || whole == DATE_SERIAL_DIGITS) {
            *minutes = minutes_of_day_fraction(fraction, decimals);
            return *minutes < DAY_MINUTES ? CLOCK_READ : CLOCK_UNREADABLE;
        }
        if (decimals == 1) {
            return choose_by_grid(units, fraction[0] - '0', starts, minutes);
        }
    }
    /* A date before the time, as in 1899-12-30t07:30:00, means nothing. */
    const size_t date = strspn(text, "0123456789-/.");
    if (date >= sizeof "1/1/00" - 1 && (text[date] == ' ' || text[date] == 't') &&
        strchr(text + date, ':')) {
        text += date + 1;
    }
    const char *rest = scan_clock(text, minutes);
    return rest && (!*rest || strcmp(rest, "z") == 0) && *minutes < DAY_MINUTES ? CLOCK_READ
                                                                                : CLOCK_UNREADABLE;
}
