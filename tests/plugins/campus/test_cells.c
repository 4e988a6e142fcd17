/* The parsers of weeks, lengths and patterns of days. They take folded text. */
#include "plugins/sheets/day_pattern.h"
#include "plugins/sheets/lengths.h"
#include "plugins/sheets/weeks.h"

#include <criterion/criterion.h>
#include <lehr/agenda.h>

#define EACH(item, ...) for (const char *const *item = LEHR_WORDS(__VA_ARGS__); *(item); (item)++)

static lehr_phrase weeks_of(const char *text, bool (*parse)(const char *, week_set *)) {
    week_set found;
    return parse(text, &found) ? lehr_weeks_text(found.weeks & first_weeks(14))
                               : (lehr_phrase){"unreadable"};
}

Test(weeks, are_read_as_people_write_them) {
    static const char *const CASES[][2] = {{"odd", "1, 3, 5, 7, 9, 11, 13"},
                                           {"even weeks only", "2, 4, 6, 8, 10, 12, 14"},
                                           {"all", "1-14"},
                                           {"1-6, 8, 10-13", "1-6, 8, 10-13"},
                                           {"weeks 1 to 7", "1-7"},
                                           {"wk3 - 5;9 and 11", "3-5, 9, 11"},
                                           {"3.0", "3"},
                                           {"1,3", "1, 3"},
                                           {"2-8 (odd)", "3, 5, 7"},
                                           {"1-5, 4-6", "1-6"}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        const lehr_phrase read = weeks_of(CASES[i][0], parse_weeks);
        cr_expect_str_eq(read.text, CASES[i][1], "'%s' gave %s", CASES[i][0], read.text);
    }
}

Test(weeks, reach_the_last_possible_one) {
    week_set found;
    cr_assert(parse_weeks("1-64", &found));
    cr_expect_eq(found.weeks, UINT64_MAX);
    cr_expect_eq(found.last_named, 64);
    cr_assert(parse_weeks("odd", &found));
    cr_expect_eq(found.last_named, 0);
}

Test(weeks, refuse_what_is_unclear) {
    EACH(text, "", "weeks", "0", "65", "7-1", "1-", "-3", "1.5", "odd even", "odd/even", "odd, 2",
         "2 odd", "fortnightly", "99999999999999999999", "7-jan", "1-2-3") {
        cr_expect_not(parse_weeks(*text, &(week_set){0}), "'%s' was read", *text);
    }
}

Test(weeks, come_back_from_a_date) {
    EACH(text, "7-jan", "jan-07", "1-jul", "01/07/2027", "1/7/27", "2027-01-07", "07. jan",
         "46394") {
        const lehr_phrase read = weeks_of(*text, parse_weeks_from_date);
        cr_expect_str_eq(read.text, "1-7", "'%s' gave %s", *text, read.text);
    }
    EACH(text, "", "1/7", "jan", "2027", "20-31-2027", "0-jan", "odd") {
        cr_expect_not(parse_weeks_from_date(*text, &(week_set){0}), "'%s' was read", *text);
    }
}

Test(lengths, count_periods_unless_they_have_a_unit) {
    static const struct {
        const char *text;
        int32_t count, minutes[3];
    } CASES[] = {{"2+1", 2, {100, 50}},     {"2 + 2 + 1", 3, {100, 100, 50}},
                 {"90 min", 1, {90}},       {"90min.", 1, {90}},
                 {"45'", 1, {45}},          {"1.5 h", 1, {90}},
                 {"1,25 hours", 1, {75}},   {"1h30", 1, {90}},
                 {"1 h 5 min", 1, {65}},    {"2 periods + 1 h", 2, {100, 60}},
                 {"2.0+1.0", 2, {100, 50}}, {"24 h", 1, {1440}}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        int32_t minutes[3] = {0};
        cr_expect_eq(parse_lengths(CASES[i].text, 50, minutes, 3), CASES[i].count, "%s",
                     CASES[i].text);
        cr_expect_arr_eq(minutes, CASES[i].minutes, sizeof minutes, "%s", CASES[i].text);
    }
}

Test(lengths, refuse_what_is_unclear) {
    EACH(text, "", "2+", "+2", "0+1", "1.5+1", "90+60 min", "0 min", "1.33 h", "1.125 h", "25 h",
         "1h60", "1h30h", "1.5h30", "2 days", "1+1+1+1", "1:30", "99999999999 min", "2x2") {
        int32_t minutes[3];
        cr_expect_eq(parse_lengths(*text, 50, minutes, 3), 0, "'%s' was read", *text);
    }
}

Test(day_patterns, are_letters_or_names) {
    enum { MON = 1, TUE = 2, WED = 4, THU = 8, FRI = 16, SAT = 32, SUN = 64 };
    static const struct {
        const char *text;
        uint32_t weekdays;
    } CASES[] = {{"mwf", MON | WED | FRI},
                 {"m w f", MON | WED | FRI},
                 {"mowefr", MON | WED | FRI},
                 {"tth", TUE | THU},
                 {"tr", TUE | THU},
                 {"tuth", TUE | THU},
                 {"t/th", TUE | THU},
                 {"tuesdays and thursdays", TUE | THU},
                 {"tues., thurs.", TUE | THU},
                 {"mon/wed", MON | WED},
                 {"wed & mon", MON | WED},
                 {"senin dan rabu", MON | WED},
                 {"mtwrf", 31},
                 {"mtwthf", 31},
                 {"m-f", 31},
                 {"mon to fri", 31},
                 {"th", THU},
                 {"fr", FRI},
                 {"sasu", SAT | SUN},
                 {"utr", SUN | TUE | THU},
                 {"sun-tue", SUN | MON | TUE}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        uint32_t weekdays = 0;
        cr_expect(parse_days(NULL, CASES[i].text, &weekdays), "%s", CASES[i].text);
        cr_expect_eq(weekdays, CASES[i].weekdays, "%s", CASES[i].text);
    }
}

Test(day_patterns, are_not_any_word) {
    EACH(text, "", "tt", "must", "fm", "standard", "mon-", "mwf 9:00", "mon, mon", "m-w-f", "x") {
        cr_expect_not(parse_days(NULL, *text, &(uint32_t){0}), "'%s' was read", *text);
    }
}
