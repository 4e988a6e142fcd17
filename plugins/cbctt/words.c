#include "words.h"

#include <stdlib.h>
#include <utf8proc.h>

enum { MAX_FILE_SIZE = 256 << 20 };

static bool is_space(utf8proc_int32_t letter) {
    return (letter >= '\t' && letter <= '\r') || utf8proc_category(letter) == UTF8PROC_CATEGORY_ZS;
}

/* Counts the words and, if there is a list, cuts them out of the text. Gives -1 on failure. */
static int32_t split(lehr_context *context, const char *path, char *text, size_t size, word *list) {
    int32_t count = 0;
    int32_t line = 1;
    bool in_word = false;
    for (size_t at = 0; at < size;) {
        utf8proc_int32_t letter = 0;
        const utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)text + at,
                                                         (utf8proc_ssize_t)(size - at), &letter);
        const bool space = length > 0 && is_space(letter);
        if (length < 1 || (letter < ' ' && !space)) {
            context->host->fail(context, LEHR_BAD_INPUT,
                                "%s:%d: the byte 0x%02x is not text; save the file as UTF-8", path,
                                line, (unsigned char)text[at]);
            return -1;
        }
        if (list && !space && !in_word) {
            list[count] = (word){text + at, line};
        }
        count += !space && !in_word;
        in_word = !space;
        line += letter == '\n' || (letter == '\r' && text[at + 1] != '\n');
        if (list && space) {
            text[at] = '\0';
        }
        at += (size_t)length;
    }
    return count;
}

lehr_status words_read(lehr_context *context, const char *path, word_list *words) {
    size_t size = 0;
    char *text = context->host->read_text(context, path, MAX_FILE_SIZE, &size);
    const int32_t count = text ? split(context, path, text, size, NULL) : -1;
    if (count < 0) {
        return LEHR_BAD_INPUT;
    }
    word *list = LEHR_NEW(context, word, count + 1);
    if (!list) {
        return LEHR_NO_MEMORY;
    }
    split(context, path, text, size, list);
    list[count] = (word){"", count > 0 ? list[count - 1].line : 1};
    *words = (word_list){list, count};
    return LEHR_OK;
}

bool word_number(const char *text, int64_t *number) {
    char *end = NULL;
    *number = strtoll(text, &end, 10);
    return end != text && *end == '\0';
}
