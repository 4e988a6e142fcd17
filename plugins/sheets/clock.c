#include "clock.h"

enum { NOON = 12 * 60, DATE_SERIAL_DIGITS = 5, LATEST_BARE_END = 8 * 60 };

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
    if (at == text &&
        (!at[1] || at[1] == '-' || (at[1] == ' ' && !is_digit(at[2]) && at[2] != 'm'))) {
        *half = *at;
        return at + 1;
    }
    const char *m = at[1] == '.' ? skip_spaces(at + 2) : at + 1;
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
    const char *unit = skip_spaces(text);
    const size_t letters = count_letters(unit);
    if (is_among(unit, letters, "hs hrs horas heures uhr wib wita wit") ||
        (letters == 1 && *text == 'h')) {
        text = unit + letters + (unit[letters] == '.');
    }
    text = scan_half_of_day(text, half);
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

const char *scan_range_word(const char *text) {
    const char *rest = scan_dash(text);
    const char *word = skip_spaces(text);
    const size_t length = *word == '~' ? 1 : strcspn(word, " 0123456789");
    if (!rest && is_among(word, length,
                          "~ a à às as al au até ate bis hasta hingga sampai s/d s.d. "
                          "through thru till until")) {
        return skip_spaces(word + length);
    }
    return rest;
}

/* "2" and "2:30" may be on a clock of twelve hours; "02:30" and "2h30" are not. */
static bool is_bare_hour(const char *text, char half) {
    return !half && *text != '0' && count_digits(text) != 4 && text[count_digits(text)] != 'h';
}

const char *scan_clock_window(const char *text, window *found) {
    char start_half = '\0';
    char end_half = '\0';
    const char *second = scan_clock_and_half(text, &found->start, &start_half);
    second = second ? scan_range_word(second) : NULL;
    const char *rest = second ? scan_clock_and_half(second, &found->end, &end_half) : NULL;
    if (!rest) {
        return NULL;
    }
    const bool has_bare_end = is_bare_hour(second, end_half);
    if (!start_half && end_half == 'p' && found->start + NOON < found->end) {
        found->start += NOON;
    }
    const bool means_noon =
        end_half == 'a' && found->end < 60 && found->start < NOON && found->start > found->end;
    const bool passes_noon =
        has_bare_end && found->end < found->start &&
        (start_half == 'p' || (found->start < NOON + 60 && found->end < LATEST_BARE_END));
    found->end += means_noon || passes_noon ? NOON : 0;
    found->end = found->end == 0 ? DAY_MINUTES : found->end;
    found->may_be_afternoon = is_bare_hour(text, start_half) && has_bare_end && found->end < NOON;
    return found->start < found->end ? rest : NULL;
}

const char *scan_clock_range(const char *text, int32_t *start, int32_t *end) {
    window found = {0};
    const char *rest = scan_clock_window(text, &found);
    *start = found.start;
    *end = found.end;
    return rest;
}

void window_prefer_afternoon(window *span) {
    if (span->may_be_afternoon && span->start < EARLIEST_BARE_START) {
        span->start += NOON;
        span->end += NOON;
        span->may_be_afternoon = false;
    }
}

void window_fill_in(window *span) {
    span->weekdays = span->weekdays ? span->weekdays : ALL_WEEKDAYS;
    if (span->start < 0) {
        span->start = 0;
        span->end = DAY_MINUTES;
    }
}

bool parse_time_range(const char *text, int32_t *start, int32_t *end) {
    window found = {0};
    const char *rest = scan_clock_window(text, &found);
    window_prefer_afternoon(&found);
    *start = found.start;
    *end = found.end;
    return rest && !*rest;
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
