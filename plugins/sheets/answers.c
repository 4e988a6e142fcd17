#include "answers.h"

static bool is_one_of(const char *text, const char *const *words) {
    for (; *words; words++) {
        if (lehr_same_name(text, *words)) {
            return true;
        }
    }
    return false;
}

bool is_placeholder(const char *text) {
    return is_one_of(text, LEHR_WORDS("", "-", "--", "\u2013", "\u2014", "?", "n/a", "tba", "tbd",
                                      "tbc", "null"));
}

bool says_nothing(const char *text) {
    return is_placeholder(text) || lehr_same_name(text, "none");
}

/* Steps over punctuation, and gives the next letter in lower case and, if it is a Latin vowel,
 * without its accent. Gives 0 at one of `ends`. */
static int32_t take_plain_letter(const char **text, const char *ends) {
    static const char PLAIN[] = "aaaaaa\0ceeeeiiii\0nooooo\0ouuuu";
    *text += strspn(*text, " .-_*");
    if (strchr(ends, **text)) {
        return 0;
    }
    const int32_t letter = lehr_take_letter(text);
    const bool has_accent = letter >= 0xe0 && letter < 0xe0 + (int32_t)sizeof PLAIN;
    return has_accent && PLAIN[letter - 0xe0] ? PLAIN[letter - 0xe0] : letter;
}

static bool is_spelt_like(const char *name, const char *word, const char *word_ends) {
    for (;;) {
        const int32_t letter = take_plain_letter(&name, "()[]");
        if (letter != take_plain_letter(&word, word_ends)) {
            return false;
        }
        if (letter == 0) {
            return true;
        }
    }
}

bool is_nobody(loading *load, const char *name, const lehr_setting *words) {
    name = text_clean(load, name, strlen(name));
    bool found = says_nothing(name);
    name += strspn(name, "([");
    for (int32_t i = 0; words && !found && i < words->item_count; i++) {
        found = is_spelt_like(name, words->items[i], "(");
    }
    for (const char *word = words ? NULL : ", " USUAL_NOBODY; word && !found;
         word = strchr(word + 1, ',')) {
        found = is_spelt_like(name, word + 1, ",");
    }
    return found;
}

bool parse_flag(const char *text, bool *flag) {
    *flag =
        is_one_of(text, LEHR_WORDS("yes", "y", "true", "1", "1.0", "1,0", "x", "\u2713", "on", "ya",
                                   "ja", "oui", "si", "s\u00ed", "wahr", "vrai", "verdadero"));
    return *flag || is_one_of(text, LEHR_WORDS("no", "n", "false", "0", "0.0", "0,0", "off",
                                               "tidak", "nein", "non", "falsch", "faux", "falso"));
}
