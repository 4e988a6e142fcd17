#include "fields.h"

#include "options.h"

static loading *load_of(const record *entry) {
    return entry->table->load;
}

bool field_code(const record *entry, int32_t role, const char **code) {
    *code = entry->fields[role];
    if (strlen(*code) > MAX_CODE_BYTES) {
        return REFUSE(
            entry, role,
            loading_format(load_of(entry), "is longer than the limit of %d bytes", MAX_CODE_BYTES));
    }
    return (*code)[0] || REFUSE(entry, role, "is empty, but every row needs one");
}

typedef enum count_reading { COUNT_READ, COUNT_UNREADABLE, COUNT_AMBIGUOUS } count_reading;

/* "30", "30.0", "30,00" and, where digits may be grouped, "1,200" and "1 200". */
static count_reading parse_count(const char *text, bool grouped, int32_t most, int64_t *count) {
    *count = 0;
    text += *text == '+';
    if (!is_digit(*text)) {
        return COUNT_UNREADABLE;
    }
    for (; is_digit(*text) && *count <= most; text++) {
        *count = *count * 10 + (*text - '0');
    }
    const bool is_point = *text == '.' || *text == ',';
    if (grouped && *count > 0 && *count < 1000 && (is_point || *text == ' ' || *text == '\'') &&
        strspn(text + 1, "0123456789") == 3 && *count * 1000 <= most) {
        if (is_point && strcmp(text + 1, "000") == 0) {
            return COUNT_AMBIGUOUS;
        }
        for (int32_t i = 1; i <= 3; i++) {
            *count = *count * 10 + (text[i] - '0');
        }
        text += 4;
    }
    if (*text == '.' || *text == ',') {
        text += 1 + strspn(text + 1, "0");
    }
    return *text ? COUNT_UNREADABLE : COUNT_READ;
}

bool field_count(const record *entry, int32_t role, int32_t least, int32_t most, int32_t *count) {
    loading *load = load_of(entry);
    const bool required = entry->table->expected->columns[role].flags & COLUMN_REQUIRED;
    if (!required && says_nothing(entry->fields[role])) {
        return true;
    }
    int64_t number = 0;
    const char *text = text_fold(load, entry->fields[role]);
    const bool has_exponent = strchr(text, 'e') != NULL;
    const bool grouped = !has_exponent && entry->table->cells->format == GRID_CSV;
    const count_reading reading =
        parse_count(has_exponent ? text_as_shown(load, text) : text, grouped, most, &number);
    if (reading == COUNT_AMBIGUOUS) {
        return REFUSE(
            entry, role,
            loading_format(load, "is ambiguous: write %d or %d000", (int)number, (int)number));
    }
    if (reading != COUNT_READ || number < least || number > most) {
        return REFUSE(entry, role,
                      loading_format(load, "%s a whole number from %d to %d",
                                     entry->fields[role][0] ? "is not" : "is empty, but needs",
                                     least, most));
    }
    *count = (int32_t)number;
    return true;
}

bool field_flag(const record *entry, int32_t role, bool *flag) {
    if (says_nothing(entry->fields[role])) {
        return true;
    }
    return parse_flag(text_fold(load_of(entry), entry->fields[role]), flag) ||
           REFUSE(entry, role, "is neither yes nor no");
}

bool field_clock(const record *entry, int32_t role, const week *teaching, int32_t *minutes) {
    if (says_nothing(entry->fields[role])) {
        return true;
    }
    const char *text = text_fold(load_of(entry), entry->fields[role]);
    switch (parse_clock_cell(text, teaching->starts, minutes)) {
    case CLOCK_READ:
        return true;
    case CLOCK_AMBIGUOUS:
        return REFUSE(entry, role,
                      "is ambiguous: its decimals may be minutes or parts of an hour; "
                      "write it like 09:30");
    default:
        return REFUSE(entry, role, "is not a time of day such as 09:30");
    }
}

/* The comma in "07,30" separates nothing. */
static void hide_decimal_commas(char *text) {
    for (char *at = strchr(text, ','); at; at = strchr(at + 1, ',')) {
        size_t digits = 0;
        while (at - digits > text && is_digit(at[-1 - (ptrdiff_t)digits])) {
            digits++;
        }
        const bool after_minutes = at - digits > text && strchr(":.", at[-1 - (ptrdiff_t)digits]);
        if (digits > 0 && !after_minutes && strspn(at + 1, "0123456789") == 2 && at[3] != ':' &&
            at[3] != '.') {
            *at = '.';
        }
    }
}

bool field_windows(const record *entry, int32_t role, const week *teaching, lehr_times *windows) {
    loading *load = load_of(entry);
    char *rest = loading_copy(load, entry->fields[role], strlen(entry->fields[role]));
    if (!rest) {
        return false;
    }
    hide_decimal_commas(rest);
    lehr_time *times = NULL;
    int32_t count = 0;
    for (const char *item = NULL; (item = text_next_item(&rest, ",;\r\n"));) {
        window found;
        if (says_nothing(item)) {
            continue;
        }
        if (!parse_window(text_fold(load, item), &found)) {
            return FAIL(load,
                        "%s: '%s' is not a day, or a time window that ends after it starts, such "
                        "as 'Friday' or 'Mon 07:30-17:00'",
                        record_place(entry, role, item), text_excerpt(item).text);
        }
        lehr_time *added = APPEND(load, times, count);
        if (!added) {
            return false;
        }
        *added = week_window(teaching, found);
    }
    *windows = (lehr_times){times, count};
    return true;
}

bool windows_add(loading *load, lehr_times *windows, lehr_times more) {
    lehr_time *all = NULL;
    for (int32_t i = 0; i < more.count; i++) {
        bool is_new = true;
        for (int32_t k = 0; is_new && k < windows->count; k++) {
            is_new = memcmp(&windows->at[k], &more.at[i], sizeof *all) != 0;
        }
        if (is_new && !all) {
            all = NEW(load, lehr_time, windows->count + more.count);
            for (int32_t k = 0; all && k < windows->count; k++) {
                all[k] = windows->at[k];
            }
        }
        if (is_new && all) {
            all[windows->count] = more.at[i];
            *windows = (lehr_times){all, windows->count + 1};
        }
    }
    return loading_ok(load);
}

bool field_refuse_choices(const record *entry, int32_t role) {
    return REFUSE(
        entry, role,
        loading_format(load_of(entry), "has more than the limit of %d choices", MAX_CHOICES));
}

bool field_days(const record *entry, int32_t role, const week *teaching, uint32_t *days) {
    if (says_nothing(entry->fields[role])) {
        return true;
    }
    char *rest =
        text_with_commas(load_of(entry), entry->fields[role], joining_words(load_of(entry)));
    for (const char *item = NULL; (item = text_next_item(&rest, ","));) {
        window found;
        if (!parse_window(text_fold(load_of(entry), item), &found) ||
            found.end - found.start < DAY_MINUTES) {
            return REFUSE(entry, role, "is not a day such as Monday, or a list of days");
        }
        *days |= week_days_of(teaching, found.weekdays);
    }
    return loading_ok(load_of(entry));
}

/* A code may hold any separator, so each piece is looked up before it is split further. */
bool field_codes(const record *entry, int32_t role, const codes *known, code_visitor visit,
                 void *data) {
    loading *load = load_of(entry);
    const char *whole = entry->fields[role];
    if (names_find(&known->exact, whole) >= 0) {
        return visit(data, entry, role, whole, names_find(&known->exact, whole));
    }
    char *rest = loading_copy(load, whole, strlen(whole));
    for (const char *item = NULL; loading_ok(load) && (item = text_next_item(&rest, ",;|\r\n"));) {
        const int32_t index = codes_find(load, known, item);
        char *parts = index < 0 && !says_nothing(item)
                          ? text_with_commas(load, item, joining_words(load))
                          : NULL;
        if (index >= 0) {
            visit(data, entry, role, item, index);
        }
        for (const char *part = NULL; loading_ok(load) && (part = text_next_item(&parts, ","));) {
            if (!says_nothing(part)) {
                visit(data, entry, role, part, codes_find(load, known, part));
            }
        }
    }
    return loading_ok(load);
}

void field_warn_defined_twice(const record *earlier, const record *entry, int32_t role,
                              const char *what) {
    loading *load = load_of(entry);
    const char *code = entry->fields[role];
    if (warning_is_new(load, "codes defined twice", loading_format(load, "%s %s", what, code),
                       entry->row->number)) {
        warning_say(load, "%s: %s '%s' is defined twice, in rows %d and %d; the later is used",
                    record_place(entry, role, ""), what, text_excerpt(code).text,
                    earlier->row->number, entry->row->number);
    }
}

bool table_by_code(const table *read, int32_t role, const char *what, codes *known,
                   const record ***records, int32_t *count) {
    loading *load = read->load;
    const record **in_force = NEW(load, const record *, read->count);
    *records = in_force;
    *count = 0;
    for (int32_t i = 0; in_force && i < read->count; i++) {
        const record *entry = &read->records[i];
        const char *code = NULL;
        if (!field_code(entry, role, &code)) {
            return false;
        }
        int32_t index = names_find(&known->exact, code);
        if (index < 0) {
            index = (*count)++;
            codes_add(load, known, code, index);
        } else {
            field_warn_defined_twice(in_force[index], entry, role, what);
        }
        in_force[index] = entry;
    }
    return loading_ok(load);
}
