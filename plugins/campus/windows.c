/* Reads a cell of time windows, and says how where that is open to doubt. */
#include "fields.h"
#include "options.h"

/* So long after the last start, a class may still be running. */
enum { LONG_CLASS_MINUTES = 180 };

typedef struct window_item {
    window span;
    bool follows_comma; /* and not a semicolon or a line break */
} window_item;

typedef struct window_list {
    loading *load;
    const record *entry;
    int32_t role;
    const week *teaching;
    window_item *items;
    int32_t count;
} window_list;

/* The comma in "07,30" separates nothing, but the one in "9-12,14-16" does. */
static void hide_decimal_commas(char *text) {
    for (char *at = strchr(text, ','); at; at = strchr(at + 1, ',')) {
        const char *number = at;
        while (number > text && is_digit(number[-1])) {
            number--;
        }
        const char before = (char)(number > text ? number[-1] : ' ');
        if (number < at && !strchr(":.", before) && strspn(at + 1, "0123456789") == 2 &&
            at[3] != ':' && at[3] != '.' && !(before == '-' && at[3] == '-')) {
            *at = '.';
        }
    }
}

static bool read_item(window_list *list, const char *text, bool follows_comma) {
    loading *load = list->load;
    window found;
    if (!parse_window(list->teaching->names, text_fold(load, text), &found)) {
        return FAIL(load,
                    "%s: '%s' is not a day, or a time window that ends after it starts, such "
                    "as 'Friday' or 'Mon 07:30-17:00'%s",
                    record_place(list->entry, list->role, text), text_excerpt(text).text,
                    week_language_hint(list->teaching));
    }
    field_note_language(list->entry, list->role, list->teaching);
    week_prefer_afternoon(list->teaching, &found);
    window_item *added = APPEND(load, list->items, list->count);
    if (added) {
        *added = (window_item){found, follows_comma};
    }
    return added != NULL;
}

static bool read_items(window_list *list) {
    char *rest = loading_copy_text(list->load, list->entry->fields[list->role]);
    if (!rest) {
        return false;
    }
    hide_decimal_commas(rest);
    for (char *part = NULL; (part = text_next_item(&rest, ";\r\n"));) {
        const int32_t first = list->count;
        for (const char *text = NULL; (text = text_next_item(&part, ","));) {
            if (!says_nothing(text) && !read_item(list, text, list->count > first)) {
                return false;
            }
        }
    }
    return true;
}

static bool has_hours(const window_item *item) {
    return item->span.start >= 0;
}

/* "Mon, Wed 9-12" */
static bool may_share_hours(const window_item *item, const window_item *next) {
    return !has_hours(item) && has_hours(next) && next->span.weekdays && next->follows_comma;
}

/* Days without hours go to the hours after them, and hours without a day take the days before. */
static void share_days(window_list *list) {
    int32_t kept = 0;
    for (int32_t i = 0; i < list->count; i++) {
        window_item item = list->items[i];
        const bool is_dated = item.span.weekdays != 0;
        while (kept > 0 && has_hours(&item) && !has_hours(&list->items[kept - 1]) &&
               (item.follows_comma || !item.span.weekdays)) {
            item.span.weekdays |= list->items[--kept].span.weekdays;
            item.follows_comma = list->items[kept].follows_comma;
        }
        if (kept > 0 && !is_dated && !item.span.weekdays) {
            item.span.weekdays = list->items[kept - 1].span.weekdays;
        }
        list->items[kept++] = item;
    }
    list->count = kept;
}

static const char *doubt_of(const window_list *list, bool shares_days) {
    for (int32_t i = 0; i + 1 < list->count; i++) {
        const window_item *item = &list->items[i];
        const window_item *next = item + 1;
        if (may_share_hours(item, next)) {
            return "write `Mon/Wed 9-12` for hours on both days, or `Mon; Wed 9-12` for all of "
                   "the first";
        }
        if (!shares_days && item->span.weekdays && !next->span.weekdays) {
            return "if the hours are for the days before them, set `windows_share_days = yes` in "
                   "[plugin:campus]";
        }
        if (!item->span.weekdays && next->span.weekdays) {
            return "if the first hours are not for every day, write their days before them";
        }
    }
    return NULL;
}

static const char *doubt_of_hours(const week *teaching, const window *span) {
    const int32_t last_start = teaching->starts.at[teaching->starts.count - 1];
    const uint32_t teaching_days = (1U << teaching->teaching_days) - 1;
    if (!(week_days_of(teaching, span->weekdays) & teaching_days) ||
        span->end <= teaching->starts.at[0] || span->start >= teaching->latest_end ||
        span->start >= last_start + LONG_CLASS_MINUTES) {
        return "that has a window outside the `days` and `starts` in [plugin:campus]";
    }
    return span->may_be_afternoon && span->start < EARLIEST_BARE_START &&
                   span->start < teaching->starts.at[0]
               ? "for the afternoon or evening, add `pm`"
               : NULL;
}

/* "Monday 09:00-12:00; every day 14:00-16:00" */
static lehr_phrase reading_of(const window_list *list) {
    lehr_phrase phrase = {{0}};
    for (int32_t i = 0; i < list->count; i++) {
        const window *span = &list->items[i].span;
        const bool is_all_day = span->end - span->start == DAY_MINUTES;
        lehr_phrase_add(&phrase, "%s%s%s", i ? "; " : "", is_all_day ? "all of " : "",
                        week_weekdays_text(list->teaching, span->weekdays).text);
        if (!is_all_day) {
            lehr_phrase_add(&phrase, " %s-%s", lehr_clock_text(span->start).text,
                            lehr_clock_text(span->end).text);
        }
    }
    return phrase;
}

bool field_windows(const record *entry, int32_t role, const week *teaching, lehr_times *windows) {
    loading *load = entry->table->load;
    window_list list = {.load = load, .entry = entry, .role = role, .teaching = teaching};
    if (!read_items(&list)) {
        return false;
    }
    const bool shares_days = load->context->options[OPTION_WINDOWS_SHARE_DAYS].flag;
    const char *doubt = doubt_of(&list, shares_days);
    if (shares_days) {
        share_days(&list);
    }
    lehr_time *times = list.count ? NEW(load, lehr_time, list.count) : NULL;
    for (int32_t i = 0; times && i < list.count; i++) {
        window *span = &list.items[i].span;
        window_fill_in(span);
        doubt = doubt ? doubt : doubt_of_hours(teaching, span);
        times[i] = week_window(teaching, *span);
    }
    const char *text = entry->fields[role];
    if (doubt && warning_is_new(load, "doubtful time windows", text, entry->row->number)) {
        warning_say(load, "%s: '%s' is read as %s; %s", record_place(entry, role, ""),
                    text_excerpt(text).text, reading_of(&list).text, doubt);
    }
    *windows = (lehr_times){times, times ? list.count : 0};
    return loading_ok(load);
}
