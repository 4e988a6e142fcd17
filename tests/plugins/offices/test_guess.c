/* What headers mean, and what values look like. */
#include "plugins/campus/guess/values.h"
#include "plugins/campus/guess/vocabulary.h"

#include <criterion/criterion.h>
#include <stdlib.h>

static void *blocks[1 << 14];
static size_t block_count;

static void *allocate(lehr_context *context, size_t count, size_t size) {
    (void)context;
    cr_assert_lt(block_count, sizeof blocks / sizeof *blocks);
    return blocks[block_count++] = calloc(count + 1, size);
}

static const lehr_host host = {.alloc = allocate};
static lehr_context context = {.host = &host};
static loading load = {.context = &context};
static vocabulary words;

static int32_t fit(const char *header, meaning meant) {
    return vocabulary_fit(&load, &words, header).of[meant];
}

Test(vocabulary, spelling_does_not_count) {
    for (const char *const *header = LEHR_WORDS("startTime", "START_TIME", "Start time (2)",
                                                "HORA DE IN\u00cdCIO", "hora inicio", "D\u00e9but");
         *header; header++) {
        cr_expect_geq(fit(*header, MEANS_START), FIT_SURE, "%s", *header);
    }
    cr_expect_geq(fit("Gebaeude", MEANS_BUILDING), FIT_SURE);
    cr_expect_geq(fit("GRUPPENGROESSE", MEANS_STUDENTS), FIT_SURE);
    cr_expect_geq(fit("N\u00b0 de alumnos", MEANS_STUDENTS), FIT_SURE);
}

Test(vocabulary, only_whole_words_count) {
    cr_expect_eq(fit("Mushroom", MEANS_ROOM), 0);
    cr_expect_eq(fit("Room notes", MEANS_ROOM), 0);
    cr_expect_eq(fit("", MEANS_ROOM), 0);
    cr_expect_geq(fit("Booked room", MEANS_ROOM), FIT_PART);
    cr_expect_lt(fit("Booked room", MEANS_ROOM), FIT_POSSIBLE);
}

Test(vocabulary, every_language_has_words_for_every_meaning) {
    for (int32_t language = 0; language < LANGUAGE_COUNT; language++) {
        for (int32_t meant = 0; meant < MEANING_COUNT; meant++) {
            cr_expect_not_null(vocabulary_languages[language]->phrases[meant]);
        }
    }
}

static bool is(const char *cell, value_kind kind) {
    column_values values = {0};
    cr_assert(values_add(&load, &values, cell));
    cr_assert(values_examine(&load, &values, 1, day_names_open(&load, NULL), false));
    return values_share(&values, kind) == 100;
}

Test(values, numbers_are_not_plainly_times) {
    cr_expect(is("0700-0859", VALUE_PLAIN_TIME));
    cr_expect(is("TR 9am-10:15am; F 1pm-2pm", VALUE_DAYS_AND_RANGE));
    cr_expect(is("101", VALUE_TEXT) && !is("101", VALUE_PLAIN_TIME));
    cr_expect(is("2.10", VALUE_TEXT) && !is("2.10", VALUE_DATE));
    cr_expect(is("1-7", VALUE_WEEKS) && !is("1-7", VALUE_PLAIN_TIME));
    cr_expect(is("14.06.27", VALUE_DATE) && !is("14.06.27", VALUE_CLOCK));
    cr_expect(!is("TBA", VALUE_ANY));
}
