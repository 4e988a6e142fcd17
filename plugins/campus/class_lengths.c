/* Reads how often and for how long a class meets: its `periods`, `meetings` and `pattern`. */
#include "campus.h"
#include "plugins/sheets/lengths.h"

/* "2+1" and "90 min", but not the numbers "+2" and "2e0". */
static bool is_more_than_a_number(const char *text) {
    const char *rest = text + strspn(text, "0123456789., ");
    return is_digit(text[0]) && *rest && !(*rest == 'e' && strchr("+-0123456789", rest[1]));
}

/* Leaves the lengths in `minutes`, and gives their number, or 0 on failure. */
static int32_t read_periods(const week *teaching, class_row *class, int32_t *minutes) {
    const record *entry = class->entry;
    loading *load = entry->table->load;
    const char *text = text_fold(load, entry->fields[CLASS_PERIODS]);
    class->has_own_lengths = is_more_than_a_number(text);
    const char *hours = strpbrk(text, ".,") ? loading_format(load, "%s h", text) : "";
    if (!class->has_own_lengths && parse_lengths(hours, 1, minutes, 1) && minutes[0] % 60 != 0) {
        return REFUSE(
            entry, CLASS_PERIODS,
            loading_format(load, "is not a whole number of periods; for hours, write '%s'", hours));
    }
    if (!class->has_own_lengths) {
        int32_t periods = 0;
        const bool is_read = field_count(entry, CLASS_PERIODS, 1, MAX_PERIODS, &periods);
        minutes[0] = periods * teaching->period_minutes;
        return is_read;
    }
    const int32_t count = parse_lengths(text, teaching->period_minutes, minutes, MAX_MEETINGS);
    if (count == 0) {
        record_refuse(entry, CLASS_PERIODS,
                      "is not a whole number of periods, or lengths within a day such as 2+1, "
                      "90 min or 1.5 h");
    }
    return count;
}

static bool all_have_minutes(pattern_list patterns) {
    for (int32_t i = 0; i < patterns.count; i++) {
        if (patterns.at[i].minutes == 0) {
            return false;
        }
    }
    return patterns.count > 0;
}

/* An office may well write both MWF and 3 meetings. */
static bool read_pattern(campus *university, const class_row *class, pattern_list *patterns) {
    const record *entry = class->entry;
    loading *load = entry->table->load;
    if (!pattern_field(university, entry, patterns)) {
        return false;
    }
    if (strchr(entry->fields[CLASS_PERIODS] + (entry->fields[CLASS_PERIODS][0] == '+'), '+')) {
        return REFUSE(entry, CLASS_PATTERN,
                      "meets equally long on all its days, but `periods` has several lengths");
    }
    for (int32_t i = 0; class->meetings > 1 && i < patterns->count; i++) {
        const int32_t days = lehr_bit_count(patterns->at[i].days);
        if (days != class->meetings) {
            return REFUSE(entry, CLASS_PATTERN,
                          loading_format(load, "may meet on %d %s a week, but `meetings` is %d",
                                         days, days == 1 ? "day" : "days", class->meetings));
        }
    }
    return true;
}

bool class_lengths_read(campus *university, class_row *class) {
    const record *entry = class->entry;
    loading *load = entry->table->load;
    class->meetings = 1;
    if (!field_count(entry, CLASS_MEETINGS, 1, MAX_MEETINGS, &class->meetings)) {
        return false;
    }
    pattern_list patterns = {0};
    if (!says_nothing(entry->fields[CLASS_PATTERN]) &&
        TOLERATE(entry, CLASS_PATTERN, read_pattern(university, class, &patterns))) {
        class->when.patterns = patterns;
        class->meetings = 1;
    }
    const bool needs_length = !all_have_minutes(class->when.patterns);
    int32_t lengths[MAX_MEETINGS] = {0};
    const int32_t count = needs_length || !says_nothing(entry->fields[CLASS_PERIODS])
                              ? read_periods(&university->week, class, lengths)
                              : 1;
    if (count > 1 && class->meetings > 1 && class->meetings != count) {
        return REFUSE(entry, CLASS_MEETINGS,
                      loading_format(load, "disagrees with the %d lengths in `periods`", count));
    }
    class->meetings = count > 1 ? count : class->meetings;
    int32_t *minutes = NEW(load, int32_t, class->meetings);
    for (int32_t i = 0; minutes && needs_length && i < class->meetings; i++) {
        minutes[i] = lengths[count > 1 ? i : 0];
    }
    class->minutes = minutes;
    return loading_ok(load);
}
