#include "vocabulary.h"

#include <stdlib.h>
#include <utf8proc.h>

enum { MAX_WORDS = 12, MAX_HEADER_BYTES = 200 };

const language_words *const vocabulary_languages[LANGUAGE_COUNT] = {
    &english_words, &spanish_words, &portuguese_words,
    &french_words,  &german_words,  &indonesian_words};

static const char SMALL_WORDS[] =
    "of the per for in a o e de del da do das dos du des d l la le les el "
    "en na por par para der die pro im je yang";

/* The words of a header, written one after another. */
typedef struct word_list {
    char letters[MAX_HEADER_BYTES + 1];
    size_t starts[MAX_WORDS + 1];
    int32_t count;
} word_list;

static bool is_upper(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

static bool is_lower(char letter) {
    return letter >= 'a' && letter <= 'z';
}

static bool is_letter(char letter) {
    return is_upper(letter) || is_lower(letter) || (unsigned char)letter >= 0x80;
}

/* German also writes an umlaut as ae, oe or ue, and its sharp s as ss. */
static size_t copy_word(char *to, const char *from, size_t length) {
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        const char letter = (char)(is_upper(from[i]) ? from[i] - 'A' + 'a' : from[i]);
        if (i + 1 < length && memcmp(from + i, "\u00df", 2) == 0) {
            to[kept++] = 's';
            to[kept++] = 's';
            i++;
        } else if (i + 1 < length && memcmp(from + i, "\u00b0", 2) == 0) {
            to[kept++] = 'o';
            i++;
        } else if (letter != 'e' || kept < 2 || !strchr("aou", to[kept - 1])) {
            to[kept++] = letter;
        }
    }
    return kept;
}

static void add_word(word_list *list, const char *text, size_t length) {
    char *word = list->letters + list->starts[list->count];
    length = copy_word(word, text, length);
    if (!is_among(word, length, SMALL_WORDS)) {
        length -= length > 3 && word[length - 1] == 's' && word[length - 2] != 's';
        list->count++;
        list->starts[list->count] = list->starts[list->count - 1] + length;
    }
}

/* Digits, punctuation and the capital in "startTime" all part words. */
static word_list split(loading *load, const char *header) {
    word_list list = {0};
    utf8proc_uint8_t *plain = NULL;
    const utf8proc_ssize_t size =
        strlen(header) > MAX_HEADER_BYTES
            ? 0
            : utf8proc_map((const utf8proc_uint8_t *)header, 0, &plain,
                           UTF8PROC_NULLTERM | UTF8PROC_COMPAT | UTF8PROC_DECOMPOSE |
                               UTF8PROC_STRIPMARK | UTF8PROC_IGNORE | UTF8PROC_LUMP);
    loading_check(load, size != UTF8PROC_ERROR_NOMEM);
    const char *text = size > 0 && size <= MAX_HEADER_BYTES ? (const char *)plain : "";
    while (*text && list.count < MAX_WORDS) {
        size_t length = 0;
        while (is_letter(text[length]) &&
               !(length > 1 && is_upper(text[length]) && is_lower(text[length - 1]))) {
            length++;
        }
        if (length > 0) {
            add_word(&list, text, length);
        }
        text += length ? length : 1;
    }
    list.letters[list.starts[list.count]] = '\0';
    free(plain);
    return list;
}

static void learn(loading *load, vocabulary *words, const char *phrase, int32_t language,
                  int32_t meant, int32_t fit) {
    const char *key = loading_copy_text(load, split(load, phrase).letters);
    int32_t *index = key ? names_slot(load, &words->keys, key) : NULL;
    if (!index) {
        return;
    }
    header_fit *known = *index < 0 ? APPEND(load, words->fits, words->count) : &words->fits[*index];
    if (!known) {
        return;
    }
    *index = (int32_t)(known - words->fits);
    known->of[meant] = fit > known->of[meant] ? fit : known->of[meant];
    known->languages |= 1U << language;
}

static void learn_all(loading *load, vocabulary *words) {
    for (int32_t language = 0; language < LANGUAGE_COUNT; language++) {
        for (int32_t meant = 0; meant < MEANING_COUNT; meant++) {
            const char *phrases = vocabulary_languages[language]->phrases[meant];
            char *rest = phrases ? loading_copy_text(load, phrases) : NULL;
            for (int32_t least = FIT_SURE; rest; least = FIT_POSSIBLE) {
                char *group = strsep(&rest, "|");
                int32_t bonus = FIT_BEST - FIT_SURE;
                for (const char *phrase = NULL; (phrase = text_next_item(&group, ","));) {
                    learn(load, words, phrase, language, meant, least + bonus);
                    bonus -= bonus > 0;
                }
            }
        }
    }
}

static const header_fit *find(const vocabulary *words, const word_list *list, int32_t first,
                              int32_t count) {
    char key[MAX_HEADER_BYTES + 1] = {0};
    const size_t start = list->starts[first];
    memcpy(key, list->letters + start, list->starts[first + count] - start);
    const int32_t index = names_find(&words->keys, key);
    return index < 0 ? NULL : &words->fits[index];
}

/* The longest phrases in a header count, but none does if it is about something else: "Room notes"
 * is no room. */
static header_fit fit_parts(const vocabulary *words, const word_list *list) {
    header_fit fit = {0};
    bool has_longer = false;
    for (int32_t count = list->count - 1; count > 0; count--) {
        bool has_any = false;
        for (int32_t first = 0; first + count <= list->count; first++) {
            const header_fit *part = find(words, list, first, count);
            if (part && part->of[MEANS_OTHER] >= FIT_SURE) {
                return (header_fit){.of[MEANS_OTHER] = FIT_PART};
            }
            for (int32_t meant = 0; part && !has_longer && meant < MEANING_COUNT; meant++) {
                if (part->of[meant] >= FIT_SURE) {
                    fit.of[meant] = FIT_PART + (FIT_POSSIBLE - FIT_PART) * count / list->count;
                    has_any = true;
                }
            }
        }
        has_longer |= has_any;
    }
    return fit;
}

header_fit vocabulary_fit(loading *load, vocabulary *words, const char *header) {
    if (words->count == 0) {
        learn_all(load, words);
    }
    const word_list list = split(load, header);
    if (list.count == 0 || !loading_ok(load)) {
        return (header_fit){0};
    }
    const header_fit *whole = find(words, &list, 0, list.count);
    return whole ? *whole : fit_parts(words, &list);
}
