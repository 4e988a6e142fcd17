#include "fields.h"

#include "options.h"
#include "plugins/sheets/languages.h"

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

void field_note_language(const record *entry, int32_t role, const week *teaching) {
    loading *load = load_of(entry);
    const char *other = day_names_take_other_language(teaching->names);
    if (other && warning_is_new(load, "days in another language", other, entry->row->number)) {
        warning_say(load,
                    "%s: '%s' is read as days in %s; set `language = %s` in [plugin:campus] to "
                    "confirm that, and to have days shown in it",
                    record_place(entry, role, ""), text_excerpt(entry->fields[role]).text,
                    language_name(load, other, "en"), other);
    }
}

static bool parse_whole_days(const week *teaching, const char *text, uint32_t *weekdays) {
    window found;
    const bool is_read = parse_window(teaching->names, text, &found);
    window_fill_in(&found);
    *weekdays |= found.weekdays;
    return is_read && found.end - found.start == DAY_MINUTES;
}

bool field_days(const record *entry, int32_t role, const week *teaching, uint32_t *days) {
    loading *load = load_of(entry);
    if (says_nothing(entry->fields[role])) {
        return true;
    }
    char *rest = text_with_commas(load, entry->fields[role], joining_words(load));
    uint32_t weekdays = 0;
    for (const char *item = NULL; (item = text_next_item(&rest, ","));) {
        if (!parse_whole_days(teaching, text_fold(load, item), &weekdays)) {
            return REFUSE(entry, role,
                          loading_format(load, "is not a day such as Monday, or a list of days%s",
                                         week_language_hint(teaching)));
        }
    }
    *days |= week_days_of(teaching, weekdays);
    field_note_language(entry, role, teaching);
    return loading_ok(load);
}

int32_t field_cells(const record *entry, int32_t role, const char **cells, int32_t most) {
    const table *read = entry->table;
    const char *whole = entry->fields[role];
    int32_t count = 0;
    for (int32_t at = 0; read->header_row && at < read->header_row->count; at++) {
        const char *text = read->roles[at] == role ? grid_cell(entry->row, at) : "";
        if (text[0] && (count == most || !strstr(whole, text))) {
            count = 0;
            break;
        }
        if (text[0]) {
            cells[count++] = text;
        }
    }
    cells[0] = count > 1 ? cells[0] : whole;
    return count > 1 ? count : 1;
}

static void visit_items(const record *entry, int32_t role, const codes *known, char *rest,
                        code_visitor visit, void *data) {
    loading *load = load_of(entry);
    for (const char *item = NULL; loading_ok(load) && (item = text_next_item(&rest, ","));) {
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
    for (char *piece = NULL; loading_ok(load) && (piece = text_next_item(&rest, ";|\r\n"));) {
        const int32_t index = names_find(&known->exact, piece);
        if (index >= 0) {
            visit(data, entry, role, piece, index);
        } else {
            visit_items(entry, role, known, piece, visit, data);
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
        if (!GO_ON(load, entry->row->number, field_code(entry, role, &code))) {
            continue;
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
