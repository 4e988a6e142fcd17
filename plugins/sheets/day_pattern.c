#include "day_pattern.h"

enum { SUNDAY = 6 };

/* Longer forms come first, so that "th" is Thursday and "su" is Sunday. */
static const struct {
    char letters[4];
    int32_t weekday;
} SHORT_DAYS[] = {{"mon", 0}, {"tue", 1}, {"wed", 2}, {"thu", 3}, {"fri", 4}, {"sat", 5},
                  {"sun", 6}, {"mo", 0},  {"tu", 1},  {"we", 2},  {"th", 3},  {"fr", 4},
                  {"sa", 5},  {"su", 6},  {"m", 0},   {"t", 1},   {"w", 2},   {"r", 3},
                  {"h", 3},   {"f", 4},   {"s", 5},   {"u", 6}};

static const char *scan_day(const char *text, int32_t *weekday) {
    const char *rest = scan_weekday(text, weekday);
    for (size_t i = 0; !rest && i < sizeof SHORT_DAYS / sizeof *SHORT_DAYS; i++) {
        if (lehr_name_starts(text, SHORT_DAYS[i].letters)) {
            *weekday = SHORT_DAYS[i].weekday;
            rest = text + strlen(SHORT_DAYS[i].letters);
        }
    }
    return rest;
}

/* Days that touch must be in their order, or words such as "must" would be patterns. */
bool parse_day_pattern(const char *text, uint32_t *weekdays) {
    *weekdays = 0;
    int32_t touching = -1;
    while (*text) {
        int32_t first = 0;
        text = scan_day(text, &first);
        int32_t last = first;
        const char *second = text ? scan_dash(text) : NULL;
        text = second ? scan_day(second, &last) : text;
        if (!text || first <= touching || (*weekdays & weekday_range(first, last))) {
            return false;
        }
        const bool starts_week = last == SUNDAY && !*weekdays;
        *weekdays |= weekday_range(first, last);
        const size_t between = strspn(text, " /,;&+");
        touching = between > 0 || starts_week ? -1 : last;
        text += between;
        text += is_among(text, count_letters(text), "and dan") && text[3] == ' ' ? 4 : 0;
    }
    return *weekdays != 0;
}
