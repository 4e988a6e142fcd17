/* Reads the table `patterns`, and what a class's `pattern` says. */
#include "campus.h"
#include "plugins/sheets/day_pattern.h"
#include "plugins/sheets/lengths.h"

static bool to_teaching_days(const week *teaching, const record *entry, int32_t role,
                             uint32_t *days) {
    field_note_language(entry, role, teaching);
    *days = week_days_of(teaching, *days);
    return *days >> teaching->teaching_days == 0 ||
           REFUSE(entry, role, "has a day that is not among the `days` in [plugin:campus]");
}

static bool read_pattern(const week *teaching, const record *entry, pattern *way) {
    loading *load = entry->table->load;
    const char *name = NULL;
    *way = (pattern){.start = -1};
    if (!field_code(entry, PATTERN_NAME, &name)) {
        return false;
    }
    if (!parse_days(teaching->names, text_fold(load, entry->fields[PATTERN_DAYS]), &way->days)) {
        return REFUSE(entry, PATTERN_DAYS, "is not a set of days such as MWF, TTh or Mon/Wed");
    }
    if (!to_teaching_days(teaching, entry, PATTERN_DAYS, &way->days) ||
        !field_clock(entry, PATTERN_START, teaching, &way->start)) {
        return false;
    }
    const char *minutes = entry->fields[PATTERN_MINUTES];
    if (!says_nothing(minutes) &&
        !parse_lengths(text_as_shown(load, text_fold(load, minutes)), 1, &way->minutes, 1)) {
        return REFUSE(entry, PATTERN_MINUTES, "is not a length within a day, such as 50 or 1.5 h");
    }
    if (way->start >= 0 && way->start + way->minutes > teaching->latest_end) {
        return REFUSE(entry, PATTERN_START,
                      "makes the class end after `latest_end` in [plugin:campus]");
    }
    return true;
}

static bool set_append(loading *load, pattern_set *set, pattern way) {
    pattern *added = APPEND(load, set->at, set->count);
    if (added) {
        *added = way;
    }
    return added != NULL;
}

/* Its index, or -1 on failure. */
static int32_t set_add(loading *load, campus *university, pattern_set set) {
    pattern_set *added = APPEND(load, university->pattern_sets, university->pattern_set_count);
    if (!added) {
        return -1;
    }
    *added = set;
    return university->pattern_set_count - 1;
}

static bool add_row(loading *load, campus *university, const char *name, pattern way) {
    int32_t index = codes_find(load, &university->pattern_names, name);
    if (index < 0) {
        index = set_add(load, university, (pattern_set){0});
        if (index < 0 || !codes_add(load, &university->pattern_names, name, index)) {
            return false;
        }
    }
    return set_append(load, &university->pattern_sets[index], way);
}

/* A misspelt name would quietly take a choice away from the classes. */
static void warn_of_lone_row(loading *load, const campus *university, const record *entry,
                             const record *neighbour) {
    const char *name = entry->fields[PATTERN_NAME];
    const char *other = neighbour->fields[PATTERN_NAME];
    const int32_t own = codes_find(load, &university->pattern_names, name);
    const int32_t near = codes_find(load, &university->pattern_names, other);
    if (own >= 0 && near >= 0 && university->pattern_sets[own].count == 1 &&
        !university->pattern_sets[own].is_used && university->pattern_sets[near].is_used &&
        load->context->host->name_distance(name, other) <= (int32_t)strlen(other) / 5 &&
        warning_is_new(load, "lone patterns", name, entry->row->number)) {
        warning_say(load, "%s: '%s' is the pattern of no class; did you mean '%s'?",
                    record_place(entry, PATTERN_NAME, ""), text_excerpt(name).text,
                    text_excerpt(other).text);
    }
}

bool patterns_read(loading *load, campus *university) {
    const table *read = &university->tables[PATTERNS];
    for (int32_t i = 0; i < read->count && loading_ok(load); i++) {
        const record *entry = &read->records[i];
        pattern way = {0};
        if (TOLERATE_ROW(entry, read_pattern(&university->week, entry, &way))) {
            add_row(load, university, entry->fields[PATTERN_NAME], way);
        }
    }
    return loading_ok(load);
}

bool patterns_check_names(loading *load, const campus *university) {
    const table *read = &university->tables[PATTERNS];
    for (int32_t i = 0; read->count > 1 && i < read->count && loading_ok(load); i++) {
        warn_of_lone_row(load, university, &read->records[i], &read->records[i ? i - 1 : 1]);
    }
    return loading_ok(load);
}

/* A name in the table wins over days that are spelt the same. */
static bool add_choice(const campus *university, const record *entry, const char *text,
                       pattern_set *all) {
    loading *load = entry->table->load;
    const int32_t named = codes_find(load, &university->pattern_names, text);
    pattern days = {.start = -1};
    if (named < 0 && !parse_days(university->week.names, text, &days.days)) {
        return REFUSE(entry, CLASS_PATTERN,
                      loading_format(load,
                                     "is neither days such as MWF, Mon/Wed or 'MWF or TTh', nor a "
                                     "name in the table `patterns`%s",
                                     codes_nearest(load, &university->pattern_names, text).text));
    }
    if (named < 0 && !to_teaching_days(&university->week, entry, CLASS_PATTERN, &days.days)) {
        return false;
    }
    pattern_set own = {.at = &days, .count = 1};
    pattern_set *set = named < 0 ? &own : &university->pattern_sets[named];
    set->is_used = true;
    if (all->count + set->count > MAX_PATTERN_ROWS) {
        return REFUSE(entry, CLASS_PATTERN,
                      loading_format(load, "has more than the limit of %d rows of patterns",
                                     MAX_PATTERN_ROWS));
    }
    for (int32_t i = 0; i < set->count && loading_ok(load); i++) {
        set_append(load, all, set->at[i]);
    }
    return loading_ok(load);
}

static bool read_choices(const campus *university, const record *entry, pattern_set *all) {
    loading *load = entry->table->load;
    const char *whole = text_fold(load, entry->fields[CLASS_PATTERN]);
    if (codes_find(load, &university->pattern_names, whole) >= 0) {
        return add_choice(university, entry, whole, all);
    }
    char *rest = loading_copy_text(load, whole);
    const char *text = NULL;
    for (int32_t count = 0; loading_ok(load) && (text = text_next_choice(&rest)); count++) {
        if (count == MAX_CHOICES) {
            return field_refuse_choices(entry, CLASS_PATTERN);
        }
        add_choice(university, entry, text, all);
    }
    return loading_ok(load);
}

/* What a text means is kept as one more set, so that equal cells share their times. */
bool pattern_field(campus *university, const record *entry, pattern_list *patterns) {
    loading *load = entry->table->load;
    const char *text = entry->fields[CLASS_PATTERN];
    int32_t index = names_find(&university->pattern_cells, text);
    if (index < 0) {
        pattern_set all = {0};
        index = read_choices(university, entry, &all) ? set_add(load, university, all) : -1;
        if (index < 0 || !names_claim(load, &university->pattern_cells, text, index)) {
            return false;
        }
    }
    const pattern_set *set = &university->pattern_sets[index];
    *patterns = (pattern_list){set->at, set->count};
    return true;
}
