#include "encoding.h"

#include "../options.h"
#include "plugins/sheets/bounds.h"
#include "plugins/sheets/text.h"
#include "warnings.h"

#include <errno.h>
#include <iconv.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utf8proc.h>

#define ADVICE "save it as UTF-8, or name its code page with `encoding` in [plugin:campus]"

static const char *named_encoding(const loading *load) {
    const char *name = load->context->options[OPTION_ENCODING].text;
    return name[0] && !lehr_same_name(name, "auto") ? name : NULL;
}

bool encoding_check_option(loading *load) {
    const char *name = named_encoding(load);
    iconv_t converter = iconv_open("UTF-8", name ? name : "UTF-8");
    if ((intptr_t)converter == -1) {
        return FAIL_OPTION(load, OPTION_ENCODING,
                           "unknown encoding '%s'; try auto, windows-1250 or one of `iconv -l`",
                           name ? name : "UTF-8");
    }
    iconv_close(converter);
    return true;
}

static int32_t line_at(const char *text, size_t offset) {
    int32_t line = 1;
    for (size_t i = 0; i < offset; i++) {
        line += text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n');
    }
    return line;
}

/* How many bytes at the start are valid UTF-8. */
static size_t valid_length(const char *text, size_t size) {
    size_t at = 0;
    while (at < size) {
        utf8proc_int32_t code = 0;
        const utf8proc_ssize_t length =
            (unsigned char)text[at] < 0x80 ? 1
                                           : utf8proc_iterate((const utf8proc_uint8_t *)text + at,
                                                              (utf8proc_ssize_t)(size - at), &code);
        if (length < 1) {
            break;
        }
        at += (size_t)length;
    }
    return at;
}

bool encoding_is_utf8(const char *text) {
    return valid_length(text, strlen(text)) == strlen(text);
}

/* Valid letters outweigh the bytes that are not: it is UTF-8, but for some stray bytes. */
static bool is_damaged_utf8(const char *text, size_t size) {
    size_t good = 0;
    size_t bad = 0;
    for (size_t at = 0; at < size; at++) {
        for (const size_t end = at + valid_length(text + at, size - at); at < end; at++) {
            good += (unsigned char)text[at] >= 0x80;
        }
        bad += at < size;
    }
    return good > bad && !encoding_is_utf8_by_chance(text, size);
}

/* In western languages a letter beyond ASCII stands among plain ones; other scripts are runs of
 * them. The exception is Japanese, which shows by the bytes that begin its syllables. */
static bool looks_western(const char *text, size_t size) {
    size_t high = 0;
    size_t after_high = 0;
    for (size_t i = 0; i < size; i++) {
        if ((unsigned char)text[i] >= 0x80) {
            high++;
            after_high += i > 0 && (unsigned char)text[i - 1] >= 0x80;
        }
    }
    return 2 * after_high <= high && !strpbrk(text, "\x82\x83");
}

static const char *convert(loading *load, const char *path, char *text, size_t size,
                           const char *encoding) {
    size_t room = 4 * size;
    char *converted = NEW(load, char, room + 1);
    if (!converted) {
        return NULL;
    }
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        loading_fail(load, "%s: cannot convert from %s: %s", path, encoding, strerror(errno));
        return NULL;
    }
    char *from = text;
    char *to = converted;
    const bool whole = iconv(converter, &from, &size, &to, &room) != (size_t)-1 &&
                       iconv(converter, NULL, NULL, &to, &room) != (size_t)-1;
    iconv_close(converter);
    if (!whole) {
        loading_fail(load, "%s, line %d: the encoding is neither UTF-8 nor %s; " ADVICE, path,
                     line_at(text, (size_t)(from - text)), encoding);
        return NULL;
    }
    return converted;
}

/* The first word that depends on a guess, so that a wrong guess is seen. */
static lehr_phrase word_at(loading *load, const char *converted, size_t offset) {
    static const char BREAKS[] = ",;\t\r\n\" ";
    size_t start = strnlen(converted, offset);
    while (start > 0 && !strchr(BREAKS, converted[start - 1])) {
        start--;
    }
    return text_excerpt(text_clean(load, converted + start, strcspn(converted + start, BREAKS)));
}

static size_t ascii_length(const char *text) {
    size_t length = 0;
    while (text[length] && (unsigned char)text[length] < 0x80) {
        length++;
    }
    return length;
}

static const char *convert_by_guess(loading *load, const char *path, char *text, size_t size,
                                    const char *encoding) {
    const char *converted = convert(load, path, text, size, encoding);
    const size_t offset = converted ? ascii_length(converted) : 0;
    const int32_t line = converted ? line_at(converted, offset) : 0;
    if (converted && warning_is_new(load, "files that are not UTF-8", path, line)) {
        warning_say(load,
                    "%s, line %d: the encoding is not UTF-8; read as %s, which gives '%s'. If that "
                    "is wrong, " ADVICE,
                    path, line, encoding, word_at(load, converted, offset).text);
    }
    return converted;
}

/* NULL, with no failure, if the text is not in that encoding. */
static const char *try_to_convert(loading *load, char *text, size_t size, const char *encoding) {
    loading_begin_attempt(load);
    const char *converted = encoding ? convert(load, "", text, size, encoding) : NULL;
    loading_end_attempt(load);
    return converted;
}

static void refuse_other_script(loading *load, const char *path, char *text, size_t size) {
    const char *likely = encoding_guess(text, size);
    const char *converted = try_to_convert(load, text, size, likely);
    const char *advice =
        converted
            ? loading_format(load,
                             "it is likely %s, which gives '%s'. If that is right, set "
                             "`encoding = %s` in [plugin:campus]; or else save it as UTF-8",
                             likely, word_at(load, converted, ascii_length(converted)).text, likely)
            : ADVICE;
    loading_fail(load, "%s, line %d: the encoding is neither UTF-8 nor windows-1252; %s", path,
                 line_at(text, valid_length(text, size)), advice);
}

/* ISO 2022 and UTF-7 spell every script in ASCII, which is valid UTF-8 too. The former shows by
 * its escapes. */
static const char *read_ascii(loading *load, const char *path, char *text, size_t size) {
    const char *named = named_encoding(load);
    const char *key = named ? text_key(load, named) : "";
    if (strstr(key, "2022") || strstr(key, "utf7")) {
        return convert(load, path, text, size, named);
    }
    const char *likely = strstr(text, "\x1b$") ? encoding_guess(text, size) : NULL;
    return try_to_convert(load, text, size, likely)
               ? convert_by_guess(load, path, text, size, likely)
               : text;
}

/* The host's refusal of a file would be final, so an attempt looks for itself first. */
static bool can_attempt(loading *load, const char *path) {
    struct stat status;
    if (access(path, R_OK) != 0 || stat(path, &status) != 0) {
        return FAIL(load, "%s: cannot read: %s", path, strerror(errno));
    }
    return (S_ISREG(status.st_mode) && status.st_size <= MAX_FILE_BYTES) ||
           FAIL(load, "%s: is not a plain file within the limit of %d MB", path, MAX_FILE_MB);
}

const char *encoding_read_file(loading *load, const char *path) {
    if (load->attempts > 0 && !can_attempt(load, path)) {
        return NULL;
    }
    size_t size = 0;
    char *text = load->context->host->read_text(load->context, path, MAX_FILE_BYTES, &size);
    if (!text) {
        load->status = LEHR_BAD_INPUT;
        return NULL;
    }
    if (strlen(text) < size) {
        loading_fail(load, "%s, line %d: has a zero byte, so it is not a text file", path,
                     line_at(text, strlen(text)));
        return NULL;
    }
    const size_t valid = valid_length(text, size);
    if (valid == size) {
        return ascii_length(text) == size ? read_ascii(load, path, text, size) : text;
    }
    if (named_encoding(load)) {
        return convert(load, path, text, size, named_encoding(load));
    }
    if (is_damaged_utf8(text, size)) {
        loading_fail(
            load, "%s, line %d: the encoding is UTF-8, but for a stray byte in this line; " ADVICE,
            path, line_at(text, valid));
        return NULL;
    }
    if (!looks_western(text, size)) {
        refuse_other_script(load, path, text, size);
        return NULL;
    }
    return convert_by_guess(load, path, text, size, "windows-1252");
}
