/* The rules and moves of Universitas Internasional Semen Indonesia that no other university needs.
 */
#ifndef LEHR_UISI_H
#define LEHR_UISI_H

#include <lehr/rules.h>

/* The plugin's options, in order. */
enum { PRAYER_DAY, PRAYER_FROM, PRAYER_UNTIL };

/* In the order of a lehr_day's `weekday`. */
#define WEEKDAYS \
    LEHR_WORDS("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")

#define MARK(name, fallback, help) \
    { (name), LEHR_NUMBER, (fallback), (help), .min = 0, .max = 1 }

/* Whether a time is on the day that a choice among WEEKDAYS names. */
static inline bool is_on(const lehr_timetable *timetable, const lehr_time *time,
                         const lehr_setting *weekday) {
    for (uint32_t days = time->days; days; days &= days - 1) {
        const int32_t day = lehr_lowest_bit(days);
        if (day < timetable->day_count && timetable->days[day].weekday == weekday->word) {
            return true;
        }
    }
    return false;
}

/* A class that ends just as the Friday prayer begins is in its way too. */
static inline bool hinders_prayer(const lehr_timetable *timetable, const lehr_time *time,
                                  const lehr_setting *plugin_options) {
    return is_on(timetable, time, &plugin_options[PRAYER_DAY]) &&
           time->start < plugin_options[PRAYER_UNTIL].integer &&
           time->end >= plugin_options[PRAYER_FROM].integer;
}

extern const lehr_constraint saturday_restriction, no_friday_pray_conflict, friday_time_restriction,
    no_prayer_time_start, prayer_time_overlap, evening_class_priority;
extern const lehr_generator fix_friday_prayer_conflict, swap_friday_with_non_friday;

#endif
