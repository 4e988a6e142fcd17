#include "day_language.h"

#include "languages.h"

enum { MOST_CELLS_FOR_ALL_LANGUAGES = 40, LEAST_CELLS_IN_OTHER_LANGUAGE = 3 };

/* Martes and miércoles share an initial, and each country parts them in its own way. */
static const char *const SPANISH_LETTERS[] = {
    "L Monday, A Tuesday, M Wednesday, J Thursday, V Friday, S Saturday, D Sunday",
    "L Monday, K Tuesday, M Wednesday, J Thursday, V Friday, S Saturday, D Sunday",
    "L Monday, M Tuesday, I Wednesday, J Thursday, V Friday, S Saturday, D Sunday",
    "L Monday, M Tuesday, W Wednesday, J Thursday, V Friday, S Saturday, D Sunday", NULL};

bool day_names_define(loading *load, day_names *days, day_names *usual, const char *item) {
    const char *text = text_fold(load, item);
    const char *sign = strpbrk(text, "=:");
    const char *gap = sign ? sign : strrchr(text, ' ');
    const char *word = gap ? text_clean(load, text, (size_t)(gap - text)) : "";
    int32_t weekday = 0;
    const char *rest =
        word[0] ? scan_day(usual, DAYS_IN_ANY_LANGUAGE, skip_spaces(gap + 1), &weekday) : NULL;
    return rest && !*rest && day_names_add(days, word, weekday);
}

/* Of a cell with several meetings, the first tells. */
static const char **fold_cells(loading *load, const char *const *cells, int32_t count) {
    const char **folded = NEW(load, const char *, count + 1);
    for (int32_t i = 0; folded && i < count; i++) {
        folded[i] = text_fold(load, text_clean(load, cells[i], strcspn(cells[i], ";\n")));
    }
    return folded;
}

static void try_guess(loading *load, const char *const *cells, day_guess tried, day_guess *best) {
    day_names *days = day_names_open(load, tried.language);
    if (!days) {
        return;
    }
    char *rest = tried.day_words ? loading_copy_text(load, tried.day_words) : NULL;
    for (const char *item = NULL; (item = text_next_item(&rest, ","));) {
        day_names_define(load, days, NULL, item);
    }
    day_names_exclude_others(days);
    for (; *cells; cells++) {
        window found;
        tried.read += parse_window(days, *cells, &found) && found.weekdays != 0;
    }
    *best = tried.read > best->read ? tried : *best;
}

/* Among all languages, some reads almost any letter as a day. */
static int32_t keep_words(const char **cells) {
    int32_t count = 0;
    for (const char *const *cell = cells; *cell; cell++) {
        if (strcspn(*cell, " 0123456789") >= 2 && strlen(*cell) < DAY_NAME_BYTES) {
            cells[count++] = *cell;
        }
    }
    cells[count] = NULL;
    return count;
}

bool guess_day_language(loading *load, const char *const *cells, int32_t count, day_guess *guess) {
    *guess = (day_guess){.language = "en"};
    const char **folded = fold_cells(load, cells, count);
    if (!folded) {
        return false;
    }
    int32_t at = 0;
    while (at < USUAL_LANGUAGES && guess->read < count) {
        try_guess(load, folded, (day_guess){.language = next_language(&at)}, guess);
    }
    for (const char *const *letters = SPANISH_LETTERS; *letters && guess->read < count; letters++) {
        try_guess(load, folded, (day_guess){.language = "es", .day_words = *letters}, guess);
    }
    const int32_t words = keep_words(folded);
    if (guess->read >= words || words < LEAST_CELLS_IN_OTHER_LANGUAGE ||
        count > MOST_CELLS_FOR_ALL_LANGUAGES) {
        return loading_ok(load);
    }
    day_guess other = *guess;
    for (const char *code = NULL; other.read < words && (code = next_language(&at));) {
        try_guess(load, folded, (day_guess){.language = code}, &other);
    }
    if (other.read >= LEAST_CELLS_IN_OTHER_LANGUAGE && 2 * other.read > count) {
        *guess = other;
    }
    return loading_ok(load);
}
