/* Going on after bad cells, with a host that only remembers what it is told. */
#include "plugins/sheets/error_list.h"

#include <criterion/criterion.h>
#include <stdarg.h>
#include <stdlib.h>

enum { MOST_LINES = 40 };

typedef struct block {
    struct block *older;
    max_align_t bytes[];
} block;

static block *newest;
static char failure[MESSAGE_SIZE];
static char lines[MOST_LINES][MESSAGE_SIZE];
static int line_count;

static void *allocate(lehr_context *context, size_t count, size_t size) {
    (void)context;
    block *made = calloc(1, sizeof *made + count * size);
    cr_assert_not_null(made);
    made->older = newest;
    newest = made;
    return made->bytes;
}

static void free_all(void) {
    while (newest) {
        block *older = newest->older;
        free(newest);
        newest = older;
    }
}

LEHR_PRINTF(3, 4)
static lehr_status fail(lehr_context *context, lehr_status status, const char *format, ...) {
    (void)context;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(failure, sizeof failure, format, arguments);
    va_end(arguments);
    return status;
}

LEHR_PRINTF(3, 4)
static void note(lehr_context *context, lehr_log_level level, const char *format, ...) {
    (void)context;
    cr_assert(level == LEHR_LOG_ERROR && line_count < MOST_LINES);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(lines[line_count++], MESSAGE_SIZE, format, arguments);
    va_end(arguments);
}

static const lehr_host host = {.alloc = allocate, .fail = fail, .log = note};
static lehr_context context = {.host = &host};
static loading load = {.context = &context};

static bool refuse(int32_t row, const char *text, const char *cause) {
    return GO_ON(&load, row, loading_fail(&load, "a.csv, row %d: '%s' %s", row, text, cause));
}

TestSuite(errors, .fini = free_all);

Test(errors, of_one_cause_are_one_line) {
    cr_expect(GO_ON(&load, 1, (void)0) && loading_stop_at_errors(&load));
    cr_expect_not(refuse(2, "x", "is bad"));
    cr_expect(loading_ok(&load));
    refuse(3, "O'Brien", "is bad; did you mean 'OBrien'?");
    refuse(14, "a text that is too long to repeat", "is bad");
    cr_expect_not(loading_stop_at_errors(&load));
    error_list_log(&load);
    cr_expect_str_eq(failure,
                     "a.csv, row 2: 'x' is bad (and 2 more like it: rows 3 ('O'Brien'), 14)");
    cr_expect_eq(line_count, 0);
}

Test(errors, are_capped_but_all_counted) {
    for (int32_t row = 0; row < 26 * 10; row++) {
        refuse(row, "x", (const char[]){(char)('a' + row % 26), '\0'});
    }
    loading_stop_at_errors(&load);
    error_list_log(&load);
    cr_expect_str_eq(failure, "a.csv, row 0: 'x' a (the first of 260 errors)");
    cr_expect_eq(line_count, 26);
    cr_expect_str_eq(lines[1], "a.csv, row 1: 'x' b (and 9 more like it: rows 27 ('x'), 53 ('x'), "
                               "79 ('x'), 105 ('x'), 131 ('x'), ...)");
    cr_expect_str_eq(lines[25], "and 10 more of other causes");
}

Test(errors, end_the_reading_when_there_are_too_many) {
    int32_t row = 0;
    while (loading_ok(&load)) {
        refuse(++row, "x", "is bad");
    }
    cr_expect_eq(row, 100000);
    cr_expect_not_null(strstr(failure, "the rest was not read"));
}

Test(errors, are_left_to_an_attempt) {
    loading_begin_attempt(&load);
    cr_expect_not(refuse(2, "x", "is bad") || loading_ok(&load));
    cr_expect_str_eq(loading_end_attempt(&load), "a.csv, row 2: 'x' is bad");
    cr_expect(loading_stop_at_errors(&load));
}

Test(errors, are_kept_when_one_ends_the_reading) {
    refuse(2, "x", "is bad");
    loading_fail(&load, "b.csv: is empty");
    error_list_log(&load);
    cr_expect_eq(load.status, LEHR_BAD_INPUT);
    cr_expect_str_eq(failure, "a.csv, row 2: 'x' is bad (the first of 2 errors)");
    cr_expect_str_eq(lines[1], "b.csv: is empty");
}

Test(errors, do_not_hide_a_lack_of_memory) {
    cr_expect_not(GO_ON(&load, 2, loading_fail_memory(&load)));
    cr_expect_eq(load.status, LEHR_NO_MEMORY);
}
