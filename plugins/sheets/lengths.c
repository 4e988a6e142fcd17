#include "lengths.h"

enum { HOUR_MINUTES = 60, HUNDREDTHS = 100 };

/* With up to two decimals, after a point or a comma. */
static const char *scan_hundredths(const char *text, int64_t *hundredths) {
    int32_t whole = 0;
    text = scan_digits(text, DAY_MINUTES, &whole);
    *hundredths = (int64_t)whole * HUNDREDTHS;
    if (text && (*text == '.' || *text == ',') && is_digit(text[1])) {
        text++;
        for (int64_t place = HUNDREDTHS / 10; place > 0 && is_digit(*text); place /= 10) {
            *hundredths += place * (*text++ - '0');
        }
    }
    return text;
}

/* `minutes` becomes the unit's, or 0 if no unit follows. */
static const char *scan_unit(const char *text, int32_t period_minutes, int32_t *minutes) {
    text = skip_spaces(text);
    const size_t length = *text == '\'' ? 1 : count_letters(text);
    *minutes = is_among(text, length, "min mins minute minutes m ' menit") ? 1
               : is_among(text, length, "h hr hrs hour hours jam")         ? HOUR_MINUTES
               : is_among(text, length, "period periods")                  ? period_minutes
                                                                           : 0;
    return *minutes ? skip_spaces(text + length + (text[length] == '.')) : text;
}

static const char *scan_length(const char *text, int32_t period_minutes, int32_t *minutes,
                               bool *has_unit) {
    int64_t hundredths = 0;
    int32_t unit = 0;
    text = scan_hundredths(skip_spaces(text), &hundredths);
    if (!text) {
        return NULL;
    }
    text = scan_unit(text, period_minutes, &unit);
    *has_unit = unit > 0;
    const bool is_whole = hundredths % HUNDREDTHS == 0;
    hundredths *= *has_unit ? unit : period_minutes;
    if (unit == HOUR_MINUTES && is_whole && is_digit(*text)) {
        int32_t more = 0;
        text = scan_digits(text, HOUR_MINUTES - 1, &more);
        text = text ? scan_unit(text, 0, &unit) : NULL;
        text = unit <= 1 ? text : NULL;
        hundredths += (int64_t)more * HUNDREDTHS;
    }
    *minutes = (int32_t)(hundredths / HUNDREDTHS);
    const bool fits = hundredths % HUNDREDTHS == 0 && *minutes > 0 && *minutes <= DAY_MINUTES;
    return fits && (*has_unit || is_whole) ? text : NULL;
}

/* All have a unit or none has, for "2 + 1 h" may be three hours or not. */
int32_t parse_lengths(const char *text, int32_t period_minutes, int32_t *minutes, int32_t most) {
    int32_t with_unit = 0;
    for (int32_t count = 1; count <= most; count++) {
        bool has_unit = false;
        text = scan_length(text, period_minutes, &minutes[count - 1], &has_unit);
        with_unit += has_unit;
        if (!text || *text != '+') {
            return text && !*text && (with_unit == 0 || with_unit == count) ? count : 0;
        }
        text++;
    }
    return 0;
}
