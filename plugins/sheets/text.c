#include "text.h"

#include <locale.h>
#include <stdlib.h>
#include <utf8proc.h>

enum { EXCERPT_BYTES = 80, ZERO_WIDTH_SPACE = 0x200b, BYTE_ORDER_MARK = 0xfeff, MINUS = 0x2212 };

bool is_among(const char *text, size_t length, const char *words) {
    while (*words) {
        const size_t word_length = strcspn(words, " ");
        if (word_length == length && memcmp(words, text, length) == 0) {
            return true;
        }
        words += word_length + (words[word_length] == ' ');
    }
    return false;
}

const char *scan_digits(const char *text, int32_t most, int32_t *number) {
    int64_t read = 0;
    const char *rest = text;
    for (; is_digit(*rest) && read <= most; rest++) {
        read = read * 10 + (*rest - '0');
    }
    *number = read <= most ? (int32_t)read : 0;
    return rest > text && read <= most ? rest : NULL;
}

const char *scan_dash(const char *text) {
    text = skip_spaces(text);
    if (*text == '-') {
        return skip_spaces(text + 1);
    }
    return strncmp(text, "to ", 3) == 0 ? skip_spaces(text + 3) : NULL;
}

static bool is_ascii(const char *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        if ((unsigned char)bytes[i] >= 0x80) {
            return false;
        }
    }
    return true;
}

/* The length of the character at `bytes`. A broken one is a single byte, with the code -1. */
static size_t decode(const char *bytes, size_t size, utf8proc_int32_t *code) {
    const utf8proc_ssize_t length =
        utf8proc_iterate((const utf8proc_uint8_t *)bytes, (utf8proc_ssize_t)size, code);
    return length > 0 ? (size_t)length : 1;
}

static bool is_blank(utf8proc_int32_t code) {
    if (code < 0x80) {
        return code >= 0 && code <= ' ';
    }
    const bool is_direction_mark = code == 0x200e || code == 0x200f;
    return code == ZERO_WIDTH_SPACE || code == BYTE_ORDER_MARK || is_direction_mark ||
           utf8proc_category(code) == UTF8PROC_CATEGORY_ZS;
}

/* Gives how many bytes to skip, and shortens `size` to what lies between the blanks. */
static size_t trim(const char *bytes, size_t *size) {
    size_t first = 0;
    size_t end = 0;
    for (size_t i = 0; i < *size;) {
        utf8proc_int32_t code = (unsigned char)bytes[i];
        const size_t length = code < 0x80 ? 1 : decode(bytes + i, *size - i, &code);
        if (!is_blank(code)) {
            first = end ? first : i;
            end = i + length;
        }
        i += length;
    }
    *size = end - first;
    return first;
}

/* Text that is not UTF-8, as a file's name may be, is copied as it is. */
static char *normalised(loading *load, const char *bytes, size_t size, utf8proc_option_t options) {
    utf8proc_uint8_t *mapped = NULL;
    const utf8proc_ssize_t length =
        is_ascii(bytes, size)
            ? UTF8PROC_ERROR_INVALIDUTF8
            : utf8proc_map((const utf8proc_uint8_t *)bytes, (utf8proc_ssize_t)size, &mapped,
                           UTF8PROC_STABLE | UTF8PROC_COMPOSE | options);
    if (length == UTF8PROC_ERROR_NOMEM) {
        loading_fail_memory(load);
    }
    char *copy = length < 0 ? loading_copy(load, bytes, size)
                            : loading_copy(load, (const char *)mapped, (size_t)length);
    free(mapped);
    return copy;
}

const char *text_clean(loading *load, const char *bytes, size_t size) {
    const size_t first = trim(bytes, &size);
    const char *clean = size ? normalised(load, bytes + first, size, 0) : NULL;
    return clean ? clean : "";
}

static char *fold(loading *load, const char *text) {
    const size_t given = strlen(text);
    char *folded =
        normalised(load, text, given, UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE);
    if (!folded) {
        return NULL;
    }
    const size_t size = strlen(folded);
    size_t kept = 0;
    for (size_t i = 0; i < size;) {
        utf8proc_int32_t code = 0;
        const size_t length = decode(folded + i, size - i, &code);
        if (is_blank(code)) {
            if (kept > 0 && folded[kept - 1] != ' ') {
                folded[kept++] = ' ';
            }
        } else if (code == MINUS || (code > 0 && utf8proc_category(code) == UTF8PROC_CATEGORY_PD)) {
            folded[kept++] = '-';
        } else if (code >= 'A' && code <= 'Z') {
            folded[kept++] = (char)(code - 'A' + 'a');
        } else {
            memmove(folded + kept, folded + i, length);
            kept += length;
        }
        i += length;
    }
    folded[kept - (kept > 0 && folded[kept - 1] == ' ')] = '\0';
    return folded;
}

const char *text_fold(loading *load, const char *text) {
    const char *folded = fold(load, text);
    return folded ? folded : "";
}

const char *text_key(loading *load, const char *text) {
    char *key = fold(load, text);
    if (!key) {
        return "";
    }
    char *end = key;
    for (const char *from = key; *from; from++) {
        if (!strchr(" _-*:.'\"()/", *from)) {
            *end++ = *from;
        }
    }
    *end = '\0';
    return key;
}

const char *text_without_accents(loading *load, const char *word) {
    utf8proc_uint8_t *mapped = NULL;
    const utf8proc_ssize_t length =
        utf8proc_map((const utf8proc_uint8_t *)word, 0, &mapped,
                     UTF8PROC_NULLTERM | UTF8PROC_COMPOSE | UTF8PROC_STRIPMARK);
    loading_check(load, length != UTF8PROC_ERROR_NOMEM);
    const char *plain = length > 0 ? loading_format(load, "%s", (const char *)mapped) : word;
    free(mapped);
    return plain;
}

const char *text_of_number(loading *load, double number) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain) {
        loading_fail_memory(load);
        return "";
    }
    const locale_t before = uselocale(plain);
    const char *text = loading_format(load, "%.15g", number);
    uselocale(before);
    freelocale(plain);
    return text;
}

const char *text_as_shown(loading *load, const char *text) {
    if (!strpbrk(text, ".eE") || text[strspn(text, "0123456789.eE+-")]) {
        return text;
    }
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain) {
        loading_fail_memory(load);
        return "";
    }
    char *end = NULL;
    const double number = strtod_l(text, &end, plain);
    freelocale(plain);
    return *end ? text : text_of_number(load, number);
}

char *text_next_item(char **rest, const char *separators) {
    while (*rest) {
        char *item = strsep(rest, separators);
        size_t size = strlen(item);
        item += trim(item, &size);
        if (size > 0) {
            item[size] = '\0';
            return item;
        }
    }
    return NULL;
}

char *text_next_choice(char **rest) {
    char *choice = *rest;
    char *end = choice ? strstr(choice, " or ") : NULL;
    *rest = end ? end + strlen(" or ") : NULL;
    if (end) {
        *end = '\0';
    }
    return choice;
}

static void blank_out_word(char *list, const char *word) {
    const size_t length = strlen(word);
    for (char *space = strchr(list, ' '); length && space; space = strchr(space + 1, ' ')) {
        if (strnlen(space + 1, length + 1) <= length || space[length + 1] != ' ') {
            continue;
        }
        space[length + 1] = '\0';
        if (lehr_same_name(space + 1, word)) {
            memset(space + 1, ',', length);
        }
        space[length + 1] = ' ';
    }
}

char *text_with_commas(loading *load, const char *list, const lehr_setting *joining_words) {
    char *copy = loading_copy(load, list, strlen(list));
    if (!copy) {
        return NULL;
    }
    for (char *at = strpbrk(copy, ";/\r\n"); at; at = strpbrk(at, ";/\r\n")) {
        *at = ',';
    }
    for (int32_t i = 0; i < joining_words->item_count; i++) {
        blank_out_word(copy, joining_words->items[i]);
    }
    return copy;
}

lehr_phrase text_excerpt(const char *text) {
    lehr_phrase phrase = {{0}};
    size_t size = strnlen(text, EXCERPT_BYTES);
    while (size > 0 && ((unsigned char)text[size] & 0xc0U) == 0x80U) {
        size--;
    }
    for (size_t i = 0; i < size; i++) {
        phrase.text[i] = (char)((unsigned char)text[i] < ' ' ? ' ' : text[i]);
    }
    lehr_phrase_add(&phrase, "%s", text[size] ? "..." : "");
    return phrase;
}
