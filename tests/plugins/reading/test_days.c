/* Days in any language, ranges of times, and the words for nobody. */
#include "plugins/sheets/answers.h"
#include "plugins/sheets/day_language.h"

#include <criterion/criterion.h>
#include <stdlib.h>

enum { MON = 1, TUE = 2, WED = 4, THU = 8, FRI = 16, SAT = 32, SUN = 64 };

typedef union block {
    union block *next;
    max_align_t alignment;
} block;

static block *blocks;

static void *take(lehr_context *context, size_t count, size_t size) {
    (void)context;
    block *taken = calloc(1, sizeof *taken + count * size);
    cr_assert(taken);
    taken->next = blocks;
    blocks = taken;
    return taken + 1;
}

static void release(void) {
    while (blocks) {
        block *next = blocks->next;
        free(blocks);
        blocks = next;
    }
}

static const lehr_host HOST = {.alloc = take};
static lehr_context context = {.host = &HOST};
static loading load = {.context = &context};

TestSuite(days, .fini = release);

static uint32_t read_in(day_names *days, const char *text) {
    uint32_t weekdays = 0;
    return parse_days(days, text_fold(&load, text), &weekdays) ? weekdays : 0;
}

Test(days, are_read_in_their_language) {
    static const struct {
        const char *language, *text;
        uint32_t weekdays;
    } CASES[] = {{"pt", "Segunda-feira", MON},
                 {"pt", "terca feira", TUE},
                 {"pt", "Sáb", SAT},
                 {"pt-BR", "Seg-Qua", MON | TUE | WED},
                 {"Portuguese", "segunda a quarta", MON | TUE | WED},
                 {"português", "2ª e 4ª", MON | WED},
                 {"pt", "Wednesday", WED},
                 {"pt", "MWF", MON | WED | FRI},
                 {"es", "Lun y Mié", MON | WED},
                 {"es", "miercoles", WED},
                 {"es", "LXV", MON | WED | FRI},
                 {"es", "LuMiVi", MON | WED | FRI},
                 {"es", "Do", SUN},
                 {"de", "Do", THU},
                 {"de", "Mo bis Mi", MON | TUE | WED},
                 {"de", "montags und freitags", MON | FRI},
                 {"fr", "du lundi au mardi", MON | TUE},
                 {"fr", "lun., jeu.", MON | THU},
                 {"id", "Sen, Jum'at", MON | FRI},
                 {"tr", "Cuma", FRI},
                 {"tr", "Cumartesi", SAT},
                 {"pl", "Śr", WED},
                 {"ru", "Пн-Вт", MON | TUE},
                 {"ja", "月水金", MON | WED | FRI},
                 {"zh", "星期二", TUE},
                 {"vi", "Thứ Hai", MON},
                 {"ar", "الأحد", SUN},
                 {"en", "MWTHF", MON | WED | THU | FRI},
                 {"en", "R", THU},
                 /* Two days start so. */
                 {"fr", "M", 0},
                 {"de", "M", 0},
                 {"pt", "S", 0},
                 {"pt", "Qu", 0}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        day_names *days = day_names_open(&load, CASES[i].language);
        cr_assert(days, "%s", CASES[i].language);
        cr_expect_eq(read_in(days, CASES[i].text), CASES[i].weekdays, "%s", CASES[i].text);
    }
    cr_expect_null(day_names_open(&load, "Elvish"));
}

Test(days, are_shown_with_a_capital) {
    cr_expect_str_eq(day_names_shown(day_names_open(&load, "pt"), 1), "Terça-feira");
    cr_expect_str_eq(day_names_shown(day_names_open(&load, "ru"), 6), "Воскресенье");
    cr_expect_str_eq(day_names_shown(day_names_open(&load, NULL), 0), "Monday");
}

Test(days, of_another_language_are_read_where_only_one_day_fits) {
    day_names *days = day_names_open(&load, NULL);
    cr_expect_eq(read_in(days, "Tue"), TUE);
    cr_expect_null(day_names_take_other_language(days));
    cr_expect_eq(read_in(days, "Qua"), WED);
    cr_expect_str_eq(day_names_take_other_language(days), "pt");
    cr_expect_eq(read_in(days, "Poniedziałek"), MON);
    cr_expect_eq(read_in(days, "Do"), 0);
    cr_expect_eq(read_in(days, "Funday"), 0);
}

Test(days, may_have_letters_of_the_office) {
    day_names *days = day_names_open(&load, "es");
    cr_assert(day_names_define(&load, days, NULL, "A Tuesday"));
    cr_assert(day_names_define(&load, days, NULL, "M = Wed"));
    cr_expect_not(day_names_define(&load, days, NULL, "Tuesday"));
    cr_expect_eq(read_in(days, "LMV"), MON | WED | FRI);
    cr_expect_eq(read_in(days, "AJ"), TUE | THU);
    cr_expect_eq(read_in(days, "L A V"), MON | TUE | FRI);
    cr_expect_not(day_names_define(&load, days, NULL, "A Friday"));
}

static day_guess guess_of(const char *const *cells) {
    int32_t count = 0;
    while (cells[count]) {
        count++;
    }
    day_guess guess;
    cr_assert(guess_day_language(&load, cells, count, &guess));
    return guess;
}

Test(days, tell_their_language) {
    cr_expect_str_eq(guess_of(LEHR_WORDS("Sex", "Qua", "Seg")).language, "pt");
    cr_expect_str_eq(guess_of(LEHR_WORDS("Senin", "Sabtu")).language, "id");
    cr_expect_str_eq(guess_of(LEHR_WORDS("Mo", "Di", "Fr")).language, "de");
    cr_expect_str_eq(guess_of(LEHR_WORDS("wtorek", "środa", "piątek")).language, "pl");
    day_guess guess = guess_of(LEHR_WORDS("MW 4pm-5:15pm; F 9am-10am", "TR 9-10", "Does Not Meet"));
    cr_expect_str_eq(guess.language, "en");
    cr_expect_eq(guess.read, 2);
    guess = guess_of(LEHR_WORDS("L", "A", "M", "J", "V"));
    cr_expect_eq(guess.read, 5);
    cr_expect(strstr(guess.day_words, "A Tuesday, M Wednesday"));
    cr_expect_null(guess_of(LEHR_WORDS("L", "M", "X", "J", "V")).day_words);
    cr_expect_eq(guess_of(LEHR_WORDS("Lecture", "Laboratory", "Seminar", "9-10")).read, 0);
}

Test(days, stand_before_or_after_a_range) {
    window found;
    cr_assert(parse_days_and_times(NULL, "tr 10:30am-11:45am", &found));
    cr_expect(found.weekdays == (TUE | THU) && found.start == 630 && found.end == 705);
    cr_assert(parse_days_and_times(NULL, "2-4 (mon)", &found));
    cr_expect(found.weekdays == MON && found.start == 840 && found.end == 960);
    cr_assert(parse_days_and_times(day_names_open(&load, "pt"), "2a-3a das 9h às 11h", &found));
    cr_expect(found.weekdays == (MON | TUE) && found.start == 540 && found.end == 660);
    cr_assert(parse_days_and_times(NULL, "mwf", &found));
    cr_expect(found.start == -1 && found.end == -1);
    cr_expect_not(parse_days_and_times(NULL, "mon 9", &found));
}

Test(time_ranges, are_read_as_meant) {
    static const char *const CASES[][2] = {{"12:30pm - 1:20pm", "12:30-13:20"},
                                           {"0700-0859", "07:00-08:59"},
                                           {"9-12", "09:00-12:00"},
                                           {"10-12 am", "10:00-12:00"},
                                           {"11-12:30 am", "11:00-12:30"},
                                           {"10pm-12am", "22:00-24:00"},
                                           {"14h30-16h", "14:30-16:00"},
                                           {"11-1", "11:00-13:00"},
                                           {"2pm-4", "14:00-16:00"},
                                           {"2-4", "14:00-16:00"},
                                           {"02:00-04:00", "02:00-04:00"},
                                           {"7-9", "07:00-09:00"},
                                           {"9 a 11", "09:00-11:00"},
                                           {"9 bis 11 uhr", "09:00-11:00"},
                                           {"10:30a-1p", "10:30-13:00"},
                                           {"9 a. m. - 1 p. m.", "09:00-13:00"},
                                           {"07.30 s/d 09.10 wib", "07:30-09:10"},
                                           {"17:00-9:00", ""},
                                           {"10-9", ""},
                                           {"9", ""},
                                           {"9-10-11", ""}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        int32_t start = 0;
        int32_t end = 0;
        lehr_phrase read = {{0}};
        if (parse_time_range(CASES[i][0], &start, &end)) {
            lehr_phrase_add(&read, "%s-%s", lehr_clock_text(start).text, lehr_clock_text(end).text);
        }
        cr_expect_str_eq(read.text, CASES[i][1], "'%s' gave %s", CASES[i][0], read.text);
    }
}

Test(nobody, has_many_names, .fini = release) {
    for (const char *const *name =
             LEHR_WORDS("STAFF", "N. N.", "nn", "Staff [Primary, Post]", "(Staff)", "à déterminer",
                        "POR ASIGNAR", "Tim Dosen", "-", "");
         *name; name++) {
        cr_expect(is_nobody(&load, *name, NULL), "%s", *name);
    }
    for (const char *const *name = LEHR_WORDS("Stafford", "Staff 2", "N", "Tim", "Offenbach");
         *name; name++) {
        cr_expect_not(is_nobody(&load, *name, NULL), "%s", *name);
    }
}
