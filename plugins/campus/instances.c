/* Hands the host the rows of the table `rules`, and the rules that other cells imply. */
#include "flat/flat.h"

static bool add(loading *load, lehr_instance instance) {
    instance.size = sizeof instance;
    instance.flags |= is_strict(load) ? 0 : LEHR_LENIENT;
    if (loading_ok(load)) {
        load->status = load->context->host->add_instance(load->context, &instance);
    }
    return loading_ok(load);
}

static const char *origin_of(const record *entry) {
    return grid_place(entry->table->cells, entry->row->number, -1);
}

typedef struct list_writer {
    const campus *university;
    const char *text;
} list_writer;

/* Writes a code as its table has it: a spreadsheet may have made 7 of 007. */
static bool write_code(void *data, const record *entry, int32_t role, const char *code,
                       int32_t index) {
    list_writer *list = data;
    if (index >= 0) {
        code = role == RULE_ROOMS ? list->university->rooms[index].id
                                  : list->university->resources[index].id;
    }
    const char *quote = strchr(code, ',') ? "\"" : "";
    list->text = loading_format(entry->table->load, "%s%s%s%s%s", list->text,
                                list->text[0] ? ", " : "", quote, code, quote);
    return loading_ok(entry->table->load);
}

/* In a cell, semicolons and line breaks separate items too. */
static const char *list_text(loading *load, const char *cell) {
    char *text = loading_copy_text(load, cell);
    bool is_quoted = false;
    for (char *at = text; at && *at; at++) {
        is_quoted ^= *at == '"';
        *at = (char)(!is_quoted && strchr(";\r\n", *at) ? ',' : *at);
    }
    return text ? text : "";
}

/* A number may have a decimal comma, or be written as 3.0. */
static const char *value_text(const record *entry, const char *cell) {
    loading *load = entry->table->load;
    const size_t whole = strspn(cell, "0123456789");
    const bool has_point = whole > 0 && (cell[whole] == '.' || cell[whole] == ',');
    const char *fraction = cell + whole + has_point;
    const size_t decimals = strspn(fraction, "0123456789");
    if (!has_point || decimals == 0 || fraction[decimals]) {
        return cell;
    }
    if (entry->table->cells->format == GRID_CSV && decimals == 3 && whole <= 3 && cell[0] != '0') {
        loading_fail(load, "%s: '%s' is ambiguous: write %.*s%s, or %.*s.%s0", origin_of(entry),
                     cell, (int)whole, cell, fraction, (int)whole, cell, fraction);
    }
    const bool is_whole = strspn(fraction, "0") == decimals;
    return loading_format(load, "%.*s%s%s", (int)whole, cell, is_whole ? "" : ".",
                          is_whole ? "" : fraction);
}

static const char *role_text(const campus *university, const record *entry, int32_t role) {
    loading *load = entry->table->load;
    const char *cell = entry->fields[role];
    if (role == RULE_CLASSES || role == RULE_COHORTS) {
        return list_text(load, cell);
    }
    if (role != RULE_LECTURERS && role != RULE_ROOMS) {
        return value_text(entry,
                          role == RULE_TYPE || role == RULE_WEIGHT ? text_fold(load, cell) : cell);
    }
    list_writer list = {university, ""};
    field_codes(entry, role,
                role == RULE_ROOMS ? &university->room_codes : &university->lecturer_codes,
                write_code, &list);
    return list.text;
}

/* For each column, the option that it sets, or NULL: "Free minutes" is `free_minutes`. */
static const char **option_names(const table *read) {
    const char **options = NEW(read->load, const char *, read->header_row->count);
    for (int32_t at = 0; options && at < read->header_row->count; at++) {
        const char *title = read->attribute_names[at];
        char *name = title ? loading_copy_text(read->load, text_fold(read->load, title)) : NULL;
        for (char *space = name; space && (space = strchr(space, ' '));) {
            *space = '_';
        }
        const char *notes = "note notes comment comments remark remarks reason description";
        options[at] = name && !is_among(name, strlen(name), notes) ? name : NULL;
    }
    return options;
}

/* `keys` has room for them all. */
static bool read_row(const campus *university, const record *entry, const char *const *options,
                     lehr_key *keys, lehr_instance *instance) {
    const table *read = entry->table;
    int32_t count = 0;
    for (int32_t role = 0; role < RULE_COLUMN_COUNT; role++) {
        if (role != RULE_RULE && !is_placeholder(entry->fields[role])) {
            keys[count++] =
                (lehr_key){read->expected->columns[role].name, role_text(university, entry, role)};
        }
    }
    for (int32_t at = 0; at < read->header_row->count; at++) {
        const char *text = grid_cell(entry->row, at);
        if (options[at] && !is_placeholder(text)) {
            keys[count++] = (lehr_key){options[at], value_text(entry, text)};
        }
    }
    *instance = (lehr_instance){.origin = origin_of(entry), .keys = keys, .key_count = count};
    return field_code(entry, RULE_RULE, &instance->rule);
}

static bool add_rows(loading *load, const campus *university) {
    const table *read = &university->tables[RULES];
    if (read->count == 0) {
        return true;
    }
    const char **options = option_names(read);
    lehr_key *keys = NEW(load, lehr_key, read->header_row->count + RULE_COLUMN_COUNT);
    for (int32_t i = 0; options && keys && i < read->count && loading_ok(load); i++) {
        const record *entry = &read->records[i];
        lehr_instance instance = {0};
        if (TOLERATE_ROW(entry, read_row(university, entry, options, keys, &instance))) {
            add(load, instance);
        }
    }
    return loading_ok(load);
}

/* The events that hold the rooms of one meeting move as one. */
static bool tie_rooms(loading *load, const campus *university, int32_t meeting) {
    const class_row *class = class_of_event(university, meeting);
    int32_t events[MAX_ROOMS_AT_ONCE];
    const char *const rules[] = {"Same Time", "Different Rooms",
                                 class->when.week_choices > 1 ? "Within Same Weeks" : NULL, NULL};
    for (const char *const *rule = rules; *rule; rule++) {
        add(load, (lehr_instance){.rule = *rule,
                                  .origin = origin_of(class->entry),
                                  .items = events_of_meeting(university, meeting, events)});
    }
    return loading_ok(load);
}

/* A configuration that predates a column has no section for the rule that the column needs. */
static bool imply(loading *load, const char *rule, const char *origin) {
    return add(load, (lehr_instance){.flags = LEHR_IMPLIED, .rule = rule, .origin = origin});
}

bool instances_add(loading *load, const campus *university) {
    bool has_absences = false;
    bool has_lengths = false;
    for (int32_t i = 0; i < university->cohorts.count; i++) {
        has_absences |= university->cohorts.at[i].unavailable.count > 0;
    }
    for (int32_t event = 0; event < university->event_count; event++) {
        const class_row *class = class_of_event(university, event);
        has_absences |= class->model.unavailable.count > 0;
        has_lengths |= class->has_own_lengths && class->meetings > 1;
        if (class->room_count > 1 && university->details[event].room_rank == 0) {
            tie_rooms(load, university, event);
        }
    }
    return (!has_absences || imply(load, "Class Unavailability", "the column 'unavailable'")) &&
           (!has_lengths || imply(load, "Different Days", "the column 'periods'")) &&
           flat_tie_meetings(load, university, add) && add_rows(load, university);
}
