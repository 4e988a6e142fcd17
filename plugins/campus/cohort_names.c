#include "cohort_names.h"

enum { SUFFIX_BYTES = 2, GROUP_BYTES = 4, MAX_JOINED_NAMES = 1000 };

static bool is_loose(const loading *load) {
    return load->context->options[OPTION_LOOSE_COHORT_NAMES].flag;
}

static bool is_gap(char letter) {
    return letter && strchr(" -_.", letter);
}

static void close_up_hyphens(char *name) {
    char *end = name;
    for (const char *from = name; *from;) {
        const size_t spaces = strspn(from, " ");
        if (spaces && (from[spaces] == '-' || (end > name && end[-1] == '-'))) {
            from += spaces;
        } else {
            *end++ = *from++;
        }
    }
    *end = '\0';
}

char *cohort_strict_key(loading *load, const char *name) {
    char *key = loading_copy_text(load, text_fold(load, name));
    if (key) {
        close_up_hyphens(key);
    }
    return key;
}

char *cohort_loose_key(loading *load, const char *name) {
    char *key = loading_copy_text(load, text_fold(load, name));
    if (!key) {
        return NULL;
    }
    char *end = key;
    for (const char *from = key; *from; from++) {
        if (!is_gap(*from)) {
            *end++ = *from;
        } else if (end > key && is_digit(end[-1]) && is_digit(from[1])) {
            *end++ = '-';
        }
    }
    *end = '\0';
    return key;
}

const char *cohort_key(loading *load, const char *name) {
    return is_loose(load) ? cohort_loose_key(load, name) : cohort_strict_key(load, name);
}

bool is_group_suffix(const char *key, size_t cut) {
    const size_t length = strlen(key + cut);
    if (is_gap(key[cut - 1])) {
        return false;
    }
    if (is_gap(key[cut]) || key[cut] == '(') {
        return length <= GROUP_BYTES + 1;
    }
    return length <= SUFFIX_BYTES && is_digit(key[cut - 1]) != is_digit(key[cut]);
}

static bool add_name(const record *entry, cohort_names *found, const char *stem, const char *rest) {
    loading *load = entry->table->load;
    if (strlen(stem) + strlen(rest) > MAX_CODE_BYTES) {
        return REFUSE(
            entry, CLASS_COHORTS,
            loading_format(load, "has a name longer than the limit of %d bytes", MAX_CODE_BYTES));
    }
    char name[MAX_CODE_BYTES + 1];
    stpcpy(stpcpy(name, stem), rest);
    close_up_hyphens(name);
    const char **added = APPEND(load, found->at, found->count);
    if (added) {
        *added = loading_format(load, "%s", name);
    }
    return loading_ok(load);
}

static void warn_of_reading(const record *entry, const char *name, const char *reading) {
    loading *load = entry->table->load;
    if (warning_is_new(load, "doubtful lists of cohorts", name, entry->row->number)) {
        warning_say(load,
                    "%s: '%s' is read as %s, set `loose_cohort_names = yes` in [plugin:campus]",
                    record_place(entry, CLASS_COHORTS, name), text_excerpt(name).text, reading);
    }
}

/* What "B" leaves out after "CS-1A": "CS-1". It is "" unless the name before ends in the same way.
 */
static const char *omitted_stem(loading *load, const char *before, const char *item) {
    const size_t length = strlen(item);
    if (length > SUFFIX_BYTES || strlen(before) <= length) {
        return "";
    }
    const char *tail = before + strlen(before) - length;
    for (size_t i = 0; i < length; i++) {
        if (is_digit(tail[i]) != is_digit(item[i]) || is_gap(tail[i]) ||
            (unsigned char)tail[i] >= 0x80) {
            return "";
        }
    }
    const bool is_own_word = is_gap(tail[-1]) || is_digit(tail[-1]) != is_digit(tail[0]);
    return is_own_word ? loading_format(load, "%.*s", (int)(tail - before), before) : "";
}

static bool add_after(const record *entry, cohort_names *found, const char *item) {
    loading *load = entry->table->load;
    const char *stem = found->count ? omitted_stem(load, found->at[found->count - 1], item) : "";
    if (stem[0] && !is_loose(load)) {
        warn_of_reading(
            entry, item,
            loading_format(load, "a name of its own; if it is short for '%s%s'", stem, item));
    }
    return add_name(entry, found, is_loose(load) ? stem : "", item);
}

/* "A & B" and "1A+1B" are lists, but "R&D" and "C++" are not. */
static char *find_joining_sign(char *item) {
    const char *digit = strpbrk(item, "0123456789");
    for (char *sign = strpbrk(item, "&+|"); sign; sign = strpbrk(sign + 1, "&+|")) {
        if (sign > item && sign[1] && !strchr("&+|", sign[1]) &&
            (*sign == '|' || (sign[-1] == ' ' && sign[1] == ' ') || (digit && digit < sign))) {
            return sign;
        }
    }
    return NULL;
}

static bool add_joined(const record *entry, cohort_names *found, const char *stem, char *item) {
    loading *load = entry->table->load;
    char *sign = find_joining_sign(item);
    if (sign && !is_loose(load)) {
        warn_of_reading(entry, item, "one cohort; if it is a list");
    }
    for (; sign && is_loose(load); sign = find_joining_sign(sign + 1)) {
        *sign = ';';
    }
    for (const char *name = NULL; loading_ok(load) && (name = text_next_item(&item, ";"));) {
        (void)(stem[0] ? add_name(entry, found, stem, name) : add_after(entry, found, name));
    }
    return loading_ok(load);
}

/* Commas between brackets become semicolons, of which the list has none left. */
static void protect_brackets(char *list) {
    for (char *open = strchr(list, '('); open;) {
        char *close = strchr(open, ')');
        for (char *at = open; close && at < close; at++) {
            *at = (char)(*at == ',' ? ';' : *at);
        }
        open = close ? strchr(close, '(') : NULL;
    }
}

/* "IF-3 (A; B)" is IF-3A and IF-3B. Brackets without a list are part of the name. */
static bool add_item(const record *entry, cohort_names *found, char *item) {
    loading *load = entry->table->load;
    char *open = strchr(item, '(');
    if (open && (strchr(open, ';') || (is_loose(load) && strpbrk(open, "&+"))) &&
        strchr(open, ')') == item + strlen(item) - 1) {
        item[strlen(item) - 1] = '\0';
        for (char *sign = open; is_loose(load) && (sign = strpbrk(sign, "&+"));) {
            *sign = ';';
        }
        return add_joined(entry, found, text_clean(load, item, (size_t)(open - item)), open + 1);
    }
    return add_joined(entry, found, "", item);
}

static bool read_list(const record *entry, const char *list, cohort_names *found) {
    loading *load = entry->table->load;
    *found = (cohort_names){0};
    char *rest = text_with_commas(load, is_placeholder(list) ? "" : list, joining_words(load));
    if (!rest) {
        return false;
    }
    protect_brackets(rest);
    for (char *item = NULL; (item = text_next_item(&rest, ","));) {
        if (!is_placeholder(item) && !add_item(entry, found, item)) {
            return false;
        }
    }
    return true;
}

/* Each name so far with each name of the cell: 1 and "A, B" are 1-A and 1-B. */
static bool join_cell(const record *entry, const char *cell, cohort_names *found) {
    loading *load = entry->table->load;
    const cohort_names heads = *found;
    cohort_names tails;
    if (!read_list(entry, cell, &tails)) {
        return false;
    }
    if (heads.count == 0 || tails.count == 0) {
        *found = heads.count ? heads : tails;
        return true;
    }
    if ((int64_t)heads.count * tails.count > MAX_JOINED_NAMES) {
        return REFUSE(
            entry, CLASS_COHORTS,
            loading_format(load, "makes more than the limit of %d cohorts", MAX_JOINED_NAMES));
    }
    *found = (cohort_names){0};
    for (int32_t i = 0; i < heads.count * tails.count && loading_ok(load); i++) {
        add_name(entry, found, loading_format(load, "%s-", heads.at[i / tails.count]),
                 tails.at[i % tails.count]);
    }
    return loading_ok(load);
}

static bool is_number(const char *cell) {
    return !cell[strspn(cell, "0123456789")] || !cell[strspn(cell, "IVX")];
}

/* A list's columns hold names of one kind; a year and a section are of two. */
static void warn_if_parts_of_name(const record *entry, const char *const *cells, int32_t count) {
    loading *load = entry->table->load;
    if (count > 1 && is_number(cells[0]) != is_number(cells[count - 1]) &&
        warning_is_new(load, "cohorts in several columns", "", entry->row->number)) {
        warning_say(load,
                    "%s: '%s' and '%s' are read as two cohorts; if they are parts of one name, set "
                    "`join_cohort_columns = yes` in [plugin:campus]",
                    record_place(entry, CLASS_COHORTS, ""), text_excerpt(cells[0]).text,
                    text_excerpt(cells[count - 1]).text);
    }
}

bool cohort_names_read(const record *entry, cohort_names *found) {
    loading *load = entry->table->load;
    const char *cells[MAX_CHOICES];
    const int32_t count = field_cells(entry, CLASS_COHORTS, cells, MAX_CHOICES);
    if (!load->context->options[OPTION_JOIN_COHORT_COLUMNS].flag) {
        warn_if_parts_of_name(entry, cells, count);
        return read_list(entry, entry->fields[CLASS_COHORTS], found);
    }
    *found = (cohort_names){0};
    for (int32_t i = 0; i < count && loading_ok(load); i++) {
        join_cell(entry, cells[i], found);
    }
    return loading_ok(load);
}
