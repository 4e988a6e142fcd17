#include "values.h"

#include "../bounds.h"
#include "../flat/dates.h"
#include "plugins/sheets/answers.h"
#include "plugins/sheets/lengths.h"
#include "plugins/sheets/weeks.h"

enum { MAX_CODE_LENGTH = 16, MAX_ORDINAL = 14, MAX_WEEKLY_MEETINGS = 5, MAX_DAY_SAMPLES = 60 };

bool values_add(loading *load, column_values *values, const char *cell) {
    if (is_placeholder(cell)) {
        return true;
    }
    int32_t *index = names_slot(load, &values->index, cell);
    if (!index) {
        return false;
    }
    distinct_value *value = *index < 0 ? APPEND(load, values->distinct, values->distinct_count)
                                       : &values->distinct[*index];
    if (!value) {
        return false;
    }
    *index = (int32_t)(value - values->distinct);
    value->text = cell;
    value->rows++;
    values->filled++;
    values->bytes += (int64_t)strlen(cell);
    return true;
}

static bool is_date(const char *text) {
    int32_t date = 0;
    const char *rest = scan_date(text, DAY_FIRST, &date);
    rest = rest ? rest : scan_date(text, MONTH_FIRST, &date);
    return rest && (!*rest || *rest == ' ' || *rest == 't');
}

/* Has "9:30", "9.30", "9h30", "9am" or "0700-0859" in it, unlike the room 101 or the weeks 1-7. */
static bool has_clock_marks(const char *text) {
    for (const char *at = text; *at; at++) {
        const char *next = skip_spaces(at + 1);
        const size_t digits = strspn(at, "0123456789");
        if (digits > 0 &&
            ((at[1] == ':' && is_digit(at[2])) || at[1] == 'h' || strncmp(next, "am", 2) == 0 ||
             strncmp(next, "pm", 2) == 0 || (digits == 4 && scan_dash(at + 4)) ||
             (at[1] == '.' && strspn(at + 2, "0123456789") == 2 && scan_dash(at + 4)))) {
            return true;
        }
    }
    return false;
}

static bool are_windows(loading *load, day_names *days, const char *cell) {
    char *rest = loading_copy_text(load, cell);
    window found;
    for (const char *item = NULL; (item = text_next_item(&rest, "," MEETING_SEPARATORS));) {
        if (!parse_window(days, text_fold(load, item), &found)) {
            return false;
        }
    }
    return true;
}

/* A cell with several meetings is judged by its first. */
static void find_time_kinds(loading *load, day_names *days, const char *cell, bool *is) {
    char *rest = loading_copy_text(load, cell);
    const char *first = text_next_item(&rest, MEETING_SEPARATORS);
    const char *text = text_fold(load, first ? first : "");
    window found = {0};
    int32_t minute = 0;
    is[VALUE_DATE] = is_date(text);
    if (is[VALUE_DATE]) {
        return;
    }
    is[VALUE_DAYS] =
        text[strspn(text, "0123456789 .,-")] && parse_days(days, text, &found.weekdays);
    is[VALUE_RANGE] = parse_days_and_times(days, text, &found) && found.start >= 0;
    is[VALUE_DAYS_AND_RANGE] = is[VALUE_RANGE] && found.weekdays;
    is[VALUE_CLOCK] = parse_clock_cell(text, (lehr_indices){0}, &minute) != CLOCK_UNREADABLE;
    is[VALUE_PLAIN_TIME] = (is[VALUE_CLOCK] || is[VALUE_RANGE]) && has_clock_marks(text);
}

static void find_kinds(loading *load, day_names *days, const char *cell, bool *is) {
    const char *text = text_fold(load, cell);
    const size_t length = strlen(text);
    int32_t number = 0;
    int32_t minutes[MAX_MEETINGS];
    week_set weeks;
    bool flag = false;
    const char *rest = scan_digits(text, MAX_PEOPLE, &number);
    const bool has_letters = text[strspn(text, "0123456789 .,-/:")] != '\0';
    find_time_kinds(load, days, cell, is);
    is[VALUE_ANY] = true;
    is[VALUE_FLAG] = parse_flag(text, &flag);
    is[VALUE_TEXT] = !is[VALUE_DATE] && !is[VALUE_PLAIN_TIME] && !(is[VALUE_FLAG] && length > 1);
    is[VALUE_WORDS] = is[VALUE_TEXT] && has_letters;
    is[VALUE_CODE] = is[VALUE_WORDS] && length <= MAX_CODE_LENGTH && strpbrk(text, "0123456789") &&
                     count_letters(text) <= 5;
    is[VALUE_COUNT] = rest && (!*rest || is_among(rest, strlen(rest), ".0 .00 ,0 ,00"));
    is[VALUE_ORDINAL] =
        (rest && number <= MAX_ORDINAL && (!*rest || is_among(rest, strlen(rest), "o a ."))) ||
        is_among(text, length, "i ii iii iv v vi vii viii ix x");
    is[VALUE_MEETINGS] = is[VALUE_COUNT] && number >= 1 && number <= MAX_WEEKLY_MEETINGS;
    is[VALUE_LENGTH] = is[VALUE_COUNT] ? number > 0 && number <= DAY_MINUTES
                                       : parse_lengths(text, 1, minutes, MAX_MEETINGS) > 0;
    is[VALUE_SHIFT] = is_among(text, length, "day evening pagi sore");
    is[VALUE_WEEKS] = strstr(text, " or ") || parse_weeks(text, &weeks);
    is[VALUE_WINDOWS] = says_nothing(text) || are_windows(load, days, cell);
}

static bool find_day_language(loading *load, column_values *values) {
    const char *cells[MAX_DAY_SAMPLES];
    int32_t count = 0;
    for (int32_t i = 0; i < values->distinct_count && count < MAX_DAY_SAMPLES; i++) {
        char *rest = loading_copy_text(load, values->distinct[i].text);
        cells[count] = text_next_item(&rest, MEETING_SEPARATORS);
        count += cells[count] && strlen(cells[count]) <= MAX_CODE_BYTES;
    }
    if (count == 0 || !guess_day_language(load, cells, count, &values->days) ||
        values->days.read == 0) {
        return loading_ok(load);
    }
    day_names *own = day_names_open(load, values->days.language);
    char *rest =
        own && values->days.day_words ? loading_copy_text(load, values->days.day_words) : NULL;
    for (const char *item = NULL; (item = text_next_item(&rest, ","));) {
        day_names_define(load, own, values->day_names, item);
    }
    values->day_names = own ? own : values->day_names;
    return loading_ok(load);
}

bool values_examine(loading *load, column_values *values, int32_t most, day_names *usual,
                    bool may_be_days) {
    values->day_names = usual;
    if (may_be_days && !find_day_language(load, values)) {
        return false;
    }
    for (int32_t i = 0; i < values->distinct_count && i < most && loading_ok(load); i++) {
        const distinct_value *value = &values->distinct[i];
        bool is[VALUE_KIND_COUNT] = {false};
        if (strlen(value->text) <= MAX_CODE_BYTES) {
            find_kinds(load, values->day_names, value->text, is);
        } else {
            is[VALUE_ANY] = true;
        }
        values->examined += value->rows;
        for (int32_t kind = 0; kind < VALUE_KIND_COUNT; kind++) {
            values->of_kind[kind] += is[kind] ? value->rows : 0;
        }
    }
    return loading_ok(load);
}

int32_t values_overlap(loading *load, const column_values *values, const column_values *others) {
    int64_t shared = 0;
    for (int32_t i = 0; i < values->distinct_count; i++) {
        const char *text = values->distinct[i].text;
        if (names_find(&others->index, text) < 0) {
            text = text_clean(load, text, strcspn(text, "," MEETING_SEPARATORS));
        }
        shared += names_find(&others->index, text) >= 0 ? values->distinct[i].rows : 0;
    }
    return values->filled ? (int32_t)(100 * shared / values->filled) : 0;
}

int32_t values_largest(const column_values *values) {
    int32_t largest = 0;
    for (int32_t i = 0; i < values->distinct_count; i++) {
        int32_t number = 0;
        scan_digits(values->distinct[i].text, MAX_PEOPLE, &number);
        largest = number > largest ? number : largest;
    }
    return largest;
}
