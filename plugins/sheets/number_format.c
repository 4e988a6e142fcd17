#include "number_format.h"

#include "plugins/formats/weekdays.h"

#include <locale.h>
#include <stdlib.h>
#include <time.h>

enum {
    MAX_FORMAT_BYTES = 255,
    MAX_DIGITS = 32,
    DAY_SECONDS = 86400,
    /* Spreadsheets count days from 30 December 1899, or from the start of 1904. */
    SERIAL_OF_1904 = 1462,
    SERIAL_OF_1970 = 25569,
    SERIAL_OF_10000 = 2958466,
    SERIAL_OF_MARCH_1900 = 61
};

/* The first section of a format, which is that of positive numbers. */
typedef struct section {
    char codes[MAX_FORMAT_BYTES + 1];    /* in lower case; a space stands for a literal byte */
    char literals[MAX_FORMAT_BYTES + 1]; /* those bytes */
    size_t size;
    bool is_elapsed, has_condition;
} section;

static void add(section *found, char code, char literal) {
    found->codes[found->size] = code;
    found->literals[found->size++] = literal;
}

static const char *scan_quoted(const char *at, section *found) {
    for (at++; *at && *at != '"'; at++) {
        add(found, ' ', *at);
    }
    return at + (*at == '"');
}

/* [h] is elapsed time and [>5] a condition. Colours, languages and currencies are left out. */
static const char *scan_bracket(const char *at, section *found) {
    const size_t length = strcspn(++at, "]");
    if (length > 0 && strspn(at, "hHmMsS") == length) {
        found->is_elapsed = true;
        add(found, 'h', '\0');
    }
    found->has_condition |= *at == '<' || *at == '>' || *at == '=';
    return at + length + (at[length] == ']');
}

/* The character after _ or * only pads the cell. */
static const char *skip_character(const char *at) {
    do {
        at++;
    } while (((unsigned char)*at & 0xc0U) == 0x80U);
    return at;
}

static const char *scan_code(const char *at, section *found) {
    const char code = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at);
    if (*at == '"') {
        return scan_quoted(at, found);
    }
    if (*at == '[') {
        return scan_bracket(at, found);
    }
    if (*at == '\\' && at[1]) {
        add(found, ' ', at[1]);
        return at + 2;
    }
    if ((*at == '_' || *at == '*') && at[1]) {
        return skip_character(at + 1);
    }
    if (strncasecmp(at, "general", strlen("general")) == 0) {
        add(found, '0', '\0');
        return at + strlen("general");
    }
    add(found, (char)(strchr("0#?.,%ymdhse@/", code) ? code : ' '), *at);
    return at + 1;
}

static section first_section(const char *format) {
    section found = {0};
    const char *at = strnlen(format, MAX_FORMAT_BYTES + 1) > MAX_FORMAT_BYTES ? "" : format;
    while (*at && *at != ';') {
        at = scan_code(at, &found);
    }
    return found;
}

/* Reads a number with a decimal point, whatever the locale. NULL if there is none. */
static const char *scan_number(loading *load, const char *text, double *number) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain) {
        loading_fail_memory(load);
        return NULL;
    }
    char *end = NULL;
    *number = strtod_l(text, &end, plain);
    freelocale(plain);
    return is_digit(*text) ? end : NULL;
}

static bool is_number(loading *load, const char *text, double *number) {
    const char *rest = scan_number(load, text, number);
    return rest && !*rest;
}

static sheet_cell shown_as(const char *text, const char *stored) {
    return (sheet_cell){.text = text, .stored = strcmp(text, stored) == 0 ? NULL : stored};
}

static const char *clock_text(loading *load, int64_t seconds) {
    const int hours = (int)(seconds / 3600);
    const int minutes = (int)(seconds / 60 % 60);
    return seconds % 60
               ? loading_format(load, "%02d:%02d:%02d", hours, minutes, (int)(seconds % 60))
               : loading_format(load, "%02d:%02d", hours, minutes);
}

static bool shows_time(const section *format) {
    return strpbrk(format->codes, "hs") != NULL;
}

static bool shows_date(const section *format) {
    return strpbrk(format->codes, "yd") || (strchr(format->codes, 'm') && !shows_time(format));
}

static bool shows_only_weekday(const section *format) {
    const char *name = strstr(format->codes, "ddd");
    return name && name == strchr(format->codes, 'd') && !strpbrk(format->codes, "ymhs") &&
           !strchr(name + strspn(name, "d"), 'd');
}

/* `days` count from 30 December 1899. */
static sheet_cell moment_cell(loading *load, const char *stored, double days,
                              const section *format) {
    const int64_t seconds = (int64_t)(2 * days * DAY_SECONDS + 1) / 2;
    const int64_t of_day = seconds % DAY_SECONDS;
    const time_t moment = seconds - (int64_t)SERIAL_OF_1970 * DAY_SECONDS;
    struct tm date;
    if (shows_only_weekday(format) && gmtime_r(&moment, &date)) {
        return shown_as(weekday_name((date.tm_wday + WEEKDAYS - 1) % WEEKDAYS), stored);
    }
    if (!shows_date(format) || seconds < DAY_SECONDS || !gmtime_r(&moment, &date)) {
        const bool is_whole = format->is_elapsed || seconds == DAY_SECONDS;
        return shown_as(clock_text(load, is_whole ? seconds : of_day), stored);
    }
    sheet_cell cell = shown_as(loading_format(load, "%04d-%02d-%02d%s%s", date.tm_year + 1900,
                                              date.tm_mon + 1, date.tm_mday, of_day ? " " : "",
                                              of_day ? clock_text(load, of_day) : ""),
                               stored);
    cell.is_date = true;
    return cell;
}

/* Excel counts a 29 February 1900 that never was. Its weekdays before then are off by as much, so
 * that 2 is a Monday. */
static double days_of_serial(double serial, const section *format, bool counts_from_1904) {
    if (!shows_date(format) || serial < 1) {
        return serial;
    }
    if (counts_from_1904) {
        return serial + SERIAL_OF_1904;
    }
    return serial + (serial < SERIAL_OF_MARCH_1900 - 1 && !shows_only_weekday(format));
}

static size_t count_places(const char *codes, size_t size) {
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
        count += strchr("0#?", codes[i]) != NULL;
    }
    return count;
}

/* Puts the digits of a number such as "2.1" into the format's places. NULL if some would be lost.
 */
static const char *fill_places(loading *load, const char *number, const section *format) {
    const size_t point = strcspn(format->codes, ".");
    size_t places = count_places(format->codes, point);
    number += number[0] == '0' && number[1] == '.';
    size_t whole = strcspn(number, ".");
    const char *decimals = number + whole + (number[whole] == '.');
    if (number[strspn(number, "0123456789.")] || strlen(number) > MAX_DIGITS || places == 0 ||
        strlen(decimals) > count_places(format->codes + point, format->size - point)) {
        return NULL;
    }
    char text[MAX_FORMAT_BYTES + MAX_DIGITS + 1];
    size_t size = 0;
    for (size_t i = 0; i < format->size; i++) {
        const char code = format->codes[i];
        const bool is_place = strchr("0#?", code) != NULL;
        if (is_place && i < point && whole >= places--) {
            for (; whole > places; whole--) {
                text[size++] = *number++;
            }
        } else if (is_place && i > point && *decimals) {
            text[size++] = *decimals++;
        } else if (code == '0') {
            text[size++] = '0';
        } else if (!is_place && code != ',' &&
                   (i != point || *decimals || strchr(format->codes + i, '0'))) {
            text[size++] = format->literals[i];
        }
    }
    return text_clean(load, text, size);
}

static const char *rounded_percentage(loading *load, double value, const section *format) {
    const size_t point = strcspn(format->codes, ".");
    double scale = 1;
    for (size_t i = count_places(format->codes + point, format->size - point); i > 0; i--) {
        scale *= 10;
    }
    const double halves = 200 * value * scale + 1;
    const int64_t units = halves < (double)INT32_MAX ? (int64_t)halves / 2 : -1;
    return text_of_number(load, units < 0 ? 100 * value : (double)units / scale);
}

/* Exponents, fractions, and thousands that a last comma cuts off, would not be read back. */
static bool is_plain_number_format(const section *format) {
    const char *comma = strrchr(format->codes, ',');
    return !format->has_condition && !strpbrk(format->codes, "e@/") &&
           (!comma || count_places(comma + 1, strlen(comma + 1)) > 0);
}

sheet_cell cell_of_number(loading *load, const char *stored, const char *format,
                          bool counts_from_1904) {
    double value = 0;
    if (!format[0] || !is_number(load, stored, &value)) {
        return (sheet_cell){.text = stored};
    }
    const section first = first_section(format);
    if (shows_date(&first) || shows_time(&first)) {
        const double days = days_of_serial(value, &first, counts_from_1904);
        return days < SERIAL_OF_10000 ? moment_cell(load, stored, days, &first)
                                      : (sheet_cell){.text = stored};
    }
    const char *digits =
        strchr(first.codes, '%') ? rounded_percentage(load, value, &first) : stored;
    const char *text = is_plain_number_format(&first) ? fill_places(load, digits, &first) : NULL;
    return shown_as(text && text[0] ? text : stored, stored);
}

sheet_cell cell_of_shown_number(loading *load, const char *stored, const char *shown) {
    const char *folded = text_fold(load, shown);
    char *plain = loading_copy_text(load, folded);
    if (!plain) {
        return (sheet_cell){.text = stored};
    }
    size_t size = 0;
    for (const char *at = folded; *at; at++) {
        if (*at != ' ' && *at != '\'') {
            plain[size++] = (char)(*at == ',' ? '.' : *at);
        }
    }
    plain[size] = '\0';
    const char *rest = plain + strspn(plain, "0123456789.");
    double value = 0;
    double seen = 0;
    if (!is_number(load, stored, &value) || !strpbrk(plain, "0123456789") || strstr(plain, "e+") ||
        strstr(plain, "e-") || strchr(plain, '/')) {
        return (sheet_cell){.text = stored};
    }
    if (*rest) {
        return shown_as(strcmp(rest, "%") == 0 ? plain : shown, stored);
    }
    const bool is_same = is_number(load, plain, &seen) &&
                         strcmp(text_of_number(load, seen), text_of_number(load, value)) == 0;
    return shown_as(is_same ? plain : stored, stored);
}

sheet_cell cell_of_iso_date(loading *load, const char *stored, const char *format) {
    struct tm date = {0};
    const char *rest = strptime(stored, "%Y-%m-%d", &date);
    rest = rest && *rest == 'T' ? strptime(rest, "T%H:%M:%S", &date) : rest;
    if (!rest) {
        return (sheet_cell){.text = stored};
    }
    date.tm_sec += rest[0] == '.' && rest[1] >= '5';
    const double days = (double)timegm(&date) / DAY_SECONDS + SERIAL_OF_1970;
    section first = first_section(format);
    if (!shows_date(&first) && !shows_time(&first)) {
        first = first_section("y-m-d");
    }
    return days < 0 ? (sheet_cell){.text = stored} : moment_cell(load, stored, days, &first);
}

sheet_cell cell_of_iso_duration(loading *load, const char *stored, const char *format) {
    static const char UNITS[] = "DHMS";
    static const double SECONDS[] = {DAY_SECONDS, 3600, 60, 1};
    double days = 0;
    const char *rest = stored[0] == 'P' ? stored + 1 : NULL;
    while (rest && *rest) {
        double amount = 0;
        rest = scan_number(load, rest + (*rest == 'T'), &amount);
        const char *unit = rest && *rest ? strchr(UNITS, *rest) : NULL;
        days += unit ? amount * SECONDS[unit - UNITS] / DAY_SECONDS : 0;
        rest = unit ? rest + 1 : NULL;
    }
    const section first = first_section(format);
    return rest && days < SERIAL_OF_10000 ? moment_cell(load, stored, days, &first)
                                          : (sheet_cell){.text = stored};
}
