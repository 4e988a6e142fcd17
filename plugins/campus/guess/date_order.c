/* Whether 02/12/2027 is in February or in December. */
#include "survey.h"

#include "../flat/dates.h"

typedef struct date_reading {
    int64_t wrong; /* rows with no such date, or with another day of the week */
    int64_t first, last;
} date_reading;

static int32_t day_number(const char *text, bool is_day_first) {
    int32_t date = NO_DATE;
    return scan_date(text, is_day_first ? DAY_FIRST : MONTH_FIRST, &date) ? date : NO_DATE;
}

uint32_t date_weekdays(const char *text, bool is_day_first) {
    const int32_t date = day_number(text, is_day_first);
    return date == NO_DATE ? 0 : 1U << (date % WEEKDAYS);
}

static void read_date(date_reading *reading, const char *text, bool is_day_first,
                      uint32_t weekdays) {
    const int64_t number = day_number(text, is_day_first);
    reading->wrong += !(date_weekdays(text, is_day_first) & weekdays);
    reading->first = number < reading->first ? number : reading->first;
    reading->last = number > reading->last ? number : reading->last;
}

bool date_order_guess(survey *office) {
    loading *load = office->load;
    const sheet *classes = office->tables[KIND_CLASSES];
    const column *dates = sheet_column(classes, "sheet_date");
    const column *days = sheet_column(classes, "sheet_day");
    date_reading day_first = {.first = INT32_MAX, .last = INT32_MIN};
    date_reading month_first = day_first;
    int32_t count = 0;
    for (int32_t i = 0; dates && i < classes->row_count; i++) {
        uint32_t weekdays = 0;
        const char *text = grid_cell(classes->rows[i], dates->position);
        if (!is_digit(text[0]) || strspn(text, "0123456789") > 2) {
            continue;
        }
        if (!days ||
            !parse_days(days->values.day_names,
                        text_fold(load, grid_cell(classes->rows[i], days->position)), &weekdays)) {
            weekdays = ALL_WEEKDAYS;
        }
        read_date(&day_first, text, true, weekdays);
        read_date(&month_first, text, false, weekdays);
        count++;
    }
    if (count == 0) {
        return true;
    }
    const int64_t evidence = month_first.wrong - day_first.wrong;
    const bool is_day_first =
        evidence ? evidence > 0
                 : day_first.last - day_first.first <= month_first.last - month_first.first;
    const char *order = is_day_first ? "the day before the month" : "the month before the day";
    setting_write(office,
                  loading_format(load, "%sDates have %s.", evidence ? "" : "Guessed. ", order),
                  "date_order", is_day_first ? "dmy" : "mdy");
    lines_add(load, evidence ? &office->understood : &office->guessed,
              "Dates have %s (date_order).", order);
    return is_day_first;
}
