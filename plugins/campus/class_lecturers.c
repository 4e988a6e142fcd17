#include "class_lecturers.h"

enum { MOST_PARTS_OF_A_NAME = 8, INITIALS_BYTES = 3, LEAST_ROWS_AS_EVIDENCE = 5 };

typedef enum separator { FIRM, JOINING, COMMA } separator;

/* What stands between two separators. A name is one or more of these. */
typedef struct part {
    const char *start, *end;
    separator before;
} part;

typedef struct part_list {
    part *at;
    int32_t count;
    bool has_firm; /* a semicolon, a bar or a line break stands between two */
} part_list;

static const char *text_of(loading *load, const part *first, const part *last) {
    return text_clean(load, first->start, (size_t)(last->end - first->start));
}

/* Its length, or 0 if none starts here. */
static size_t scan_separator(const loading *load, const char *text, separator *kind) {
    *kind = *text == ',' ? COMMA : strchr(";|\r\n", *text) ? FIRM : JOINING;
    if (*text != ' ') {
        return *kind != JOINING || *text == '/';
    }
    const size_t length = strcspn(text + 1, " ");
    const lehr_setting *words = joining_words(load);
    bool joins = is_among(text + 1, length, "& +");
    for (int32_t i = 0; i < words->item_count; i++) {
        joins |= strlen(words->items[i]) == length && lehr_name_starts(text + 1, words->items[i]);
    }
    return joins && text[length + 1] == ' ' ? length + 1 : 0;
}

/* Nothing between brackets separates, as in "Smith [Primary, Post]". */
static const char *skip_brackets(const char *text) {
    const char *close = *text == '('   ? strpbrk(text + 1, "()")
                        : *text == '[' ? strpbrk(text + 1, "[]")
                                       : NULL;
    return close && *close != *text ? close : text;
}

static bool split(loading *load, const char *text, part_list *parts) {
    *parts = (part_list){0};
    separator before = FIRM;
    for (const char *start = text, *at = text;; at++) {
        at = skip_brackets(at);
        separator kind = FIRM;
        const size_t length = *at ? scan_separator(load, at, &kind) : 1;
        if (length == 0) {
            continue;
        }
        if (start + strspn(start, " \t") < at) {
            parts->has_firm |= parts->count > 0 && before == FIRM;
            part *added = APPEND(load, parts->at, parts->count);
            if (!added) {
                return false;
            }
            *added = (part){start, at, before};
            before = COMMA;
        }
        if (!*at) {
            return true;
        }
        before = kind < before ? kind : before;
        start = at + length;
        at = start - 1;
    }
}

static bool follows_comma(const part_list *parts, int32_t index) {
    return index < parts->count && parts->at[index].before == COMMA;
}

static int32_t find(const lecturer_reader *reader, const char *name) {
    return codes_find(reader->load, &reader->university->lecturer_codes, name);
}

/* Unlike a code such as "L1" or "ABC". */
static bool is_like_name(const char *text) {
    const size_t length = strcspn(text, "([");
    bool has_small_letter = false;
    for (size_t i = 0; i < length; i++) {
        has_small_letter |= (text[i] >= 'a' && text[i] <= 'z') || (unsigned char)text[i] >= 0x80;
    }
    return has_small_letter || (length > 4 && strcspn(text, "0123456789") >= length);
}

/* "PhD", "S.Kom.", "Jr.", and initials such as "J. R."; but "Ma" is a name. */
static bool is_degree(const lecturer_reader *reader, const part *candidate) {
    const char *text = text_of(reader->load, candidate, candidate);
    const char *key = text_key(reader->load, text);
    bool is_dotted = text[0] && text[strlen(text) - 1] == '.';
    for (const char *at = text; is_dotted && *at; at += strspn(at, ". ")) {
        const size_t length = strcspn(at, ". ");
        is_dotted = length <= 4 && at[length] == '.';
        at += length;
    }
    const bool is_plain_word = text[0] && !text[1 + count_letters(text + 1)];
    if (is_plain_word && !is_among(key, strlen(key), "jr sr dr prof esq phd msc bsc")) {
        return false;
    }
    return (is_dotted ||
            is_among(key, strlen(key),
                     "phd dphil edd dba md jd mba mfa mph msc ms ma med meng mphil llm llb ba bs "
                     "bsc beng cpa cfa pe rn esq jr sr ii iii iv dr prof st mt se mm sh mh si msi "
                     "ssi skom mkom spd mpd ssos sag mag ss mhum spsi mpsi sp mp sip sked mkes "
                     "skm sds mds ssn msn sak mak ak ca msm mmt stp mtp ipm ipu lc")) &&
           find(reader, text) < 0;
}

/* The index after the degrees that start at `index`. */
static int32_t skip_degrees(const lecturer_reader *reader, const part_list *parts, int32_t index) {
    while (follows_comma(parts, index) && is_degree(reader, &parts->at[index])) {
        index++;
    }
    return index;
}

static bool has_two_words(const char *text) {
    const char *space = strchr(text, ' ');
    return space && !strchr("([", space[1]) && strcspn(space + 1, " .") > 1;
}

/* "Smith, John", but neither "Ann Lee, Bo Chan" nor "L1, L2". */
static bool is_like_surname_first(const lecturer_reader *reader, const part_list *parts,
                                  int32_t index) {
    if (follows_comma(parts, index) || !follows_comma(parts, index + 1) ||
        is_degree(reader, &parts->at[index + 1]) ||
        follows_comma(parts, skip_degrees(reader, parts, index + 2))) {
        return false;
    }
    const char *surname = text_of(reader->load, &parts->at[index], &parts->at[index]);
    const char *given = text_of(reader->load, &parts->at[index + 1], &parts->at[index + 1]);
    return is_like_name(surname) && is_like_name(given) &&
           strcspn(given, "0123456789") >= strcspn(given, "([") &&
           !(has_two_words(surname) && has_two_words(given)) && find(reader, surname) < 0 &&
           find(reader, given) < 0;
}

static bool means_nobody(const lecturer_reader *reader, const char *name) {
    return is_nobody(reader->load, name, &reader->load->context->options[OPTION_NOBODY]);
}

bool lecturer_reader_open(lecturer_reader *reader, loading *load, campus *university) {
    *reader = (lecturer_reader){.load = load,
                                .university = university,
                                .commas = load->context->options[OPTION_LECTURER_COMMAS].word};
    const record *example = NULL;
    int32_t with = 0;
    int32_t without = 0;
    for (int32_t i = 0; reader->commas == COMMAS_AUTO && i < university->class_count &&
                        10 * without <= university->class_count;
         i++) {
        const record *entry = university->classes[i].entry;
        const char *cells[MAX_CHOICES];
        part_list parts;
        field_cells(entry, CLASS_LECTURERS, cells, MAX_CHOICES);
        if (!means_nobody(reader, cells[0]) && split(load, cells[0], &parts)) {
            const bool is_like =
                is_like_surname_first(reader, &parts, 0) && find(reader, cells[0]) < 0;
            example = is_like && !example ? entry : example;
            with += is_like;
            without += !is_like;
        }
    }
    if (example && with >= LEAST_ROWS_AS_EVIDENCE && with >= 9 * without) {
        reader->commas = COMMAS_IN_NAMES;
        if (warning_is_new(load, "names with commas", "", example->row->number)) {
            warning_say(load,
                        "%s: nearly all lecturers are written like '%s', so a comma is taken as "
                        "part of a name; set `lecturer_commas` in [plugin:campus] to `name` or "
                        "`separate`",
                        record_place(example, CLASS_LECTURERS, ""),
                        text_excerpt(example->fields[CLASS_LECTURERS]).text);
        }
    }
    return loading_ok(load);
}

/* A role in square brackets may differ from class to class. */
static const char *without_role(loading *load, const char *name) {
    const char *open = strrchr(name, '[');
    return open && open > name && name[strlen(name) - 1] == ']'
               ? text_clean(load, name, (size_t)(open - name))
               : name;
}

/* Someone who is missing from the table still cannot teach two classes at once. `plain` is the
 * name without its degrees. */
static void gather_unknown(lecturer_reader *reader, const record *entry, const char *name,
                           const char *plain) {
    loading *load = reader->load;
    campus *university = reader->university;
    if (university->tables[LECTURERS].cells &&
        warning_is_new(load, "unknown lecturers", name, entry->row->number)) {
        warning_say(load, "%s: unknown lecturer '%s'%s; taken as one without wishes or limits",
                    record_place(entry, CLASS_LECTURERS, name), text_excerpt(name).text,
                    codes_nearest(load, &university->lecturer_codes, name).text);
    }
    int32_t *slot = names_slot(load, &reader->unknown, text_fold(load, plain));
    if (slot && *slot == NAME_ABSENT) {
        *slot = resource_add(load, university, LEHR_LECTURER, name, name);
    }
    if (slot) {
        gather(load, *slot);
    }
}

/* A short code in the table is somebody's initials, even if those are N.N. */
static bool gather_if_known(lecturer_reader *reader, const record *entry, const char *name) {
    loading *load = reader->load;
    const int32_t index = find(reader, name);
    if ((index >= 0 && strlen(name) <= INITIALS_BYTES) || !means_nobody(reader, name)) {
        return index >= 0 && gather(load, index);
    }
    if (!says_nothing(name) && warning_is_new(load, "words for nobody", name, entry->row->number)) {
        warning_say(load,
                    "%s: '%s' is nobody, by `nobody` in [plugin:campus]; such classes may be at "
                    "the same time",
                    record_place(entry, CLASS_LECTURERS, name), text_excerpt(name).text);
    }
    return true;
}

static bool is_initials(const char *text) {
    return strcspn(text, ". ") == 1 && (text[1] != '.' || !text[2] || text[2] == ' ');
}

/* Reads the name that starts at a part, and gives the index of the part after it. */
static int32_t read_name(lecturer_reader *reader, const record *entry, const part_list *parts,
                         int32_t first) {
    loading *load = reader->load;
    const part *at = parts->at;
    const char *head = text_of(load, &at[first], &at[first]);
    const bool takes_degrees = reader->commas != COMMAS_SEPARATE && is_like_name(head);
    int32_t end = first + 1;
    while (end < parts->count && end < first + MOST_PARTS_OF_A_NAME && at[end].before != FIRM) {
        end++;
    }
    for (; end > first; end--) {
        const char *name = text_of(load, &at[first], &at[end - 1]);
        const bool is_numbers = end > first + 1 && !name[strspn(name, "0123456789,")];
        if (!is_numbers && (end == first + 1 || find(reader, name) >= 0 || says_nothing(name)) &&
            gather_if_known(reader, entry, name)) {
            return takes_degrees ? skip_degrees(reader, parts, end) : end;
        }
    }
    end = first + 1;
    const bool is_like = is_like_surname_first(reader, parts, first);
    if (reader->commas == COMMAS_IN_NAMES) {
        end += follows_comma(parts, end);
    } else if (reader->commas == COMMAS_AUTO && follows_comma(parts, end)) {
        const char *next = text_of(load, &at[end], &at[end]);
        end += (is_like && parts->has_firm) ||
               (takes_degrees && is_initials(next) && find(reader, next) < 0);
    }
    if (reader->commas == COMMAS_AUTO && is_like && end == first + 1 &&
        warning_is_new(load, "names with commas", "two", entry->row->number)) {
        warning_say(load,
                    "%s: '%s' is read as two lecturers; set `lecturer_commas` in [plugin:campus] "
                    "to `name` if it is one, or to `separate`",
                    record_place(entry, CLASS_LECTURERS, head),
                    text_excerpt(text_of(load, &at[first], &at[end])).text);
    }
    const bool is_degree_alone = end > first + 1 && is_degree(reader, &at[end - 1]) &&
                                 !is_initials(text_of(load, &at[end - 1], &at[end - 1]));
    const char *plain =
        without_role(load, text_of(load, &at[first], &at[end - 1 - is_degree_alone]));
    end = takes_degrees ? skip_degrees(reader, parts, end) : end;
    while (reader->commas == COMMAS_IN_NAMES && follows_comma(parts, end)) {
        plain = without_role(load, text_of(load, &at[first], &at[end++]));
    }
    if (!gather_if_known(reader, entry, plain)) {
        gather_unknown(reader, entry, without_role(load, text_of(load, &at[first], &at[end - 1])),
                       plain);
    }
    return end;
}

static void read_cell(lecturer_reader *reader, const record *entry, const char *text) {
    part_list parts;
    if (names_find(&reader->university->lecturer_codes.exact, text) >= 0) {
        gather_if_known(reader, entry, text);
    } else if (split(reader->load, text, &parts)) {
        for (int32_t i = 0; i < parts.count && loading_ok(reader->load);) {
            i = read_name(reader, entry, &parts, i);
        }
    }
}

bool class_lecturers_read(lecturer_reader *reader, class_row *class) {
    loading *load = reader->load;
    const record *entry = class->entry;
    const char *cells[MAX_CHOICES];
    const int32_t count = field_cells(entry, CLASS_LECTURERS, cells, MAX_CHOICES);
    for (int32_t i = 0; i < count; i++) {
        read_cell(reader, entry, cells[i]);
    }
    if (!gather_finish(load, &class->lecturers)) {
        return false;
    }
    if (class->lecturers.count == 0 &&
        (says_nothing(cells[0]) || !means_nobody(reader, cells[0])) &&
        warning_is_new(load, "classes without a lecturer", "", entry->row->number)) {
        warning_say(load, "%s: the class has no lecturer; it is scheduled without one",
                    record_place(entry, CLASS_LECTURERS, ""));
    }
    return true;
}
