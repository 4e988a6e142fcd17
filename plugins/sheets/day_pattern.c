#include "day_pattern.h"

enum { SUNDAY = 6, MOST_TRIES = 8 };

typedef struct day_list {
    day_names *days;
    day_spelling spelling;
    const char *end;
    bool is_in_window; /* where a day may be repeated, and brackets may stand */
} day_list;

static bool starts_with_day(const day_list *list, const char *text, size_t length) {
    int32_t weekday = 0;
    return scan_day(list->days, DAYS_IN_LANGUAGE, text, &weekday) == text + length;
}

/* An office's letter for a day, such as "a", wins over the word that is spelt the same. */
static const char *skip_between(const day_list *list, const char *text) {
    for (;;) {
        text += strspn(text, list->is_in_window ? " /,;&+:()@" : " /,;&+");
        const size_t length = strcspn(text, " ");
        if (text >= list->end || text[length] != ' ' ||
            !is_among(text, length, "and dan y e et und from de das du von dari pukul jam at") ||
            starts_with_day(list, text, length)) {
            return text;
        }
        text += length;
    }
}

static const char *scan_day_or_range(const day_list *list, const char *text, int32_t *first,
                                     int32_t *last) {
    text = scan_day(list->days, list->spelling, text, first);
    *last = *first;
    const char *word = text ? skip_spaces(text) : NULL;
    const char *second = word && word < list->end && (word > text || strchr("-~", *word)) &&
                                 !starts_with_day(list, word, strcspn(word, " "))
                             ? scan_range_word(word)
                             : NULL;
    return second ? scan_day(list->days, list->spelling, second, last) : text;
}

/* Days that touch must be in their order, or words such as "must" would be patterns. */
static bool read_spelt(const day_list *list, const char *text, uint32_t *weekdays) {
    *weekdays = 0;
    int32_t touching = -1;
    while (text < list->end) {
        int32_t first = 0;
        int32_t last = 0;
        const char *rest = scan_day_or_range(list, text, &first, &last);
        if (!rest || rest > list->end || first <= touching ||
            (!list->is_in_window && (*weekdays & weekday_range(first, last)))) {
            return false;
        }
        const bool starts_week = last == SUNDAY && !*weekdays;
        *weekdays |= weekday_range(first, last);
        text = skip_between(list, rest);
        touching = text > rest || rest[-1] == '.' || starts_week ? -1 : last;
    }
    return true;
}

/* There may be no day at all. */
static bool read_list(day_list list, const char *text, uint32_t *weekdays) {
    text = skip_between(&list, text);
    for (int32_t spelling = 0; spelling < DAY_SPELLING_COUNT; spelling++) {
        list.spelling = (day_spelling)spelling;
        if ((text >= list.end || day_spelling_fits(list.days, list.spelling, text, list.end)) &&
            read_spelt(&list, text, weekdays)) {
            return true;
        }
    }
    return false;
}

bool parse_days(day_names *days, const char *text, uint32_t *weekdays) {
    return read_list((day_list){.days = days, .end = text + strlen(text)}, text, weekdays) &&
           *weekdays != 0;
}

/* A day's name may have a digit too, so each number is tried as the start of the range. */
bool parse_window(day_names *days, const char *text, window *found) {
    const day_list all = {.days = days, .end = text + strlen(text), .is_in_window = true};
    const char *number = strpbrk(text, "0123456789");
    *found = (window){.start = -1, .end = -1};
    if (number == text && read_list(all, text, &found->weekdays)) {
        return true;
    }
    for (int32_t tries = 0; number && tries < MOST_TRIES; tries++) {
        day_list before = all;
        before.end = number;
        uint32_t later = 0;
        const char *rest = scan_clock_window(number, found);
        if (rest && read_list(before, text, &found->weekdays) && read_list(all, rest, &later)) {
            found->weekdays |= later;
            return true;
        }
        number = strpbrk(number + strspn(number, "0123456789:"), "0123456789");
    }
    *found = (window){.start = -1, .end = -1};
    return read_list(all, text, &found->weekdays) && found->weekdays != 0;
}

bool parse_days_and_times(day_names *days, const char *text, window *found) {
    const bool is_read = parse_window(days, text, found);
    window_prefer_afternoon(found);
    return is_read;
}
