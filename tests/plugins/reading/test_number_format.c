/* Numbers, dates and times as a sheet shows them. */
#include "plugins/sheets/number_format.h"

#include <criterion/criterion.h>
#include <stdalign.h>
#include <stddef.h>

/* A reading cuts all its short texts from one block. */
static void *one_block(lehr_context *context, size_t count, size_t size) {
    static alignas(max_align_t) char block[1 << 14];
    static bool is_taken;
    (void)context;
    cr_assert(!is_taken && count * size <= sizeof block);
    is_taken = true;
    return block;
}

static const lehr_host host = {.alloc = one_block};
static lehr_context context = {.host = &host};
static loading load = {.context = &context};

static void expect_text(sheet_cell cell, const char *const row[3]) {
    cr_expect_str_eq(cell.text, row[2], "%s as %s gave %s", row[0], row[1], cell.text);
    cr_expect_str_eq(cell.stored ? cell.stored : cell.text, row[0]);
}

Test(number_format, fills_places_and_loses_no_digit) {
    static const char *const CASES[][3] = {{"2.1", "0.00", "2.10"},
                                           {"0.5", "0.00", "0.50"},
                                           {"0", "0.0", "0.0"},
                                           {"101", "0000", "0101"},
                                           {"12345", "000", "12345"},
                                           {"101", "0\\-00", "1-01"},
                                           {"7", "\"Room \"00", "Room 07"},
                                           {"7", "\"Hall \"General", "Hall 7"},
                                           {"30", "#.##", "30"},
                                           {"1200", "[Red]_(* #,##0_);(#,##0)", "1200"},
                                           {"0.3333", "0.0%", "33.3%"},
                                           {"0.07", "0%", "7%"},
                                           {"0.375", "0.00", "0.375"},
                                           {"-2.1", "0.00", "-2.1"},
                                           {"1200", "0.00E+00", "1200"},
                                           {"1200", "0,\"k\"", "1200"},
                                           {"1.5", "# ?/?", "1.5"},
                                           {"1e+300", "0.00", "1e+300"},
                                           {"5", "[>9]00;000", "5"},
                                           {"5", ";;;", "5"},
                                           {"5", "@", "5"}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        const char *const *row = CASES[i];
        expect_text(cell_of_number(&load, row[0], row[1], false), row);
    }
}

Test(number_format, gives_dates_and_times_one_form) {
    static const char *const CASES[][3] = {{"46552", "d-mmm", "2027-06-14"},
                                           {"46552.375", "DD/MM/YYYY", "2027-06-14 09:00"},
                                           {"46552.375", "h:mm", "09:00"},
                                           {"46552", "[$-409]dddd", "Monday"},
                                           {"2", "ddd", "Monday"},
                                           {"46552", "ddd d", "2027-06-14"},
                                           {"1", "yyyy-mm-dd", "1900-01-01"},
                                           {"0.312499999", "h:mm AM/PM", "07:30"},
                                           {"0.5001", "hh:mm:ss", "12:00:09"},
                                           {"0.375", "m/d/yy h:mm", "09:00"},
                                           {"1", "h:mm", "24:00"},
                                           {"1.25", "[h]:mm", "30:00"},
                                           {"1e+18", "yyyy", "1e+18"}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        const char *const *row = CASES[i];
        expect_text(cell_of_number(&load, row[0], row[1], false), row);
    }
    cr_expect_str_eq(cell_of_number(&load, "45090", "d/m/y", true).text, "2027-06-14");
    cr_expect(cell_of_number(&load, "46552", "d/m/y", false).is_date);
    cr_expect_not(cell_of_number(&load, "0.5", "h:mm", false).is_date);
}

Test(number_format, reads_what_was_shown_in_any_country) {
    static const char *const CASES[][3] = {
        {"2.1", "2,10", "2.10"},   {"1200", "1.200", "1200"}, {"1200", "1,200.00", "1200"},
        {"1.2", "1,200", "1.200"}, {"0.25", "25 %", "25%"},   {"7", "R007", "R007"},
        {"2.5", "3", "2.5"},       {"30", "###", "30"},       {"1200", "1'200", "1200"}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        const char *const *row = CASES[i];
        expect_text(cell_of_shown_number(&load, row[0], row[1]), row);
    }
}

Test(number_format, reads_iso_dates_and_durations) {
    static const char *const DATES[][3] = {{"2027-06-14", "", "2027-06-14"},
                                           {"2027-06-14T09:29:59.999", "", "2027-06-14 09:30"},
                                           {"1899-12-30T10:00:00", "", "10:00"},
                                           {"soon", "", "soon"}};
    static const char *const DURATIONS[][3] = {
        {"PT09H30M00S", "h:m", "09:30"}, {"P1DT2H", "[h]:m", "26:00"}, {"PT9X", "h:m", "PT9X"}};
    for (size_t i = 0; i < sizeof DATES / sizeof *DATES; i++) {
        const char *const *row = DATES[i];
        expect_text(cell_of_iso_date(&load, row[0], row[1]), row);
    }
    for (size_t i = 0; i < sizeof DURATIONS / sizeof *DURATIONS; i++) {
        const char *const *row = DURATIONS[i];
        expect_text(cell_of_iso_duration(&load, row[0], row[1]), row);
    }
}
