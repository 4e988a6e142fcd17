/* Tries each sheet as each table, and gives each column the role that it suits best. */
#include "survey.h"

enum { NAME_BONUS = 2 * FIT_OWN, LEAST_OVERLAP = 50 };

column *sheet_column(const sheet *table, const char *setting) {
    for (int32_t i = 0; table && i < table->column_count; i++) {
        const column_role *role = table->columns[i].role;
        if (role && strcmp(role->setting, setting) == 0) {
            return &table->columns[i];
        }
    }
    return NULL;
}

/* The column of the classes that refers to a table. */
static const column *reference_to(const survey *office, table_kind kind) {
    const sheet *classes = office->tables[KIND_CLASSES];
    if (kind == KIND_ROOMS) {
        return sheet_column(classes, classes->is_timed ? "sheet_room" : "class_rooms");
    }
    return sheet_column(classes, kind == KIND_LECTURERS ? "class_lecturers" : "class_cohorts");
}

static int32_t overlap_with_classes(const survey *office, table_kind kind, const column *key) {
    const column *reference = reference_to(office, kind);
    const int32_t overlap =
        reference ? values_overlap(office->load, &reference->values, &key->values) : 0;
    return overlap >= LEAST_OVERLAP ? overlap : 0;
}

static int32_t score_of(const survey *office, table_kind kind, const column_role *role,
                        const column *candidate) {
    const int32_t score = role_score(office->load, role, candidate);
    if (!(role->flags & ROLE_KEY)) {
        return score;
    }
    /* A table has one row for each key, or nearly. */
    const column_values *values = &candidate->values;
    if (score < FIT_OWN && values->distinct_count * 4LL < values->filled * 3LL) {
        return 0;
    }
    return score + 2 * overlap_with_classes(office, kind, candidate);
}

/* "Teacher 1" and "Teacher 2". */
static void add_like_columns(sheet *table, const column *first, const int32_t *scores) {
    for (int32_t i = 0; i < table->column_count; i++) {
        column *other = &table->columns[i];
        if (!other->role && scores[i] > 0 &&
            (scores[i] == FIT_OWN || memcmp(&other->fit, &first->fit, sizeof other->fit) == 0) &&
            (scores[i] == FIT_OWN || strpbrk(other->header, "0123456789"))) {
            other->role = first->role;
            other->score = scores[i];
        }
    }
}

/* The best pair of a role and a column comes first. Gives the sum of the scores. */
static int32_t assign_roles(const survey *office, sheet *table, table_kind kind, uint32_t barred) {
    const column_role *roles = tables_roles[kind].roles;
    const int32_t width = table->column_count;
    int32_t role_count = 0;
    while (roles[role_count].setting) {
        role_count++;
    }
    int32_t *scores = NEW(office->load, int32_t, role_count * width + 1);
    for (int32_t i = 0; scores && i < role_count * width; i++) {
        const column_role *role = &roles[i / width];
        column *candidate = &table->columns[i % width];
        candidate->role = NULL;
        scores[i] = role->flags & barred ? 0 : score_of(office, kind, role, candidate);
    }
    int32_t sum = 0;
    while (scores) {
        int32_t best = role_count * width;
        for (int32_t i = 0; i < role_count * width; i++) {
            best = scores[i] > scores[best] && !table->columns[i % width].role ? i : best;
        }
        if (scores[best] <= 0) {
            break;
        }
        column *chosen = &table->columns[best % width];
        int32_t *of_role = scores + (best - best % width);
        chosen->role = &roles[best / width];
        chosen->score = scores[best];
        sum += chosen->score < FIT_BEST ? chosen->score : FIT_BEST;
        if (chosen->role->flags & ROLE_SEVERAL) {
            add_like_columns(table, chosen, of_role);
        }
        memset(of_role, 0, (size_t)width * sizeof *scores);
    }
    return sum;
}

static bool has_any(const sheet *table, const char *const *settings) {
    while (*settings && !sheet_column(table, *settings)) {
        settings++;
    }
    return *settings != NULL;
}

static bool has_times(const sheet *table) {
    const column *time = sheet_column(table, "sheet_time");
    const bool has_days = has_any(table, LEHR_WORDS("sheet_day", "sheet_date")) ||
                          (time && values_share(&time->values, VALUE_DAYS_AND_RANGE) > 50);
    return has_days && (time || (sheet_column(table, "sheet_start") &&
                                 has_any(table, LEHR_WORDS("sheet_end", "class_periods"))));
}

static int32_t try_as_classes(const survey *office, sheet *table) {
    int32_t sum = assign_roles(office, table, KIND_CLASSES, ROLE_UNTIMED);
    table->is_timed = has_times(table);
    if (table->is_timed) {
        return sum;
    }
    sum = assign_roles(office, table, KIND_CLASSES, ROLE_TIMED);
    const column *pattern = sheet_column(table, "class_pattern");
    return sheet_column(table, "class_periods") || (pattern && pattern->score == FIT_OWN) ? sum : 0;
}

bool sheet_is_called(survey *office, const sheet *table, table_kind kind) {
    loading *load = office->load;
    const char *slash = strrchr(table->path, '/');
    const char *file = slash ? slash + 1 : table->path;
    const meaning called = tables_roles[kind].called;
    for (const char *const *name =
             LEHR_WORDS(text_clean(load, file, strcspn(file, ".")), table->name);
         *name; name++) {
        if (lehr_same_name(*name, tables_roles[kind].name) ||
            (called != MEANS_OTHER &&
             vocabulary_fit(load, &office->words, *name).of[called] >= FIT_PART)) {
            return true;
        }
    }
    return false;
}

/* "Code" and "Name" alone could be anything, so something must point to this table. */
static bool is_evident(const survey *office, const sheet *table, table_kind kind) {
    const column_role *key_role = &tables_roles[kind].roles[0];
    const column *key = sheet_column(table, key_role->setting);
    switch (kind) {
    case KIND_LECTURERS:
    case KIND_COHORTS:
        return key->fit.of[key_role->means] >= FIT_SURE ||
               key->fit.of[tables_roles[kind].called] >= FIT_SURE ||
               overlap_with_classes(office, kind, key) > 0;
    case KIND_PATTERNS:
        return sheet_column(table, "pattern_start") && sheet_column(table, "pattern_minutes") &&
               table->column_count <= 5;
    default:
        return true;
    }
}

static int32_t try_as(survey *office, sheet *table, table_kind kind) {
    const bool has_name = sheet_is_called(office, table, kind);
    const int32_t sum =
        kind == KIND_CLASSES ? try_as_classes(office, table) : assign_roles(office, table, kind, 0);
    for (const column_role *role = tables_roles[kind].roles; role->setting; role++) {
        if ((role->flags & ROLE_REQUIRED) && !sheet_column(table, role->setting)) {
            return 0;
        }
    }
    if (kind == KIND_CLASSES) {
        /* A list of courses may lie beside the timetable, and a list of patterns has times too. */
        const bool names_classes = has_any(
            table, LEHR_WORDS("class_course_name", "class_course_code", "class_id", "sheet_room"));
        return table->row_count > 0 && sum > 0
                   ? sum + (table->is_timed && names_classes) * NAME_BONUS
                   : 0;
    }
    if (kind == KIND_PATTERNS && !office->tables[KIND_CLASSES]->is_timed &&
        !sheet_column(table, "pattern_name")) {
        return 0;
    }
    return has_name ? sum + NAME_BONUS : is_evident(office, table, kind) ? sum : 0;
}

static void choose(survey *office, table_kind kind) {
    sheet *best = NULL;
    const sheet *rival = NULL;
    int32_t best_score = 0;
    for (int32_t i = 0; i < office->sheet_count; i++) {
        sheet *table = &office->sheets[i];
        const int32_t score = table->is_used ? 0 : try_as(office, table, kind);
        const bool is_tie = best && score == best_score;
        if (score > best_score || (is_tie && table->row_count > best->row_count)) {
            rival = is_tie ? best : NULL;
            best = table;
            best_score = score;
        } else if (is_tie) {
            rival = table;
        }
    }
    office->tables[kind] = best;
    if (best) {
        best->is_used = true;
    }
    if (rival) {
        lines_add(office->load, &office->guessed,
                  "The %s are taken from %s alone, although %s looks the same. Lehr reads one "
                  "sheet of each kind.",
                  tables_roles[kind].name, best->cells->where, rival->cells->where);
    }
}

static bool refuse_without_classes(const survey *office) {
    loading *load = office->load;
    const sheet *widest = NULL;
    for (int32_t i = 0; i < office->sheet_count; i++) {
        const sheet *table = &office->sheets[i];
        widest = !widest || table->column_count > widest->column_count ? table : widest;
    }
    if (!widest) {
        return FAIL(load, "none of the files holds a table");
    }
    lehr_phrase headers = {{0}};
    for (int32_t i = 0; i < widest->column_count; i++) {
        lehr_phrase_add(&headers, "%s%s", i ? ", " : "",
                        text_excerpt(widest->columns[i].header).text);
    }
    return FAIL(load,
                "%s: found no table of classes under the header (%s); it needs a row for each "
                "class or meeting, with days and times of day, or with a length such as `periods`",
                grid_place(widest->cells, widest->header_number, -1), headers.text);
}

bool tables_assign(survey *office) {
    choose(office, KIND_CLASSES);
    const sheet *classes = office->tables[KIND_CLASSES];
    if (!classes) {
        return refuse_without_classes(office);
    }
    for (int32_t i = 0; i < classes->column_count; i++) {
        const column *found = &classes->columns[i];
        if (found->role && (found->role->flags & ROLE_BY_VALUES) &&
            names_find(&found->values.index, found->header) >= 0) {
            return FAIL(office->load, "%s: '%s' is a value; the sheet needs a row of headers",
                        grid_place(classes->cells, classes->header_number, found->position),
                        text_excerpt(found->header).text);
        }
    }
    /* The tables that are surest of their columns choose first. */
    static const table_kind ORDER[] = {KIND_RULES,      KIND_ROOMS,   KIND_PATTERNS,
                                       KIND_ENROLMENTS, KIND_COHORTS, KIND_LECTURERS};
    for (size_t i = 0; i < sizeof ORDER / sizeof *ORDER; i++) {
        choose(office, ORDER[i]);
    }
    return loading_ok(office->load);
}
