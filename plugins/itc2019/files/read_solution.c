/* Reads a solution into variables. To be judged, what fits no variable is kept beside them. */
#include "files.h"

#include <stdlib.h>

/* A <student> in a <class>. */
typedef struct listing {
    int32_t student; /* the number of its id in `students` */
    int32_t class_index;
    int32_t class_element;
} listing;

typedef struct solution_draft {
    instance *in;
    const problem_ids *ids;
    lehr_value *values;
    bool found;
    int32_t class_index;  /* of the open element, or NONE if its students are to be dropped */
    int32_t class_count;  /* elements so far */
    int32_t *element_of;  /* by class: its last element, from 1 */
    const char **flaw_of; /* by class: why that element does not place it */
    catalogue students;
    LIST(listing) listings;
} solution_draft;

static int32_t index_of(const catalogue *ids, const char *id) {
    const int32_t number = catalogue_find(ids, id, strlen(id));
    return number == NONE ? NONE : ids->entries.at[number].meaning;
}

static void add_bad_entry(xml_reader *xml, int32_t c, const char *sentence) {
    instance *in = ((solution_draft *)xml->owner)->in;
    xml_allocated(xml,
                  sentence && LIST_ADD(xml->context, in->bad_entries, (bad_entry){c, sentence}));
}

static void open_solution(xml_reader *xml) {
    solution_draft *draft = xml->owner;
    const char *name = xml_find(xml, "name");
    draft->found = true;
    if (name && strcmp(name, draft->in->name) != 0) {
        xml->context->host->log(xml->context, LEHR_LOG_WARN,
                                "%s:%d: this is a solution of \"%s\", and the problem is \"%s\"",
                                xml->path, xml->line, name, draft->in->name);
    }
}

static void close_problem(xml_reader *xml) {
    if (!((solution_draft *)xml->owner)->found) {
        xml_fail(xml, "this <problem> holds no <solution>");
    }
}

static bool spells(const char *text, uint64_t bits, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        if (text[i] != ((bits >> i) & 1U ? '1' : '0')) {
            return false;
        }
    }
    return text[count] == '\0';
}

static const char *text_or_none(const xml_reader *xml, const char *name) {
    const char *text = xml_find(xml, name);
    return text ? text : "";
}

static lehr_value offered_time(xml_reader *xml, const instance *in, const itc_class *own) {
    const char *days = text_or_none(xml, "days");
    const char *weeks = text_or_none(xml, "weeks");
    const int32_t start =
        xml_find(xml, "start") ? xml_integer(xml, "start", -INT32_MAX, INT32_MAX) : NONE;
    FOR_RANGE(i, own->times) {
        const lehr_time *time = &in->times.at[in->time_prices.at[i].value];
        if (time->start == start && spells(days, time->days, in->day_count) &&
            spells(weeks, time->weeks, in->week_count)) {
            return in->time_prices.at[i].value;
        }
    }
    return LEHR_UNASSIGNED;
}

static lehr_value offered_room(const xml_reader *xml, const instance *in, const itc_class *own) {
    const char *id = xml_find(xml, "room");
    FOR_RANGE(i, own->rooms) {
        if (id && strcmp(in->rooms.at[in->room_prices.at[i].value].id, id) == 0) {
            return in->room_prices.at[i].value;
        }
    }
    return LEHR_UNASSIGNED;
}

static void place(xml_reader *xml, solution_draft *draft, int32_t c) {
    lehr_context *context = xml->context;
    const itc_class *own = &draft->in->classes.at[c];
    const lehr_value time = offered_time(xml, draft->in, own);
    const lehr_value room = offered_room(xml, draft->in, own);
    draft->values[lehr_time_variable(c)] = time;
    draft->values[lehr_room_variable(c)] = room;
    draft->flaw_of[c] = NULL;
    if (time == LEHR_UNASSIGNED) {
        draft->flaw_of[c] = context->host->format(
            context, "days=\"%s\" start=\"%s\" weeks=\"%s\" is not one of its times",
            text_or_none(xml, "days"), text_or_none(xml, "start"), text_or_none(xml, "weeks"));
    } else if (room == LEHR_UNASSIGNED && own->rooms.count > 0) {
        draft->flaw_of[c] = context->host->format(context, "room=\"%s\" is not one of its rooms",
                                                  text_or_none(xml, "room"));
    } else {
        return;
    }
    xml_allocated(xml, draft->flaw_of[c] != NULL);
}

static void open_class(xml_reader *xml) {
    solution_draft *draft = xml->owner;
    lehr_context *context = xml->context;
    const char *id = xml_text(xml, "id");
    const int32_t c = index_of(&draft->ids->classes, id);
    draft->class_index = c;
    draft->class_count++;
    if (c == NONE) {
        add_bad_entry(xml, NONE,
                      context->host->format(context,
                                            "Line %d places class %s, which the problem lacks",
                                            xml->line, id));
        return;
    }
    if (draft->element_of[c] != 0) {
        add_bad_entry(
            xml, c,
            context->host->format(context, "Line %d places class %s once more", xml->line, id));
    }
    draft->element_of[c] = draft->class_count;
    place(xml, draft, c);
}

static void open_student(xml_reader *xml) {
    solution_draft *draft = xml->owner;
    const char *id = xml_text(xml, "id");
    if (draft->class_index != NONE) {
        const listing added = {catalogue_add(xml->context, &draft->students, id, strlen(id)),
                               draft->class_index, draft->class_count};
        xml_allocated(xml, added.student != NONE && LIST_ADD(xml->context, draft->listings, added));
    }
}

static const xml_element elements[] = {
    {0, "solution", .open = open_solution},
    {1, "class", .open = open_class},
    {2, "student", .open = open_student},
    {0, "problem", .close = close_problem},
    {1, "optimization", .skip = true},
    {1, "rooms", .skip = true},
    {1, "courses", .skip = true},
    {1, "distributions", .skip = true},
    {1, "students", .skip = true},
    {1, "solution", .open = open_solution},
    {2, "class", .open = open_class},
    {3, "student", .open = open_student},
    {-1, NULL, .open = NULL},
};

/* As the competition has it, a class that is wrongly placed is not placed, and has no students. */
static void drop_misplaced(xml_reader *xml, solution_draft *draft) {
    lehr_context *context = xml->context;
    for (int32_t c = 0; c < draft->in->classes.count; c++) {
        const char *flaw = draft->element_of[c] ? draft->flaw_of[c] : "the solution leaves it out";
        if (flaw) {
            draft->values[lehr_time_variable(c)] = LEHR_UNASSIGNED;
            draft->values[lehr_room_variable(c)] = LEHR_UNASSIGNED;
            draft->element_of[c] = 0;
            add_bad_entry(xml, c,
                          context->host->format(context, "Class %s is not placed: %s",
                                                section_of(draft->in, c)->id, flaw));
        }
    }
}

static void enrol(xml_reader *xml, solution_draft *draft, const char *id, int32_t c) {
    lehr_context *context = xml->context;
    instance *in = draft->in;
    const int32_t s = index_of(&draft->ids->students, id);
    if (s == NONE) {
        add_bad_entry(xml, c,
                      context->host->format(context,
                                            "Class %s has student %s, whom the problem lacks",
                                            section_of(in, c)->id, id));
    }
    xml_allocated(xml, enrolments_seat(context, &in->draft.enrolments, draft->values, s, c));
}

static int by_student(const void *first, const void *second) {
    const listing *a = first;
    const listing *b = second;
    return a->student != b->student ? compare_numbers(a->student, b->student)
                                    : compare_numbers(a->class_element, b->class_element);
}

static void enrol_listed(xml_reader *xml, solution_draft *draft) {
    listing *listings = draft->listings.at;
    if (draft->listings.count > 1) {
        qsort(listings, (size_t)draft->listings.count, sizeof *listings, by_student);
    }
    for (int32_t i = 0; i < draft->listings.count && xml->status == LEHR_OK; i++) {
        const listing *listed = &listings[i];
        const bool repeated = i > 0 && by_student(listed - 1, listed) == 0;
        if (!repeated && listed->class_element == draft->element_of[listed->class_index]) {
            enrol(xml, draft, draft->students.entries.at[listed->student].key, listed->class_index);
        }
    }
}

/* A search starts from what fits. */
static void forget_the_rest(lehr_context *context, const char *path, instance *in) {
    if (in->bad_entries.count + in->draft.enrolments.extras.count > 0) {
        context->host->log(context, LEHR_LOG_WARN,
                           "%s: entries that the problem does not allow are left out", path);
    }
    in->bad_entries.count = in->draft.enrolments.extras.count = 0;
}

lehr_status read_solution(lehr_context *context, const lehr_source *source, instance *in,
                          const problem_ids *ids) {
    if (!timetable_open_solution(context, &in->draft, false)) {
        return LEHR_NO_MEMORY;
    }
    solution_draft draft = {.in = in, .ids = ids, .values = in->draft.given};
    draft.element_of = LEHR_NEW(context, int32_t, in->classes.count);
    draft.flaw_of = LEHR_NEW(context, const char *, in->classes.count);
    if (!draft.element_of || !draft.flaw_of) {
        return LEHR_NO_MEMORY;
    }
    xml_reader xml = {
        .context = context, .path = source->solution, .elements = elements, .owner = &draft};
    const lehr_status status = xml_read(&xml);
    if (status != LEHR_OK) {
        return status;
    }
    if (source->judging) {
        drop_misplaced(&xml, &draft);
    }
    enrol_listed(&xml, &draft);
    if (!source->judging) {
        forget_the_rest(context, source->solution, in);
    }
    return xml.status;
}
