/* Reads the classes' `weeks`, and with them how many weeks the term has. */
#include "campus.h"

/* What one text means, for all the cells that have it. */
typedef struct weeks_cell {
    uint64_t *weeks;
    int32_t choices;
} weeks_cell;

typedef struct weeks_reader {
    loading *load;
    const lehr_setting *term;
    int32_t term_weeks;
    names texts;
    weeks_cell *cells;
    int32_t cell_count;
} weeks_reader;

static bool read_choice(weeks_reader *reader, const record *entry, const char *text,
                        week_set *found) {
    loading *load = reader->load;
    if (!parse_weeks(text, found)) {
        return REFUSE(entry, CLASS_WEEKS,
                      parse_weeks_from_date(text, found)
                          ? "is a date, which a spreadsheet makes of a range such as 1-7; write "
                            "'1 to 7', or format the column as text"
                          : "is not like 'odd', '1-7', '1-6, 8, 10-13' or 'odd or even'");
    }
    const int32_t most = reader->term->is_set ? reader->term_weeks : LEHR_MAX_WEEKS;
    if (found->last_named > most || !(found->weeks & first_weeks(most))) {
        return REFUSE(
            entry, CLASS_WEEKS,
            loading_format(load, "lies beyond the %d `term_weeks` in [plugin:campus]", most));
    }
    /* In a file made for release 1.0, "14" most likely says for how many weeks the class runs. */
    if (!reader->term->is_set && !is_strict(load) && !text[strspn(text, "0123456789.")]) {
        return REFUSE(entry, CLASS_WEEKS,
                      "may be one week or a number of weeks; for one week, set `term_weeks` in "
                      "[plugin:campus]");
    }
    return true;
}

static bool read_cell(weeks_reader *reader, const record *entry, weeks_cell *cell) {
    loading *load = reader->load;
    char *rest = loading_copy_text(load, text_fold(load, entry->fields[CLASS_WEEKS]));
    int32_t last_named = reader->term_weeks;
    *cell = (weeks_cell){NEW(load, uint64_t, MAX_CHOICES), 0};
    for (const char *text = NULL; cell->weeks && (text = text_next_choice(&rest));) {
        week_set found;
        if (cell->choices == MAX_CHOICES) {
            return field_refuse_choices(entry, CLASS_WEEKS);
        }
        if (!read_choice(reader, entry, text, &found)) {
            return false;
        }
        cell->weeks[cell->choices++] = found.weeks;
        last_named = found.last_named > last_named ? found.last_named : last_named;
    }
    reader->term_weeks = last_named;
    return loading_ok(load);
}

static void read_class(weeks_reader *reader, class_row *class) {
    const record *entry = class->entry;
    const char *text = entry->fields[CLASS_WEEKS];
    int32_t index = names_find(&reader->texts, text);
    weeks_cell cell = {0};
    if (index < 0 && !is_placeholder(text) &&
        TOLERATE(entry, CLASS_WEEKS, read_cell(reader, entry, &cell))) {
        weeks_cell *added = APPEND(reader->load, reader->cells, reader->cell_count);
        if (added && names_claim(reader->load, &reader->texts, text, reader->cell_count - 1)) {
            *added = cell;
            index = reader->cell_count - 1;
        }
    }
    if (index >= 0 && reader->cells) {
        class->when.weeks = reader->cells[index].weeks;
        class->when.week_choices = reader->cells[index].choices;
    }
}

/* Where every class meets in every week, the timetable has a single week. */
static int32_t cut_to_term(const weeks_reader *reader, uint64_t *all) {
    bool differ = false;
    *all = first_weeks(reader->term_weeks);
    for (int32_t i = 0; i < reader->cell_count; i++) {
        for (int32_t choice = 0; choice < reader->cells[i].choices; choice++) {
            differ |= (reader->cells[i].weeks[choice] &= *all) != *all;
        }
    }
    *all = differ ? *all : 1;
    return differ ? reader->term_weeks : 1;
}

bool class_weeks_read(loading *load, campus *university) {
    const table *read = &university->tables[CLASSES];
    const lehr_setting *term = &load->context->options[OPTION_TERM_WEEKS];
    weeks_reader reader = {.load = load,
                           .term = term,
                           .term_weeks = term->is_set ? (int32_t)term->integer : USUAL_TERM_WEEKS};
    uint64_t *all = NEW(load, uint64_t, 1);
    university->classes = NEW(load, class_row, read->count);
    if (!all || !university->classes) {
        return false;
    }
    university->class_count = read->count;
    for (int32_t i = 0; i < read->count && loading_ok(load); i++) {
        university->classes[i].entry = &read->records[i];
        read_class(&reader, &university->classes[i]);
    }
    if (!loading_ok(load)) {
        return false;
    }
    university->week.week_count = cut_to_term(&reader, all);
    for (int32_t i = 0; i < read->count; i++) {
        timing *when = &university->classes[i].when;
        if (!when->weeks || university->week.week_count == 1) {
            *when = (timing){.weeks = all, .week_choices = 1};
        }
    }
    return true;
}
