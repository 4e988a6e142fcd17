/* The language, days and hours of teaching, as the classes' own times show them. */
#include "survey.h"

enum {
    HOUR = 60,
    WORKING_DAYS = 0x1f,
    RARE = 200,        /* a day or start that fewer than one in so many meetings have */
    FEW_MEETINGS = 30, /* too few to show the whole week */
    SHORTEST_PERIOD = 40,
    CREDIT_MINUTES = 50, /* an Indonesian SKS */
    USUAL_FIRST = 8 * HOUR,
    USUAL_LAST = 18 * HOUR,
    USUAL_END = 21 * HOUR
};

typedef struct time_counts {
    int32_t on_day[WEEKDAYS];
    int32_t starts[DAY_MINUTES + 1], ends[DAY_MINUTES + 1], lengths[DAY_MINUTES + 1];
    int32_t day_total, start_total;
} time_counts;

static void count_days(time_counts *counts, uint32_t weekdays) {
    for (int32_t day = 0; day < WEEKDAYS; day++) {
        counts->on_day[day] += (int32_t)((weekdays >> day) & 1U);
    }
    counts->day_total += weekdays != 0;
}

/* 08:59 stands for 09:00. */
static int32_t round_end(int32_t end) {
    return end + (end % 5 == 4);
}

static void count_item(time_counts *counts, const column *read, const char *text) {
    window found = {.start = -1, .end = -1};
    int32_t minute = 0;
    if (read->role->needs == VALUE_CLOCK) {
        if (parse_clock_cell(text, (lehr_indices){0}, &minute) == CLOCK_READ) {
            *(read->role->means == MEANS_END ? &found.end : &found.start) = minute;
        }
    } else if (!parse_days_and_times(read->values.day_names, text, &found)) {
        return;
    }
    count_days(counts, found.weekdays);
    if (found.start >= 0 && found.start < DAY_MINUTES) {
        counts->starts[found.start]++;
        counts->start_total++;
    }
    if (found.end > 0 && found.end <= DAY_MINUTES) {
        counts->ends[round_end(found.end)]++;
        if (found.start >= 0 && found.start < found.end) {
            counts->lengths[round_end(found.end) - found.start]++;
        }
    }
}

static void count_column(loading *load, time_counts *counts, const sheet *table,
                         const char *setting) {
    const column *read = sheet_column(table, setting);
    for (int32_t i = 0; read && i < table->row_count; i++) {
        char *rest = loading_copy_text(load, grid_cell(table->rows[i], read->position));
        for (const char *item = NULL; (item = text_next_item(&rest, MEETING_SEPARATORS));) {
            count_item(counts, read, text_fold(load, item));
        }
    }
}

static const char *days_text(loading *load, uint32_t weekdays) {
    const char *text = "";
    for (int32_t first = 0; first < WEEKDAYS; first++) {
        int32_t last = first;
        if (!((weekdays >> first) & 1U)) {
            continue;
        }
        while ((weekdays >> (last + 1)) & 1U) {
            last++;
        }
        text = list_with(
            load, text,
            last == first ? weekday_name(first)
                          : loading_format(load, "%s-%s", weekday_name(first), weekday_name(last)));
        first = last;
    }
    return text;
}

static int32_t next_start(const bool *is_start, int32_t after) {
    int32_t minute = after + 1;
    while (minute < DAY_MINUTES && !is_start[minute]) {
        minute++;
    }
    return minute;
}

/* Three or more starts at even steps become a range, such as 08:00-12:00/30. */
static const char *starts_text(loading *load, const bool *is_start) {
    const char *text = "";
    for (int32_t first = next_start(is_start, -1); first < DAY_MINUTES;) {
        const int32_t step = next_start(is_start, first) - first;
        int32_t last = first;
        while (last + step < DAY_MINUTES && next_start(is_start, last) == last + step) {
            last += step;
        }
        last = last - first < 2 * step ? first : last;
        text =
            list_with(load, text,
                      last == first ? loading_format(load, "%s", lehr_clock_text(first).text)
                                    : loading_format(load, "%s-%s/%d", lehr_clock_text(first).text,
                                                     lehr_clock_text(last).text, step));
        first = next_start(is_start, last);
    }
    return text;
}

static int32_t period_of(loading *load, const sheet *classes, const time_counts *counts) {
    const column *length = sheet_column(classes, "class_periods");
    if (length) {
        return strstr(text_key(load, length->header), "sks") ? CREDIT_MINUTES : HOUR;
    }
    int32_t best = HOUR;
    for (int32_t minutes = SHORTEST_PERIOD; minutes < HOUR; minutes++) {
        best = counts->lengths[minutes] > counts->lengths[best] ? minutes : best;
    }
    return best;
}

static void write_grid(survey *office, const time_counts *counts) {
    loading *load = office->load;
    const bool is_sparse = counts->start_total < FEW_MEETINGS;
    const int32_t period = period_of(load, office->tables[KIND_CLASSES], counts);
    uint32_t weekdays = counts->day_total < FEW_MEETINGS ? WORKING_DAYS : 0;
    for (int32_t day = 0; day < WEEKDAYS; day++) {
        weekdays |= (uint32_t)(counts->on_day[day] > counts->day_total / RARE) << day;
    }
    bool is_start[DAY_MINUTES] = {false};
    int32_t last_start = 0;
    int32_t latest_end = is_sparse ? USUAL_END : 0;
    for (int32_t minute = 0; minute <= DAY_MINUTES; minute++) {
        const bool is_usual =
            minute >= USUAL_FIRST && minute <= USUAL_LAST && (minute - USUAL_FIRST) % period == 0;
        if (counts->starts[minute] > counts->start_total / RARE || (is_sparse && is_usual)) {
            is_start[minute] = true;
            last_start = minute;
        }
        latest_end = counts->ends[minute] > 0 && minute > latest_end ? minute : latest_end;
    }
    is_start[USUAL_FIRST] |= last_start == 0;
    latest_end = latest_end > last_start && last_start > 0 ? latest_end : DAY_MINUTES;
    const char *days = days_text(load, weekdays);
    const char *starts = starts_text(load, is_start);
    setting_write(office,
                  is_sparse ? "Guessed: the files show too little of the teaching week."
                            : "Where a class may be moved to: the days and starts in common use.",
                  "days", days);
    setting_write(office, "Single times, or ranges: 08:00-12:00/30 steps by 30 minutes.", "starts",
                  starts);
    setting_write(office, NULL, "latest_end", lehr_clock_text(latest_end).text);
    setting_write(office, "Lengths without a unit, and daily limits, count periods.",
                  "period_minutes", loading_format(load, "%d", period));
    lines_add(load, is_sparse ? &office->guessed : &office->understood,
              "The week is %s, from %s to %s, in periods of %d minutes (days, starts, latest_end, "
              "period_minutes).",
              days, lehr_clock_text(next_start(is_start, -1)).text,
              lehr_clock_text(latest_end).text, period);
}

/* The language that has most of the headers, or NULL if none has a third of them. */
static const char *language_of_headers(const sheet *classes) {
    int32_t votes[LANGUAGE_COUNT] = {0};
    int32_t best = 0;
    for (int32_t language = 0; language < LANGUAGE_COUNT; language++) {
        for (int32_t i = 0; i < classes->column_count; i++) {
            votes[language] += (int32_t)((classes->columns[i].fit.languages >> language) & 1U);
        }
        best = votes[language] > votes[best] ? language : best;
    }
    return votes[best] * 3 >= classes->column_count ? vocabulary_languages[best]->tag : NULL;
}

/* Days may read in several languages, as "Sab" does; that of the headers then decides. */
static bool reads_days(loading *load, const char *language, const column *days) {
    day_names *spoken = day_names_open(load, language);
    for (int32_t i = 0; spoken && i < days->values.distinct_count; i++) {
        const char *text = text_fold(load, days->values.distinct[i].text);
        window theirs;
        window ours;
        if (parse_days_and_times(days->values.day_names, text, &theirs) &&
            !(parse_days_and_times(spoken, text, &ours) && ours.weekdays == theirs.weekdays)) {
            return false;
        }
    }
    return spoken != NULL;
}

static void write_language(survey *office) {
    loading *load = office->load;
    const sheet *classes = office->tables[KIND_CLASSES];
    const column *days = sheet_column(classes, "sheet_day");
    days = days ? days : sheet_column(classes, "sheet_time");
    days = days ? days : sheet_column(classes, "class_pattern");
    const char *language = language_of_headers(classes);
    const char *words = days && days->values.days.read > 0 ? days->values.days.day_words : NULL;
    if (days && days->values.days.read > 0 &&
        (!language || (!words && !reads_days(load, language, days)))) {
        language = days->values.days.language;
    }
    language = language ? language : "en";
    setting_write(office, "The language in which days are read and shown.", "language", language);
    lines_add(load, &office->understood, "The language is %s (language).", language);
    if (words) {
        setting_write(office, "Guessed: your own letters for the days.", "day_words", words);
        lines_add(load, &office->guessed, "The days are %s (day_words).", words);
    }
}

static void count_dates(time_counts *counts, const sheet *classes, bool is_day_first) {
    const column *dates = sheet_column(classes, "sheet_date");
    for (int32_t i = 0; dates && i < classes->row_count; i++) {
        count_days(counts,
                   date_weekdays(grid_cell(classes->rows[i], dates->position), is_day_first));
    }
}

/* A class may be moved to any of the standard times, so the day must be long enough for them. */
static void count_pattern_ends(loading *load, time_counts *counts, const sheet *patterns) {
    const column *starts = sheet_column(patterns, "pattern_start");
    const column *lengths = sheet_column(patterns, "pattern_minutes");
    for (int32_t i = 0; starts && lengths && i < patterns->row_count; i++) {
        const char *text = text_fold(load, grid_cell(patterns->rows[i], starts->position));
        int32_t start = 0;
        int32_t minutes = 0;
        if (parse_clock_cell(text, (lehr_indices){0}, &start) == CLOCK_READ &&
            scan_digits(grid_cell(patterns->rows[i], lengths->position), DAY_MINUTES - start,
                        &minutes)) {
            counts->ends[start + minutes]++;
        }
    }
}

bool week_guess(survey *office) {
    loading *load = office->load;
    const sheet *classes = office->tables[KIND_CLASSES];
    time_counts *counts = NEW(load, time_counts, 1);
    write_language(office);
    const bool is_day_first = date_order_guess(office);
    for (const char *const *setting =
             LEHR_WORDS("sheet_day", "sheet_time", "sheet_start", "sheet_end", "class_pattern");
         counts && *setting; setting++) {
        count_column(load, counts, classes, *setting);
    }
    if (counts && counts->day_total == 0) {
        count_dates(counts, classes, is_day_first);
    }
    if (counts) {
        count_pattern_ends(load, counts, office->tables[KIND_PATTERNS]);
        write_grid(office, counts);
    }
    return loading_ok(load);
}
