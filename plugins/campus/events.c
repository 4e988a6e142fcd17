/* Turns classes into their meetings: ids, attributes, and resources. */
#include "campus.h"
#include "read/warnings.h"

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

/* `wanted`, or else the first of wanted~2, wanted~3 that no event has and no row asks for. */
static const char *free_id(event_maker *maker, const char *wanted, int32_t class) {
    const char *id = wanted;
    while (loading_ok(maker->load)) {
        const int32_t asker = names_find(&maker->typed, id);
        if ((asker == NAME_ABSENT || asker == class) &&
            names_find(&maker->university->event_ids.exact, id) == NAME_ABSENT) {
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

static const char *joined_ids(const event_maker *maker, lehr_indices resources, bool by_name) {
    size_t size = 1;
    for (int32_t i = 0; i < resources.count; i++) {
        size += strlen(maker->university->resources[resources.at[i]].id) + 2;
    }
    char *text = NEW(maker->load, char, size);
    char *end = text;
    for (int32_t i = 0; text && i < resources.count; i++) {
        const lehr_resource *resource = &maker->university->resources[resources.at[i]];
        end = stpcpy(stpcpy(end, i ? ", " : ""), by_name ? resource->name : resource->id);
    }
    return text ? text : "";
}

static bool describe_class(const event_maker *maker, class_row *class) {
    lehr_event *model = &class->model;
    const lehr_attribute readable[] = {
        {"programme", class->entry->fields[CLASS_PROGRAMME]},
        {"cohorts", joined_ids(maker, class->cohorts, true)},
        {"course_code", model->code},
        {"course_name", model->name},
        {"periods", loading_format(maker->load, "%d", model->periods)},
        {"students", loading_format(maker->load, "%d", model->students)},
        {"lecturers", joined_ids(maker, class->lecturers, false)},
        {"shift", model->shift}};
    return record_attributes(class->entry,
                             (lehr_attributes){readable, sizeof readable / sizeof *readable},
                             &model->attributes);
}

static bool list_resources(loading *load, class_row *class) {
    for (int32_t i = 0; i < class->lecturers.count; i++) {
        gather(load, class->lecturers.at[i]);
    }
    for (int32_t i = 0; i < class->cohorts.count; i++) {
        gather(load, class->cohorts.at[i]);
    }
    if (class->programme >= 0) {
        gather(load, class->programme);
    }
    return gather(load, class->model.course) && gather_finish(load, &class->model.resources);
}

/* The first meeting has the class's id, so that it keeps it when meetings are added. */
static bool add_meetings(event_maker *maker, int32_t index) {
    campus *university = maker->university;
    class_row *class = &university->classes[index];
    const char *id = class_id(maker, index);
    class->model.course = resource_add(maker->load, university, LEHR_COURSE, id, class->model.name);
    if (class->model.course < 0 || !describe_class(maker, class) ||
        !list_resources(maker->load, class)) {
        return false;
    }
    university->resources[class->model.course].attributes = class->model.attributes;
    for (int32_t meeting = 0; meeting < class->meetings; meeting++) {
        const int32_t event = class->first_event + meeting;
        university->class_of[event] = index;
        university->events[event] = class->model;
        university->events[event].id =
            meeting ? free_id(maker, loading_format(maker->load, "%s#%d", id, meeting + 1), -1)
                    : id;
        codes_add(maker->load, &university->event_ids, university->events[event].id, event);
    }
    return loading_ok(maker->load);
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
    university->events = NEW(load, lehr_event, university->event_count);
    university->class_of = NEW(load, int32_t, university->event_count);
    bool ok = university->events && university->class_of;
    for (int32_t i = 0; ok && i < university->class_count; i++) {
        ok = note_typed_id(&maker, i);
    }
    for (int32_t i = 0; ok && i < university->class_count; i++) {
        ok = add_meetings(&maker, i);
    }
    return ok;
}
