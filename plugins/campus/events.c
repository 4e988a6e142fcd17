/* Turns classes into their meetings: ids, times, attributes and resources. */
#include "campus.h"

#include <lehr/timetable_rows.h>

enum { TAG_LETTERS = 5, MAX_STEM_BYTES = 40 };

typedef struct event_maker {
    loading *load;
    campus *university;
    names typed;   /* the ids in the input, to the first class that has each */
    names repeats; /* an id that was wanted again, to the last number tried after it */
} event_maker;

/* Depends only on what a class is and whom it is for, so that it survives any other edit. The tag
 * has no vowels or digits: a spreadsheet must not see a date or a number in it. */
static const char *made_id(const event_maker *maker, const class_row *class) {
    static const char LETTERS[] = "BCDFGHJKLMNPQRSTVWXZ";
    loading *load = maker->load;
    const char *code = class->model.code;
    const char *programme = class->entry->fields[CLASS_PROGRAMME];
    uint64_t hash = name_hash(text_fold(load, code[0] ? code : class->model.name)) * 3 +
                    name_hash(text_fold(load, programme)) * 5;
    for (int32_t i = 0; i < class->cohorts.count; i++) {
        hash += name_hash(text_key(load, maker->university->resources[class->cohorts.at[i]].name));
    }
    char tag[TAG_LETTERS + 1] = {0};
    for (int32_t i = 0; i < TAG_LETTERS; i++, hash /= sizeof LETTERS - 1) {
        tag[i] = LETTERS[hash % (sizeof LETTERS - 1)];
    }
    const bool has_stem = code[0] && strlen(code) <= MAX_STEM_BYTES;
    return loading_format(load, "%s-%s", has_stem ? code : "class", tag);
}

/* `wanted`, or else the first of wanted~2, wanted~3 that nothing has and no class asks for. */
static const char *free_id(event_maker *maker, const char *wanted, int32_t class) {
    const char *id = wanted;
    while (loading_ok(maker->load)) {
        const int32_t asker = names_find(&maker->typed, id);
        if ((asker == NAME_ABSENT || asker == class) &&
            names_find(&maker->university->row_ids.exact, id) == NAME_ABSENT) {
            break;
        }
        int32_t *number = names_slot(maker->load, &maker->repeats, wanted);
        if (number) {
            *number = *number == NAME_ABSENT ? 2 : *number + 1;
            id = loading_format(maker->load, "%s~%d", wanted, *number);
        }
    }
    return id;
}

static const char *class_id(event_maker *maker, int32_t index) {
    const class_row *class = &maker->university->classes[index];
    const char *typed = class->entry->fields[CLASS_ID];
    const char *id = free_id(maker, typed[0] ? typed : made_id(maker, class), index);
    const int32_t row = class->entry->row->number;
    if (typed[0] && id != typed && warning_is_new(maker->load, "ids used twice", typed, row)) {
        const class_row *first = &maker->university->classes[names_find(&maker->typed, typed)];
        warning_say(maker->load,
                    "%s: the id '%s' is used twice, in rows %d and %d; the later class is "
                    "scheduled as '%s'",
                    record_place(class->entry, CLASS_ID, ""), text_excerpt(typed).text,
                    first->entry->row->number, row, text_excerpt(id).text);
    }
    return id;
}

static const char *length_text(loading *load, const week *teaching, const class_row *class,
                               int32_t minutes) {
    if (minutes == 0) {
        return class->entry->fields[CLASS_PERIODS];
    }
    return minutes % teaching->period_minutes == 0
               ? loading_format(load, "%d", minutes / teaching->period_minutes)
               : loading_format(load, "%d min", minutes);
}

/* Rules and exporters ask for these by name, whatever their headers are. */
static int32_t add_renamed(const record *entry, lehr_attribute *attributes) {
    static const int32_t ROLES[] = {CLASS_PATTERN, CLASS_COMPONENT, CLASS_SECTION};
    const table *read = entry->table;
    int32_t count = 0;
    for (size_t i = 0; i < sizeof ROLES / sizeof *ROLES; i++) {
        const char *name = read->expected->columns[ROLES[i]].name;
        bool is_renamed = table_has_column(read, ROLES[i]);
        for (int32_t at = 0; is_renamed && at < read->header_row->count; at++) {
            is_renamed = !lehr_same_name(grid_cell(read->header_row, at), name);
        }
        if (is_renamed) {
            attributes[count++] = (lehr_attribute){name, entry->fields[ROLES[i]]};
        }
    }
    return count;
}

static bool describe_meeting(loading *load, const campus *university, const class_row *class,
                             int32_t minutes, lehr_attributes *attributes) {
    enum { USUAL = 8, RENAMED = 3 };
    const lehr_event *model = &class->model;
    lehr_attribute readable[USUAL + RENAMED] = {
        {"programme", class->entry->fields[CLASS_PROGRAMME]},
        {"cohorts", resources_text(load, university, class->cohorts, true)},
        {"course_code", model->code},
        {"course_name", model->name},
        {"periods", length_text(load, &university->week, class, minutes)},
        {"students", loading_format(load, "%d", model->students)},
        {"lecturers", resources_text(load, university, class->lecturers, false)},
        {"shift", model->shift}};
    const int32_t count = USUAL + add_renamed(class->entry, readable + USUAL);
    return record_attributes(class->entry, (lehr_attributes){readable, count}, attributes);
}

static bool list_resources(loading *load, class_row *class) {
    gather_all(load, class->lecturers);
    gather_all(load, class->attending);
    if (class->programme >= 0) {
        gather(load, class->programme);
    }
    return gather(load, class->model.course) && gather_finish(load, &class->model.resources);
}

/* Those of its shortest time. A period that is begun counts. */
static int32_t periods_of(const week *teaching, const class_row *class, int32_t minutes) {
    int32_t shortest = has_pattern(class) ? INT32_MAX : minutes;
    for (int32_t i = 0; i < class->when.patterns.count; i++) {
        const int32_t own = class->when.patterns.at[i].minutes;
        const int32_t length = own ? own : minutes;
        shortest = length < shortest ? length : shortest;
    }
    return (shortest + teaching->period_minutes - 1) / teaching->period_minutes;
}

/* It holds a room and no more: its people, wishes and columns are the meeting's. */
static bool make_extra_room(loading *load, campus *university, int32_t rank, lehr_event *event) {
    lehr_attribute *attribute = NEW(load, lehr_attribute, 1);
    const char *id = loading_format(load, "%s/room%d", event->id, rank + 1);
    const int32_t course = resource_add(load, university, LEHR_COURSE, id, "");
    if (!attribute || course < 0) {
        return false;
    }
    *attribute = (lehr_attribute){LEHR_EXTRA_ROOM_OF, event->id};
    *event = (lehr_event){.id = id,
                          .code = "",
                          .name = event->name,
                          .periods = event->periods,
                          .course = course,
                          .allowed_rooms = event->allowed_rooms,
                          .fixed_start = -1,
                          .shift = "",
                          .needs_lab = event->needs_lab,
                          .attributes = {attribute, 1}};
    return gather(load, course) && gather_finish(load, &event->resources);
}

bool meeting_add(loading *load, campus *university, int32_t index, const char *id,
                 int32_t minutes) {
    const class_row *class = &university->classes[index];
    event_detail detail = {
        .class = index, .minutes = minutes, .time = LEHR_UNASSIGNED, .room = LEHR_UNASSIGNED};
    lehr_event meeting = class->model;
    meeting.id = id;
    meeting.periods = periods_of(&university->week, class, minutes);
    meeting.students = class->room_count > 1 ? 0 : meeting.students;
    if (minutes != class->minutes[0]) {
        describe_meeting(load, university, class, minutes, &meeting.attributes);
    }
    times_allowed(load, &university->week, &university->times, &class->when, minutes,
                  &detail.times);
    for (int32_t rank = 0; rank < class->room_count && loading_ok(load); rank++) {
        int32_t count = university->event_count;
        event_detail *added = APPEND(load, university->details, count);
        lehr_event *event = APPEND(load, university->events, university->event_count);
        if (!added || !event) {
            return false;
        }
        *added = detail;
        added->room_rank = rank;
        *event = meeting;
        if (rank > 0) {
            make_extra_room(load, university, rank, event);
        }
        event->fixed_room = rank < class->fixed_rooms.count ? class->fixed_rooms.at[rank] : -1;
    }
    return loading_ok(load);
}

static int32_t row_count_of(const class_row *class) {
    int32_t count = class->meetings;
    for (int32_t i = 0; i < class->when.patterns.count; i++) {
        const int32_t days = lehr_bit_count(class->when.patterns.at[i].days);
        count = days > count ? days : count;
    }
    return count;
}

/* The first row has the class's id, so that it keeps it when meetings are added. */
static bool add_rows(event_maker *maker, int32_t index, const char *id) {
    loading *load = maker->load;
    campus *university = maker->university;
    class_row *class = &university->classes[index];
    class->rows = (lehr_range){university->row_count, row_count_of(class)};
    for (int32_t i = 0; i < class->rows.count && loading_ok(load); i++) {
        timetable_row *row = APPEND(load, university->rows, university->row_count);
        if (row) {
            *row = (timetable_row){
                i ? free_id(maker, loading_format(load, "%s#%d", id, i + 1), -1) : id, index};
            codes_add(load, &university->row_ids, row->id, university->row_count - 1);
        }
    }
    return loading_ok(load);
}

static bool add_class(event_maker *maker, int32_t index) {
    loading *load = maker->load;
    campus *university = maker->university;
    class_row *class = &university->classes[index];
    lehr_event *model = &class->model;
    const char *id = class_id(maker, index);
    model->course = resource_add(load, university, LEHR_COURSE, id, model->name);
    if (model->course < 0 ||
        !describe_meeting(load, university, class, class->minutes[0], &model->attributes) ||
        !list_resources(load, class) || !add_rows(maker, index, id)) {
        return false;
    }
    university->resources[model->course].attributes = model->attributes;
    class->events = (lehr_range){university->event_count, class->meetings * class->room_count};
    for (int32_t i = 0; i < class->meetings && loading_ok(load); i++) {
        meeting_add(load, university, index, university->rows[class->rows.first + i].id,
                    class->minutes[i]);
    }
    return loading_ok(load) &&
           (university->times.count <= MAX_TIMES ||
            FAIL(load, "%s: the weeks, patterns and lengths give more than the limit of %d times",
                 record_place(class->entry, CLASS_PERIODS, ""), MAX_TIMES));
}

/* Shorter classes first, so that a time's index does not depend on the order of the rows. */
static bool list_plain_times(loading *load, campus *university) {
    const class_row *of_length[MAX_PERIODS + 1] = {NULL};
    for (int32_t i = 0; i < university->class_count; i++) {
        const class_row *class = &university->classes[i];
        if (!has_pattern(class) && !class->has_own_lengths) {
            of_length[class->minutes[0] / university->week.period_minutes] = class;
        }
    }
    for (int32_t periods = 1; periods <= MAX_PERIODS && loading_ok(load); periods++) {
        const class_row *class = of_length[periods];
        lehr_indices unused = {0};
        if (class) {
            times_allowed(load, &university->week, &university->times, &class->when,
                          class->minutes[0], &unused);
        }
    }
    return loading_ok(load);
}

static bool note_typed_id(event_maker *maker, int32_t index) {
    const record *entry = maker->university->classes[index].entry;
    const char *id = entry->fields[CLASS_ID];
    if (!id[0] || names_find(&maker->typed, id) >= 0) {
        return true;
    }
    return field_code(entry, CLASS_ID, &id) && names_claim(maker->load, &maker->typed, id, index);
}

bool events_make(loading *load, campus *university) {
    event_maker maker = {.load = load, .university = university};
    bool ok = list_plain_times(load, university);
    for (int32_t i = 0; ok && i < university->class_count; i++) {
        GO_ON(load, university->classes[i].entry->row->number, note_typed_id(&maker, i));
        ok = loading_ok(load);
    }
    ok = ok && loading_stop_at_errors(load);
    for (int32_t i = 0; ok && i < university->class_count; i++) {
        ok = add_class(&maker, i);
    }
    return ok;
}
