#include "guess.h"

#include "../read/encoding.h"
#include "../read/warnings.h"
#include "plugins/sheets/answers.h"
#include "survey.h"

static const char *const OPENING[] = {
    "; Settings for your own files, as `lehr init --from` understood them. Correct what is wrong,",
    "; and look first at what was guessed. A line that starts with a semicolon is a",
    "; comment. `lehr check` sums up what is read, and `lehr plugins` lists every rule and option.",
    "",
    "[lehr]",
    "; The usual rules come from this preset. What follows overrides it.",
    "extends = campus",
    "",
    "[problem]",
    NULL};

static const char *const CLOSING[] = {
    "",
    "[annealing]",
    "; In seconds. A few hundred classes deserve a minute or more.",
    "time_limit = 60",
    "",
    "; Any rule can be made hard or soft, or switched off.",
    ";[constraint:Room Capacity]",
    ";type = soft",
    "",
    ";[constraint:Lunch Break]",
    ";enabled = false",
    "",
    "; With the dates of the term, each lecturer, cohort and room gets a calendar.",
    ";[exporter:calendars]",
    ";term_start = 2027-02-01",
    ";term_end = 2027-05-07",
    ";time_zone = Europe/London",
    ";namespace = our-faculty",
    NULL};

/* Release 1.0 read files otherwise, so these are not the defaults. The starter has them too. */
static const struct {
    const char *comment, *key, *value;
} FOR_NEW_USERS[] = {
    {"Refuse every wrong cell. Without this, some only get a warning.", "strict", "true"},
    {"A class without a shift may start at any time.", "default_shift", "any"},
    {"CS-1A & CS-1B, and CS-1A/B, are two cohorts; CS 1B is CS-1B.", "loose_cohort_names", "yes"},
    {"Mon 9-12, 14-16 is two windows on Monday.", "windows_share_days", "yes"},
    {"What a workbook hides or strikes through does not count.", "skip_hidden_rows", "yes"},
    {NULL, "skip_struck_text", "yes"},
    {"So that Excel shows the accents in timetable.csv.", "byte_order_mark", "yes"}};

static void write_lines(survey *office, const char *const *lines) {
    for (; *lines; lines++) {
        lines_add(office->load, &office->settings, "%s", *lines);
    }
}

/* "Smith, John" has one comma in each name; "Ani, Budi" is told from it only by the whole column,
 * where Ani and Budi also stand alone. */
static bool has_inverted_names(loading *load, const column *lecturers) {
    int64_t inverted = 0;
    int64_t named = 0;
    for (int32_t i = 0; i < lecturers->values.distinct_count; i++) {
        const distinct_value *value = &lecturers->values.distinct[i];
        const size_t length = strcspn(value->text, "," MEETING_SEPARATORS);
        named += is_nobody(load, value->text, NULL) ? 0 : value->rows;
        if (value->text[length] == ',' &&
            names_find(&lecturers->values.index, text_clean(load, value->text, length)) < 0) {
            inverted += value->rows;
        }
    }
    return inverted * 4 > named * 3;
}

static void write_habits(survey *office) {
    loading *load = office->load;
    const sheet *classes = office->tables[KIND_CLASSES];
    const column *lecturers = sheet_column(classes, "class_lecturers");
    const column *cohorts = sheet_column(classes, "class_cohorts");
    if (lecturers && has_inverted_names(load, lecturers)) {
        setting_write(office, "Guessed: a comma is part of a lecturer's name.", "lecturer_commas",
                      "name");
        lines_add(load, &office->guessed,
                  "A comma is part of a lecturer's name (lecturer_commas).");
    }
    if (cohorts) {
        setting_write(office, "Whether one name is one cohort in all programmes.", "global_cohorts",
                      cohorts_are_bare(cohorts) ? "no" : "yes");
    }
    /* The sheet does not say whether these are mistakes, and a clash is better shown than hidden.
     */
    const column *const sharing[] = {lecturers, sheet_column(classes, "sheet_room"), NULL};
    if (lecturers && sharing[1] && !sheet_column(classes, "sheet_cross_listing") &&
        rows_meeting_together(load, classes, sharing) > 0) {
        setting_write(
            office, "Guessed. With yes, rows with the same time, room and lecturers are one class.",
            "join_same_lecturer", "no");
        lines_add(load, &office->guessed,
                  "Some courses have the same time, room and lecturers. They count as clashes; if "
                  "they are taught as one, switch on join_same_lecturer.");
    }
    for (size_t i = 0; i < sizeof FOR_NEW_USERS / sizeof *FOR_NEW_USERS; i++) {
        setting_write(office, FOR_NEW_USERS[i].comment, FOR_NEW_USERS[i].key,
                      FOR_NEW_USERS[i].value);
    }
}

/* A clash that cannot be seen must not pass for none. */
static void note_absences(survey *office) {
    const sheet *classes = office->tables[KIND_CLASSES];
    const struct {
        const char *setting, *what;
    } needs[] = {{"class_lecturers", "lecturers"},
                 {"class_cohorts", "cohorts"},
                 {classes->is_timed ? "sheet_room" : NULL, "rooms"}};
    for (size_t i = 0; i < sizeof needs / sizeof *needs; i++) {
        if (needs[i].setting && !sheet_column(classes, needs[i].setting)) {
            lines_add(office->load, &office->guessed,
                      "No column names %s, so their clashes cannot be found (%s).", needs[i].what,
                      needs[i].setting);
        }
    }
}

static void add_part(loading *load, line_list *account, const char *title, const line_list *part) {
    if (part->count > 0) {
        lines_add(load, account, "%s", title);
        for (int32_t i = 0; i < part->count; i++) {
            lines_add(load, account, "  %s", part->at[i]);
        }
        lines_add(load, account, "%s", "");
    }
}

static bool write_settings(survey *office, const char *folder) {
    write_lines(office, OPENING);
    input_write(office, folder);
    write_lines(office, LEHR_WORDS("", "[plugin:campus]"));
    if (!rows_choose(office) || !classes_review(office) || !mappings_write(office, folder)) {
        return false;
    }
    write_lines(office, LEHR_WORDS(""));
    week_guess(office);
    write_lines(office, LEHR_WORDS(""));
    write_habits(office);
    note_absences(office);
    write_lines(office, CLOSING);
    return loading_ok(office->load);
}

lehr_status campus_guess(lehr_context *context, const lehr_samples *samples, lehr_guess *guess) {
    loading *load = LEHR_NEW(context, loading, 1);
    if (!load) {
        return LEHR_NO_MEMORY;
    }
    load->context = context;
    survey office = {.load = load, .usual_days = day_names_open(load, NULL)};
    if (loading_check(load, office.usual_days != NULL) && encoding_check_option(load) &&
        sheets_read(&office, samples->paths) && tables_assign(&office) &&
        write_settings(&office, samples->folder)) {
        const sheet *classes = office.tables[KIND_CLASSES];
        line_list account = {0};
        add_part(load, &account, "Understood:", &office.understood);
        add_part(load, &account, "Guessed, with the setting that corrects it:", &office.guessed);
        add_part(load, &account, "Left unused:", &office.unused);
        guess->settings = lines_join(load, &office.settings);
        guess->account = lines_join(load, &account);
        guess->solution = classes->is_timed ? classes->path : NULL;
    }
    warnings_log(load);
    return load->status;
}
