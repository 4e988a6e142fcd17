#include "encoding_guess.h"

#include <stdint.h>
#include <string.h>
#include <unicode/ucsdet.h>
#include <unicode/uscript.h>
#include <utf8proc.h>

enum { SAMPLE_BYTES = 8000, ESCAPE = 0x1b, FIRST_OF_THREE_BYTES = 0x800 };

/* By ICU's name, the code page that spreadsheets write. Western ones are tried without a guess. */
static const char *const CODE_PAGES[][2] = {{"GB18030", "GB18030"},
                                            {"Shift_JIS", "CP932"},
                                            {"EUC-KR", "CP949"},
                                            {"Big5", "BIG5"},
                                            {"EUC-JP", "EUC-JP"},
                                            {"ISO-2022-JP", "ISO-2022-JP"},
                                            {"ISO-2022-KR", "ISO-2022-KR"},
                                            {"ISO-2022-CN", "ISO-2022-CN"},
                                            {"windows-1251", "windows-1251"},
                                            {"KOI8-R", "KOI8-R"},
                                            {"ISO-8859-5", "ISO-8859-5"},
                                            {"windows-1253", "windows-1253"},
                                            {"ISO-8859-7", "windows-1253"},
                                            {"windows-1255", "windows-1255"},
                                            {"ISO-8859-8-I", "windows-1255"},
                                            {"ISO-8859-8", "windows-1255"},
                                            {"windows-1256", "windows-1256"},
                                            {"ISO-8859-6", "ISO-8859-6"}};

/* The cells that are not plain ASCII, for English headers and numbers would drown them. They are
 * repeated, since ICU does not judge a short text. */
static size_t take_sample(const char *text, size_t size, char sample[SAMPLE_BYTES]) {
    size_t taken = 0;
    for (size_t at = 0; at < size;) {
        const size_t length = strcspn(text + at, ",;\t\r\n");
        bool is_plain = true;
        for (size_t i = at; i < at + length; i++) {
            is_plain = is_plain && (unsigned char)text[i] < 0x80 && text[i] != ESCAPE;
        }
        if (!is_plain && taken + length < SAMPLE_BYTES) {
            memcpy(sample + taken, text + at, length);
            taken += length;
            sample[taken++] = ' ';
        }
        at += length + 1;
    }
    for (; taken > 0 && 2 * taken <= SAMPLE_BYTES; taken *= 2) {
        memcpy(sample + taken, sample, taken);
    }
    return taken;
}

const char *encoding_guess(const char *text, size_t size) {
    char sample[SAMPLE_BYTES];
    const size_t taken = take_sample(text, size, sample);
    UErrorCode status = U_ZERO_ERROR;
    UCharsetDetector *detector = ucsdet_open(&status);
    ucsdet_setText(detector, sample, (int32_t)taken, &status);
    int32_t count = 0;
    const UCharsetMatch **matches = ucsdet_detectAll(detector, &count, &status);
    const char *best = NULL;
    int32_t best_confidence = 0;
    for (size_t page = 0; page < sizeof CODE_PAGES / sizeof *CODE_PAGES; page++) {
        for (int32_t i = 0; U_SUCCESS(status) && i < count; i++) {
            const int32_t confidence = ucsdet_getConfidence(matches[i], &status);
            if (confidence > best_confidence &&
                strcmp(ucsdet_getName(matches[i], &status), CODE_PAGES[page][0]) == 0) {
                best = CODE_PAGES[page][1];
                best_confidence = confidence;
            }
        }
    }
    ucsdet_close(detector);
    return best;
}

bool encoding_is_utf8_by_chance(const char *text, size_t size) {
    size_t same = 0;
    size_t mixed = 0;
    UScriptCode before = USCRIPT_COMMON;
    for (size_t at = 0; at < size;) {
        utf8proc_int32_t code = 0;
        const utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)text + at,
                                                         (utf8proc_ssize_t)(size - at), &code);
        /* Longer characters count as one script, for Japanese mixes several. */
        UErrorCode status = U_ZERO_ERROR;
        const UScriptCode script = code < 0x80 ? USCRIPT_COMMON
                                   : code >= FIRST_OF_THREE_BYTES
                                       ? USCRIPT_HAN
                                       : uscript_getScript(code, &status);
        if (script > USCRIPT_INHERITED && before > USCRIPT_INHERITED) {
            same += script == before;
            mixed += script != before;
        }
        before = script;
        at += length > 0 ? (size_t)length : 1;
    }
    return mixed > same;
}
