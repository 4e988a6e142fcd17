#include "languages.h"

#include <unicode/ucal.h>
#include <unicode/uchar.h>
#include <unicode/udat.h>
#include <unicode/uloc.h>
#include <unicode/ustring.h>

static const char *const USUAL[USUAL_LANGUAGES] = {"en", "es", "pt", "fr", "de", "id", "it", "nl"};

static const UDateFormatSymbolType WIDTHS[ALL_WIDTHS] = {
    UDAT_STANDALONE_WEEKDAYS, UDAT_WEEKDAYS,         UDAT_STANDALONE_SHORT_WEEKDAYS,
    UDAT_SHORT_WEEKDAYS,      UDAT_SHORTER_WEEKDAYS, UDAT_NARROW_WEEKDAYS};

const char *next_language(int32_t *position) {
    if (*position < USUAL_LANGUAGES) {
        return USUAL[(*position)++];
    }
    while (*position - USUAL_LANGUAGES < uloc_countAvailable()) {
        const char *code = uloc_getAvailable((*position)++ - USUAL_LANGUAGES);
        if (!strchr(code, '_')) {
            return code;
        }
    }
    return NULL;
}

static const char *from_icu(loading *load, const UChar *text, UErrorCode status) {
    char bytes[DAY_NAME_BYTES];
    u_strToUTF8(bytes, sizeof bytes, NULL, text, -1, &status);
    const bool is_whole = U_SUCCESS(status) && status != U_STRING_NOT_TERMINATED_WARNING;
    return is_whole ? loading_format(load, "%s", bytes) : "";
}

/* With a capital, as in a heading. ICU counts from Sunday, which is 1. */
static const char *symbol(loading *load, const UDateFormat *format, UDateFormatSymbolType type,
                          int32_t weekday) {
    UChar text[DAY_NAME_BYTES + 1] = {0};
    UErrorCode status = U_ZERO_ERROR;
    udat_getSymbols(format, type, UCAL_SUNDAY + (weekday + 1) % WEEKDAYS, text, DAY_NAME_BYTES,
                    &status);
    text[0] = (UChar)u_totitle(text[0]);
    return from_icu(load, text, status);
}

bool language_read_days(loading *load, const char *locale, int32_t widths, language_days *days) {
    UErrorCode status = U_ZERO_ERROR;
    UDateFormat *format =
        udat_open(UDAT_PATTERN, UDAT_PATTERN, locale, u"UTC", -1, u"E", -1, &status);
    if (U_FAILURE(status)) {
        loading_check(load, status != U_MEMORY_ALLOCATION_ERROR);
        return false;
    }
    for (int32_t width = 0; width < widths; width++) {
        for (int32_t weekday = 0; weekday < WEEKDAYS; weekday++) {
            days->names[width][weekday] = symbol(load, format, WIDTHS[width], weekday);
        }
    }
    udat_close(format);
    return true;
}

const char *language_name(loading *load, const char *code, const char *in_language) {
    UChar text[DAY_NAME_BYTES + 1] = {0};
    UErrorCode status = U_ZERO_ERROR;
    uloc_getDisplayLanguage(code, in_language, text, DAY_NAME_BYTES, &status);
    return from_icu(load, text, status);
}

static bool is_called(loading *load, const char *code, const char *in_language, const char *name) {
    const char *known = text_fold(load, language_name(load, code, in_language));
    return strcmp(text_without_accents(load, known), name) == 0;
}

/* ICU would take the system's language for one that it does not know. */
const char *language_locale(loading *load, const char *language) {
    const char *name = text_without_accents(load, text_fold(load, language));
    const size_t length = strcspn(name, "-_");
    const char *code = NULL;
    for (int32_t at = 0; (code = next_language(&at));) {
        if (is_among(name, length, code)) {
            return name;
        }
    }
    for (int32_t at = 0; (code = next_language(&at));) {
        if (is_called(load, code, "en", name) || is_called(load, code, code, name)) {
            return code;
        }
    }
    return NULL;
}
