#include "day_names.h"

#include "languages.h"
#include "names.h"

enum { RUN_BYTES = 3, FRIDAY = 4 };

/* The tables lead from folded words to weekdays. */
struct day_names {
    loading *load;
    const char *shown[WEEKDAYS];
    names own, official, beginnings;
    names others, other_positions; /* of all languages; filled when they are first needed */
    bool is_english, excludes_others;
    const char *other_language;
};

/* Longer forms come first, so that "th" is Thursday and "su" is Sunday. */
static const struct {
    char letters[4];
    int32_t weekday;
} ENGLISH_LETTERS[] = {{"mon", 0}, {"tue", 1}, {"wed", 2}, {"thu", 3}, {"fri", 4}, {"sat", 5},
                       {"sun", 6}, {"mo", 0},  {"tu", 1},  {"we", 2},  {"th", 3},  {"fr", 4},
                       {"sa", 5},  {"su", 6},  {"m", 0},   {"t", 1},   {"w", 2},   {"r", 3},
                       {"h", 3},   {"f", 4},   {"s", 5},   {"u", 6}};

/* A name as people type it: without its full stop, its accents, or the "-feira" of Portuguese. */
enum { FORMS = 4 };
static void list_forms(loading *load, const char *name, const char *forms[FORMS]) {
    const char *word = text_fold(load, name);
    const int length = (int)strlen(word);
    forms[0] = loading_format(load, "%.*s", length - (length > 0 && word[length - 1] == '.'), word);
    forms[1] = loading_format(load, "%.*s", (int)strcspn(forms[0], "-"), forms[0]);
    forms[2] = text_without_accents(load, forms[0]);
    forms[3] = text_without_accents(load, forms[1]);
}

static void add_beginnings(day_names *days, const char *word, int32_t weekday) {
    loading *load = days->load;
    int32_t letters = 0;
    for (int end = 1; word[end - 1]; end++) {
        if (((unsigned char)word[end] & 0xc0U) != 0x80U && ++letters >= 2 &&
            !strchr(" -", word[end - 1])) {
            names_claim(load, &days->beginnings, loading_format(load, "%.*s", end, word), weekday);
        }
    }
    names_claim(load, &days->beginnings, loading_format(load, "%ss", word), weekday);
}

/* "segunda feira", "2ª" and "2.ª feira", which ICU lacks. */
static void add_portuguese(day_names *days, int32_t weekday) {
    loading *load = days->load;
    const char *forms[FORMS];
    list_forms(load, days->shown[weekday], forms);
    const char *const stems[] = {forms[1], forms[3], loading_format(load, "%da", weekday + 2),
                                 loading_format(load, "%d.a", weekday + 2)};
    for (size_t i = 0; i < sizeof stems / sizeof *stems; i++) {
        for (const char *const *end = LEHR_WORDS("", " feira", "-feira", "s-feiras"); *end; end++) {
            names_claim(load, &days->official, loading_format(load, "%s%s", stems[i], *end),
                        weekday);
        }
    }
}

static void add_day(day_names *days, const language_days *known, int32_t weekday) {
    days->shown[weekday] = known->names[0][weekday];
    for (int32_t width = 0; width < ALL_WIDTHS; width++) {
        const char *forms[FORMS];
        list_forms(days->load, known->names[width][weekday], forms);
        for (int32_t i = 0; i < FORMS && !is_digit(forms[i][0]); i++) {
            names_claim(days->load, &days->official, forms[i], weekday);
            if (width < FULL_WIDTHS) {
                add_beginnings(days, forms[i], weekday);
            }
        }
    }
}

day_names *day_names_open(loading *load, const char *language) {
    day_names *days = NEW(load, day_names, 1);
    const char *locale = language && language[0] ? language_locale(load, language) : "en";
    if (!days || !locale) {
        return NULL;
    }
    days->load = load;
    days->is_english = is_among(locale, strcspn(locale, "-_"), "en");
    language_days known;
    if (!days->is_english && !language_read_days(load, locale, ALL_WIDTHS, &known)) {
        return NULL;
    }
    for (int32_t weekday = 0; weekday < WEEKDAYS; weekday++) {
        days->shown[weekday] = weekday_name(weekday);
        if (!days->is_english) {
            add_day(days, &known, weekday);
        }
        if (weekday <= FRIDAY && is_among(locale, strcspn(locale, "-_"), "pt")) {
            add_portuguese(days, weekday);
        }
    }
    if (is_among(locale, strcspn(locale, "-_"), "id")) {
        names_claim(load, &days->official, "jum'at", FRIDAY);
    }
    return loading_ok(load) ? days : NULL;
}

bool day_names_add(day_names *days, const char *word, int32_t weekday) {
    const char *key = text_fold(days->load, word);
    return names_claim(days->load, &days->own, key, weekday) && names_find(&days->own, key) >= 0;
}

void day_names_exclude_others(day_names *days) {
    days->excludes_others = true;
}

const char *day_names_shown(const day_names *days, int32_t weekday) {
    return days->shown[weekday];
}

/* Short forms count only in the usual languages, for among all there is one for almost any word. */
static void add_other_language(day_names *days, const char *code, int32_t position) {
    loading *load = days->load;
    const int32_t widths = position < USUAL_LANGUAGES ? WORD_WIDTHS : FULL_WIDTHS;
    language_days known;
    const bool is_read = language_read_days(load, code, widths, &known);
    for (int32_t i = 0; is_read && i < widths * WEEKDAYS; i++) {
        const char *forms[FORMS];
        list_forms(load, known.names[i / WEEKDAYS][i % WEEKDAYS], forms);
        for (int32_t k = 0; k < FORMS; k++) {
            int32_t *first = names_slot(load, &days->other_positions, forms[k]);
            if (first && *first == NAME_ABSENT) {
                *first = position;
            }
            if (first && (position < USUAL_LANGUAGES || *first >= USUAL_LANGUAGES)) {
                names_claim(load, &days->others, forms[k], i % WEEKDAYS);
            }
        }
    }
}

static bool is_word_byte(char byte) {
    return (byte >= 'a' && byte <= 'z') || (unsigned char)byte >= 0x80;
}

/* The length of the longest word of a table that the text starts with, or 0. In a run such as
 * "lmv", a word is short, and others may touch it. */
static size_t match(const names *table, const char *text, bool in_run, int32_t *found) {
    char word[DAY_NAME_BYTES];
    size_t length = table->count ? strnlen(text, in_run ? RUN_BYTES : sizeof word - 1) : 0;
    memcpy(word, text, length);
    for (; length > 0; length--) {
        word[length] = '\0';
        const bool cuts_number = is_digit(text[length - 1]) && is_digit(text[length]);
        if ((in_run || !is_word_byte(text[length])) && !cuts_number &&
            names_find(table, word) != NAME_ABSENT) {
            *found = names_find(table, word);
            return length;
        }
    }
    return 0;
}

static const char *after(const char *text, size_t length, int32_t weekday) {
    return length > 0 && weekday >= 0 ? text + length + (text[length] == '.') : NULL;
}

static const char *scan_in_language(const day_names *days, const char *text, bool in_run,
                                    int32_t *weekday) {
    int32_t begun = NAME_ABSENT;
    const size_t length = match(&days->official, text, in_run, weekday);
    const size_t beginning = match(&days->beginnings, text, in_run, &begun);
    *weekday = beginning > length ? begun : *weekday;
    return after(text, beginning > length ? beginning : length, *weekday);
}

static const char *scan_own(const day_names *days, const char *text, bool in_run,
                            int32_t *weekday) {
    const size_t length = match(&days->own, text, in_run, weekday);
    return after(text, length, *weekday);
}

static const char *scan_other(day_names *days, const char *text, int32_t *weekday) {
    if (!is_word_byte(*text)) {
        return NULL;
    }
    if (days->others.count == 0) {
        const char *code = NULL;
        for (int32_t at = 1; loading_ok(days->load) && (code = next_language(&at));) {
            add_other_language(days, code, at - 1);
        }
    }
    int32_t position = 0;
    const size_t length = match(&days->others, text, false, weekday);
    if (match(&days->other_positions, text, false, &position) > 0) {
        days->other_language = next_language(&position);
    }
    return after(text, length, *weekday);
}

static const char *scan_english_letters(const char *text, int32_t *weekday) {
    for (size_t i = 0; i < sizeof ENGLISH_LETTERS / sizeof *ENGLISH_LETTERS; i++) {
        if (lehr_name_starts(text, ENGLISH_LETTERS[i].letters)) {
            *weekday = ENGLISH_LETTERS[i].weekday;
            return after(text, strlen(ENGLISH_LETTERS[i].letters), *weekday);
        }
    }
    return NULL;
}

/* Where others are excluded, English is no more than one of the languages. */
static const char *scan_english_word(const day_names *days, const char *text, int32_t *weekday) {
    const char *rest = scan_weekday(text, weekday);
    if (!rest || !days || !days->excludes_others) {
        return rest;
    }
    const char start[] = {text[0], text[1], '\0'};
    return days->is_english && lehr_name_starts(weekday_name(*weekday), start) &&
                   !lehr_name_starts(text, "sabtu")
               ? rest
               : NULL;
}

const char *scan_day(day_names *days, day_spelling spelling, const char *text, int32_t *weekday) {
    const char *rest = days ? scan_own(days, text, false, weekday) : NULL;
    if (!rest && days && spelling != DAYS_IN_ENGLISH_LETTERS) {
        rest = scan_in_language(days, text, false, weekday);
    }
    rest = rest ? rest : scan_english_word(days, text, weekday);
    if (spelling == DAYS_IN_ANY_LANGUAGE) {
        return rest || !days ? rest : scan_other(days, text, weekday);
    }
    rest = rest || !days ? rest : scan_own(days, text, true, weekday);
    if (spelling == DAYS_IN_ENGLISH_LETTERS) {
        return rest ? rest : scan_english_letters(text, weekday);
    }
    return rest || !days ? rest : scan_in_language(days, text, true, weekday);
}

/* In French, "M" is Tuesday or Wednesday, and never Monday. So English letters need one among them
 * with which no day of the language starts. */
static bool has_english_letter(const day_names *days, const char *text, const char *end) {
    for (; (text = strpbrk(text, "mtwrhfsu")) && text < end; text++) {
        const char letter[] = {*text, '\0'};
        bool is_initial = false;
        for (int32_t weekday = 0; weekday < WEEKDAYS; weekday++) {
            is_initial |= lehr_name_starts(days->shown[weekday], letter);
        }
        if (!is_initial) {
            return true;
        }
    }
    return false;
}

bool day_spelling_fits(const day_names *days, day_spelling spelling, const char *text,
                       const char *end) {
    if (spelling == DAYS_IN_ENGLISH_LETTERS) {
        return !days || days->is_english ||
               (!days->excludes_others && has_english_letter(days, text, end));
    }
    return days && (spelling == DAYS_IN_LANGUAGE || !days->excludes_others);
}

const char *day_names_take_other_language(day_names *days) {
    const char *language = days->other_language;
    days->other_language = NULL;
    return language;
}
