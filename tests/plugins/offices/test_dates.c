#include "plugins/campus/flat/dates.h"

#include <criterion/criterion.h>

static int32_t date_of(const char *text, date_order order) {
    int32_t date = NO_DATE;
    const char *rest = scan_date(text, order, &date);
    return rest && !*rest ? date : NO_DATE;
}

Test(dates, every_order_gives_the_same_friday) {
    const int32_t date = date_of("2022-12-02", MONTH_FIRST);
    cr_assert_eq(date % WEEKDAYS, 4);
    cr_assert_eq(date_of("02/12/2022", DAY_FIRST), date);
    cr_assert_eq(date_of("2.12.22", DAY_FIRST), date);
    cr_assert_eq(date_of("12/2/2022", MONTH_FIRST), date);
    cr_assert_eq(date_of("22-12-02", YEAR_FIRST), date);
    cr_assert_eq(monday_of(date), date_of("28/11/2022", DAY_FIRST));
}

Test(dates, a_day_that_no_calendar_has_is_refused) {
    cr_assert_neq(date_of("29/02/2028", DAY_FIRST), NO_DATE);
    cr_assert_eq(date_of("29/02/2027", DAY_FIRST), NO_DATE);
    cr_assert_eq(date_of("14/06/2027", MONTH_FIRST), NO_DATE);
    cr_assert_eq(date_of("00/06/2027", DAY_FIRST), NO_DATE);
    cr_assert_eq(date_of("01/01/1899", DAY_FIRST), NO_DATE);
}

Test(dates, other_figures_are_no_date) {
    cr_assert_eq(date_of("46552", DAY_FIRST), NO_DATE);
    cr_assert_eq(date_of("14/06", DAY_FIRST), NO_DATE);
    cr_assert_eq(date_of("14/06-2027", DAY_FIRST), NO_DATE);
    cr_assert_eq(date_of("09:30:00", DAY_FIRST), NO_DATE);
}
