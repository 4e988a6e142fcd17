/* The elements of a problem file. */
#include "../distribution.h"
#include "files.h"

enum { MAX_PENALTY = 1000000 };

#define ADD(xml, list, ...) xml_allocated((xml), LIST_ADD((xml)->context, list, __VA_ARGS__))
#define LAST(list) (&(list).at[(list).count - 1])

static problem_draft *draft_of(const xml_reader *xml) {
    return xml->owner;
}

static enrolment_draft *enrolments_of(const xml_reader *xml) {
    return &draft_of(xml)->in->draft.enrolments;
}

static int32_t number_key(xml_reader *xml, catalogue *known, const void *key, size_t size) {
    const int32_t number = catalogue_add(xml->context, known, key, size);
    return xml_allocated(xml, number >= 0) ? number : NONE;
}

/* The number of the id in an attribute, or NONE after a failure. */
static int32_t mention(xml_reader *xml, catalogue *ids, const char *attribute) {
    const char *id = xml_text(xml, attribute);
    const int32_t number = number_key(xml, ids, id, strlen(id));
    if (number != NONE && ids->entries.at[number].line == 0) {
        ids->entries.at[number].line = xml->line;
    }
    return number;
}

/* Gives the element's id its meaning, and returns a lasting copy of it. */
static const char *define(xml_reader *xml, catalogue *ids, const char *kind, int32_t index) {
    const int32_t number = mention(xml, ids, "id");
    if (number == NONE) {
        return "";
    }
    catalogue_entry *entry = &ids->entries.at[number];
    if (entry->meaning != NONE) {
        xml_fail(xml, "%s %s is already defined on line %d", kind, (const char *)entry->key,
                 entry->line);
    }
    entry->meaning = index;
    entry->line = xml->line;
    return entry->key;
}

static const char *copy_text(xml_reader *xml, const char *text) {
    const char *copy = xml->context->host->format(xml->context, "%s", text ? text : "");
    return xml_allocated(xml, copy != NULL) ? copy : "";
}

static void open_problem(xml_reader *xml) {
    problem_draft *draft = draft_of(xml);
    instance *in = draft->in;
    in->name = copy_text(xml, xml_find(xml, "name"));
    in->day_count = xml_integer(xml, "nrDays", 1, LEHR_MAX_DAYS);
    in->week_count = xml_integer(xml, "nrWeeks", 1, LEHR_MAX_WEEKS);
    in->slot_count = xml_integer(xml, "slotsPerDay", 1, DAY_MINUTES);
}

static void close_problem(xml_reader *xml) {
    if (!draft_of(xml)->has_weights) {
        xml_fail(xml, "<problem> has no <optimization>, which gives the weights");
    } else if (draft_of(xml)->in->classes.count == 0) {
        xml_fail(xml, "<problem> has no class");
    }
}

static void open_optimization(xml_reader *xml) {
    instance *in = draft_of(xml)->in;
    draft_of(xml)->has_weights = true;
    in->draft.preferences.time_weight = xml_integer(xml, "time", 0, MAX_PENALTY);
    in->draft.preferences.room_weight = xml_integer(xml, "room", 0, MAX_PENALTY);
    in->distribution_weight = xml_integer(xml, "distribution", 0, MAX_PENALTY);
    in->draft.enrolments.all.conflict_weight = xml_integer(xml, "student", 0, MAX_PENALTY);
}

/* Published problems have a negative length, which is scored as it stands. */
static lehr_time read_time(xml_reader *xml) {
    const instance *in = draft_of(xml)->in;
    lehr_time time = {0};
    time.days = (uint32_t)xml_bits(xml, "days", in->day_count);
    time.weeks = xml_bits(xml, "weeks", in->week_count);
    time.start = xml_integer(xml, "start", 0, in->slot_count);
    time.end = time.start + xml_integer(xml, "length", -in->slot_count, in->slot_count);
    return time;
}

static void open_room(xml_reader *xml) {
    instance *in = draft_of(xml)->in;
    itc_room room = {.closed.first = in->closures.count};
    room.id = define(xml, &draft_of(xml)->ids->rooms, "room", in->rooms.count);
    room.capacity = xml_integer_or(xml, "capacity", INT32_MAX, 0);
    ADD(xml, in->rooms, room);
}

static void open_travel(xml_reader *xml) {
    problem_draft *draft = draft_of(xml);
    const int32_t to = mention(xml, &draft->ids->rooms, "room");
    const int32_t slots = xml_integer(xml, "value", 0, INT16_MAX);
    ADD(xml, draft->journeys, (journey){draft->in->rooms.count - 1, to, slots});
}

static void open_unavailable(xml_reader *xml) {
    instance *in = draft_of(xml)->in;
    LAST(in->rooms)->closed.count++;
    ADD(xml, in->closures, read_time(xml));
}

static void open_course(xml_reader *xml) {
    enrolment_draft *all = enrolments_of(xml);
    const char *id = define(xml, &draft_of(xml)->ids->courses, "course", all->courses.count);
    xml_allocated(xml, enrolments_add_course(xml->context, all, id));
}

static void close_course(xml_reader *xml) {
    const lehr_course *course = LAST(enrolments_of(xml)->courses);
    if (course->configurations.count == 0) {
        xml_fail(xml, "course %s has no <config>", course->id);
    }
}

static void open_config(xml_reader *xml) {
    xml_allocated(xml, enrolments_add_configuration(xml->context, enrolments_of(xml)));
}

static void close_config(xml_reader *xml) {
    const enrolment_draft *all = enrolments_of(xml);
    if (LAST(all->configurations)->components.count == 0) {
        xml_fail(xml, "a <config> of course %s has no <subpart>", LAST(all->courses)->id);
    }
}

static void open_subpart(xml_reader *xml) {
    const char *id = copy_text(xml, xml_text(xml, "id"));
    xml_allocated(xml, enrolments_add_component(xml->context, enrolments_of(xml), id));
}

static void close_subpart(xml_reader *xml) {
    const lehr_component *subpart = LAST(enrolments_of(xml)->components);
    if (subpart->sections.count == 0) {
        xml_fail(xml, "subpart %s has no <class>", subpart->id);
    }
}

static void open_class(xml_reader *xml) {
    problem_draft *draft = draft_of(xml);
    instance *in = draft->in;
    enrolment_draft *all = enrolments_of(xml);
    const char *id = define(xml, &draft->ids->classes, "class", in->classes.count);
    const int32_t limit = xml_integer_or(xml, "limit", INT32_MAX, INT32_MAX);
    int32_t *event = LEHR_NEW(xml->context, int32_t, 1);
    if (!event || !enrolments_add_section(xml->context, all, id, (lehr_indices){event, 1}, limit)) {
        xml_allocated(xml, false);
        return;
    }
    *event = in->classes.count;
    if (xml_find(xml, "parent")) {
        LAST(all->sections)->parent = mention(xml, &draft->ids->classes, "parent");
    }
    draft->class_needs_room = xml_flag_or(xml, "room", true);
    ADD(xml, in->classes,
        (itc_class){{in->time_prices.count, 0}, {in->room_prices.count, 0}, xml->line});
}

static void close_class(xml_reader *xml) {
    const itc_class *added = LAST(draft_of(xml)->in->classes);
    const char *id = LAST(enrolments_of(xml)->sections)->id;
    if (added->times.count == 0) {
        xml_fail(xml, "class %s has no <time>", id);
    } else if (added->rooms.count == 0 && draft_of(xml)->class_needs_room) {
        xml_fail(xml, "class %s has no <room>; list one, or give it room=\"false\"", id);
    }
}

static void open_class_room(xml_reader *xml) {
    problem_draft *draft = draft_of(xml);
    instance *in = draft->in;
    const int32_t room = mention(xml, &draft->ids->rooms, "id");
    const int32_t penalty = xml_integer_or(xml, "penalty", MAX_PENALTY, 0);
    FOR_RANGE(i, LAST(in->classes)->rooms) {
        if (in->room_prices.at[i].value == room) {
            return;
        }
    }
    if (draft->class_needs_room) {
        LAST(in->classes)->rooms.count++;
        ADD(xml, in->room_prices, (lehr_price){room, penalty});
    }
}

static void open_class_time(xml_reader *xml) {
    problem_draft *draft = draft_of(xml);
    instance *in = draft->in;
    const lehr_time time = read_time(xml);
    const int32_t penalty = xml_integer_or(xml, "penalty", MAX_PENALTY, 0);
    /* A solution names a time without its length, and so means the first of those that match. */
    FOR_RANGE(i, LAST(in->classes)->times) {
        const lehr_time *earlier = &in->times.at[in->time_prices.at[i].value];
        if (earlier->start == time.start && earlier->days == time.days &&
            earlier->weeks == time.weeks) {
            return;
        }
    }
    const int64_t key[] = {(int64_t)time.weeks, time.days, time.start, time.end};
    const int32_t value = number_key(xml, &draft->times, key, sizeof key);
    if (value == in->times.count) {
        ADD(xml, in->times, time);
    }
    LAST(in->classes)->times.count++;
    ADD(xml, in->time_prices, (lehr_price){value, penalty});
}

static void open_distribution(xml_reader *xml) {
    instance *in = draft_of(xml)->in;
    itc_distribution added = {.line = xml->line, .classes.first = in->members.count};
    const char *type = xml_text(xml, "type");
    const char *flaw = distribution_parse(type, &added);
    if (flaw) {
        xml_fail(xml, "the distribution type \"%s\" %s", type, flaw);
    }
    added.required = xml_flag_or(xml, "required", false);
    added.penalty = xml_integer_or(xml, "penalty", MAX_PENALTY, 0);
    ADD(xml, in->distributions, added);
}

static void open_member(xml_reader *xml) {
    instance *in = draft_of(xml)->in;
    LAST(in->distributions)->classes.count++;
    ADD(xml, in->members, mention(xml, &draft_of(xml)->ids->classes, "id"));
}

static void open_student(xml_reader *xml) {
    enrolment_draft *all = enrolments_of(xml);
    const char *id = define(xml, &draft_of(xml)->ids->students, "student", all->students.count);
    xml_allocated(xml, enrolments_add_student(xml->context, all, id, NONE));
}

static void open_request(xml_reader *xml) {
    enrolment_draft *all = enrolments_of(xml);
    const int32_t course = mention(xml, &draft_of(xml)->ids->courses, "id");
    FOR_RANGE(i, LAST(all->students)->requests) {
        if (all->requests.at[i].course == course) {
            return;
        }
    }
    xml_allocated(xml, enrolments_add_request(xml->context, all, course));
}

static const xml_element elements[] = {
    {0, "problem", .open = open_problem, .close = close_problem},
    {1, "optimization", .open = open_optimization},
    {1, "rooms", .open = NULL},
    {2, "room", .open = open_room},
    {3, "travel", .open = open_travel},
    {3, "unavailable", .open = open_unavailable},
    {1, "courses", .open = NULL},
    {2, "course", .open = open_course, .close = close_course},
    {3, "config", .open = open_config, .close = close_config},
    {4, "subpart", .open = open_subpart, .close = close_subpart},
    {5, "class", .open = open_class, .close = close_class},
    {6, "room", .open = open_class_room},
    {6, "time", .open = open_class_time},
    {1, "distributions", .open = NULL},
    {2, "distribution", .open = open_distribution},
    {3, "class", .open = open_member},
    {1, "students", .open = NULL},
    {2, "student", .open = open_student},
    {3, "course", .open = open_request},
    {1, "solution", .skip = true},
    {-1, NULL, .open = NULL},
};

lehr_status read_problem(lehr_context *context, const char *path, instance *in, problem_ids *ids) {
    problem_draft draft = {.in = in, .ids = ids};
    xml_reader xml = {.context = context,
                      .path = path,
                      .elements = elements,
                      .fingerprint = true,
                      .owner = &draft};
    const lehr_status status = xml_read(&xml);
    if (status != LEHR_OK) {
        return status;
    }
    resolve_references(&xml, &draft);
    return xml.status;
}
