#include "core/runtime/domains.h"
#include "core/runtime/text.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static arena memory;
static fault error;

static void clear_memory(void) {
    arena_clear(&memory);
}

TestSuite(runtime, .fini = clear_memory);

static const char *read_back(const char *bytes, size_t size, size_t limit) {
    char path[] = P_tmpdir "/lehr-text-XXXXXX";
    const int file = mkstemp(path);
    cr_assert(file >= 0 && write(file, bytes, size) == (ssize_t)size && close(file) == 0);
    const char *text = text_read_file(&memory, path, limit, &size, &error, LEHR_BAD_INPUT);
    unlink(path);
    return text;
}

#define READ_BACK(literal) read_back(literal, sizeof(literal) - 1, 64)

Test(runtime, text_comes_as_utf8_without_a_mark) {
    cr_expect_str_eq(READ_BACK("\xef\xbb\xbfn\xc3\xa9"), "n\xc3\xa9");
    cr_expect_str_eq(READ_BACK("\xff\xfen\0\xe9\0"), "n\xc3\xa9");
    cr_expect_str_eq(READ_BACK("\xfe\xff\0n\0\xe9"), "n\xc3\xa9");
    cr_expect_str_eq(READ_BACK("n\0\xe9\0"), "n\xc3\xa9");
    cr_expect_str_eq(READ_BACK(""), "");
}

Test(runtime, half_a_utf16_character_is_refused) {
    cr_expect_null(READ_BACK("\xff\xfen\0o"));
    cr_expect_not_null(strstr(error.message, "not valid UTF-16"));
}

Test(runtime, a_file_may_reach_its_limit_but_not_pass_it) {
    cr_expect_str_eq(read_back("1234", 4, 4), "1234");
    cr_expect_null(read_back("12345", 5, 4));
    cr_expect_eq(fault_status(&error), LEHR_BAD_INPUT);
}

Test(runtime, distance_ignores_case_and_counts_a_swap_once) {
    cr_expect_eq(text_distance("Weight", "wEIGHT"), 0);
    cr_expect_eq(text_distance("weight", "wieght"), 1);
    cr_expect_eq(text_distance("kitten", "sitting"), 3);
    cr_expect_eq(text_distance("", "abc"), 3);
}

Test(runtime, the_first_error_stays) {
    fault_set(&error, LEHR_BAD_INPUT, "first");
    fault_set(&error, LEHR_BAD_OUTPUT, "second");
    cr_expect_eq(fault_status(&error), LEHR_BAD_INPUT);
    cr_expect_str_eq(error.message, "first");
}

Test(runtime, a_size_that_overflows_gives_no_memory) {
    cr_expect_null(arena_alloc(&memory, SIZE_MAX / 2, 4));
    cr_expect_null(ARENA_NEW(&memory, char, -1));
}

Test(runtime, narrowing_one_variable_leaves_those_that_shared_its_domain) {
    const lehr_indices values = {(const int32_t[]){LEHR_UNASSIGNED, 2, 70}, 3};
    domain_store store;
    cr_assert(domains_open(&store, &memory, 2) && domains_set(&store, 0, values, 80) &&
              domains_set(&store, 1, values, 80));
    cr_expect_eq(store.domains[0].values.at, store.domains[1].values.at);
    cr_assert(domains_narrow(&store, 0, (const bool[]){false, false, true}));
    for (lehr_value value = LEHR_UNASSIGNED; value < 80; value++) {
        cr_expect_eq(lehr_domain_has(&store.domains[0], value), value == 70);
        cr_expect_eq(lehr_domain_has(&store.domains[1], value), lehr_indices_have(values, value));
    }
}
