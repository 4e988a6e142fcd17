#include "core/config/value.h"

#include "core/config/names.h"

#include <errno.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

typedef enum verdict { VALID, INVALID, OUT_OF_MEMORY } verdict;

const lehr_setting value_unset = {.word = -1, .text = "", .origin = "default"};

static int32_t word_index(const char *const *words, const char *text) {
    for (int32_t i = 0; words && words[i]; i++) {
        if (names_equal(words[i], text)) {
            return i;
        }
    }
    return -1;
}

static char *unquote(char *text) {
    const char *closing = text[0] == '"' ? strchr(text + 1, '"') : NULL;
    if (!closing || closing[1]) {
        return text;
    }
    text[closing - text] = '\0';
    return text + 1;
}

static verdict read_flag(const char *text, lehr_setting *setting) {
    const int32_t index =
        word_index(LEHR_WORDS("false", "true", "no", "yes", "off", "on", "0", "1"), text);
    setting->flag = index % 2 == 1;
    return index >= 0 ? VALID : INVALID;
}

static bool is_bounded(const lehr_option *option) {
    return option->min != 0 || option->max != 0;
}

static bool is_in_range(const lehr_option *option, double number) {
    const bool high_enough =
        option->open_ends & LEHR_ABOVE_MIN ? number > option->min : number >= option->min;
    const bool low_enough =
        option->open_ends & LEHR_BELOW_MAX ? number < option->max : number <= option->max;
    return !is_bounded(option) || (high_enough && low_enough);
}

static verdict read_number(const lehr_option *option, const char *text, lehr_setting *setting) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain) {
        return OUT_OF_MEMORY;
    }
    char *end = NULL;
    setting->number = strtod_l(text, &end, plain);
    freelocale(plain);
    if (end == text || *end || text[strspn(text, DIGITS "+-.eE")] || !isfinite(setting->number) ||
        !is_in_range(option, setting->number)) {
        return INVALID;
    }
    errno = 0;
    setting->integer = strtoll(text, &end, 10);
    if (!*end && errno == 0) {
        return VALID;
    }
    /* Such as 2e6. Beyond 2^53 a double may not be the whole number that was written. */
    const bool fits = fabs(setting->number) <= 0x1p53;
    setting->integer = fits ? (int64_t)setting->number : 0;
    const bool whole = fits && (double)setting->integer == setting->number;
    return whole || option->type == LEHR_NUMBER ? VALID : INVALID;
}

static verdict read_clock(const char *text, lehr_setting *setting) {
    const size_t hour_digits = strspn(text, DIGITS);
    const char *mark = text + hour_digits;
    if (hour_digits < 1 || hour_digits > 2 || (*mark != ':' && *mark != '.') ||
        strspn(mark + 1, DIGITS) != 2 || mark[3]) {
        return INVALID;
    }
    const int64_t minutes = strtol(mark + 1, NULL, 10);
    setting->integer = strtol(text, NULL, 10) * 60 + minutes;
    setting->number = (double)setting->integer;
    return minutes < 60 && setting->integer <= INT64_C(24) * 60 ? VALID : INVALID;
}

static verdict read_items(arena *memory, const char *text, lehr_setting *setting) {
    char *rest = arena_format(memory, "%s", text);
    const char **items = ARENA_NEW(memory, const char *, strlen(text) / 2 + 2);
    if (!rest || !items) {
        return OUT_OF_MEMORY;
    }
    while (*rest) {
        char *item = rest;
        for (; *rest && *rest != ','; rest++) {
            char *closing = *rest == '"' ? strchr(rest + 1, '"') : NULL;
            rest = closing ? closing : rest;
        }
        if (*rest) {
            *rest++ = '\0';
        }
        item = ini_trim(item);
        if (*item) {
            items[setting->item_count++] = unquote(item);
        }
    }
    setting->items = items;
    return VALID;
}

const char *value_path(arena *memory, const char *folder, const char *path) {
    return arena_format(memory, "%s%s", *path && *path != '/' ? folder : "", path);
}

static verdict read_text(arena *memory, const lehr_option *option, const char *written,
                         const char *folder, lehr_setting *setting) {
    char *copy = arena_format(memory, "%s", written);
    if (!copy) {
        return OUT_OF_MEMORY;
    }
    const char *text = option->type == LEHR_ITEMS ? copy : unquote(copy);
    setting->text = text;
    setting->is_set = *text || option->fallback;
    setting->word = word_index(option->words, text);
    if (!setting->is_set) {
        return VALID;
    }
    switch (option->type) {
    case LEHR_FLAG:
        return read_flag(text, setting);
    case LEHR_ITEMS:
        return read_items(memory, text, setting);
    case LEHR_PATH:
        setting->text = value_path(memory, folder, text);
        return setting->text ? VALID : OUT_OF_MEMORY;
    case LEHR_TEXT:
        return VALID;
    default:
        break;
    }
    if (option->words && setting->word >= 0) {
        setting->text = option->words[setting->word];
        return VALID;
    }
    if (option->type == LEHR_CHOICE) {
        return INVALID;
    }
    return option->type == LEHR_CLOCK ? read_clock(text, setting)
                                      : read_number(option, text, setting);
}

static const char *add_bounds(arena *memory, const char *noun, const lehr_option *option) {
    const bool low = is_bounded(option) && isfinite(option->min);
    const bool high = is_bounded(option) && isfinite(option->max);
    if (low && high && !option->open_ends) {
        return arena_format(memory, "%s from %.15g to %.15g", noun, option->min, option->max);
    }
    if (low) {
        noun =
            arena_format(memory, "%s %s %.15g", noun,
                         option->open_ends & LEHR_ABOVE_MIN ? "above" : "of at least", option->min);
    }
    if (high && noun) {
        noun = arena_format(memory, "%s%s %s %.15g", noun, low ? " and" : "",
                            option->open_ends & LEHR_BELOW_MAX ? "below" : "at most", option->max);
    }
    return noun;
}

const char *value_range(arena *memory, const lehr_option *option) {
    static const char *const nouns[] = {[LEHR_TEXT] = "any text",
                                        [LEHR_FLAG] = "true or false",
                                        [LEHR_INTEGER] = "a whole number",
                                        [LEHR_NUMBER] = "a number",
                                        [LEHR_CHOICE] = "one of",
                                        [LEHR_ITEMS] = "a list with commas",
                                        [LEHR_PATH] = "a path",
                                        [LEHR_CLOCK] = "a time as HH:MM"};
    const char *range = nouns[option->type];
    if (option->type == LEHR_INTEGER || option->type == LEHR_NUMBER) {
        range = add_bounds(memory, range, option);
    }
    for (int32_t i = 0; range && option->words && option->words[i]; i++) {
        const char *joint = option->type != LEHR_CHOICE ? ", or" : i > 0 ? "," : "";
        range = arena_format(memory, "%s%s %s", range, joint, option->words[i]);
    }
    return range ? range : "valid";
}

lehr_status value_read(arena *memory, const lehr_option *option, const config_entry *entry,
                       lehr_setting *setting, fault *error) {
    *setting = (lehr_setting){.origin = entry->origin};
    const verdict result = read_text(memory, option, entry->value, entry->folder, setting);
    if (result != INVALID) {
        return result == VALID ? LEHR_OK : fault_no_memory(error);
    }
    const bool numeric = option->type == LEHR_NUMBER || option->type == LEHR_INTEGER;
    return fault_set(error, LEHR_BAD_SETTINGS, "%s: [%s] %s must be %s, not '%.200s'%s",
                     entry->origin, entry->section, option->name, value_range(memory, option),
                     name_is_secret(option->name) ? MASKED_SECRET : entry->value,
                     numeric && strchr(entry->value, ',')
                         ? " (write numbers with a decimal point, and without commas)"
                         : "");
}

bool value_default(arena *memory, const lehr_option *option, lehr_setting *setting) {
    *setting = value_unset;
    return !option->fallback || read_text(memory, option, option->fallback, "", setting) == VALID;
}
