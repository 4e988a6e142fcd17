/* The elements of a problem file. */
#include "../distribution.h"
#include "files.h"

enum { MAX_PENALTY = 1000000 };

#define ADD(xml, list, ...) xml_allocated((xml), LIST_ADD((xml)->context, list, __VA_ARGS__))
#define LAST(list) (&(list).at[(list).count - 1])

static problem_draft *draft_of(const xml_reader *xml) {
    return xml->owner;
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
    in->slot_count = xml_integer(xml, "slotsPerDay", 1, MINUTES_PER_DAY);

    /* The time of an unplaced class comes before all others, and its empty sets are number 0. */
    const itc_time never = {0};
    number_key(xml, &draft->day_sets, &never.days, sizeof never.days);
    number_key(xml, &draft->week_sets, &never.weeks, sizeof never.weeks);
    ADD(xml, draft->distinct_times, never);
}

static void close_problem(xml_reader *xml) {
    if (!draft_of(xml)->has_weights) {
        xml_fail(xml, "<problem> has no <optimization>, which gives the weights");
    } else if (draft_of(xml)->in->classes.count == 0) {
        xml_fail(xml, "<problem> has no class");
    }
}

static void open_optimization(xml_reader *xml) {
    itc_weights *weights = &draft_of(xml)->in->weights;
    draft_of(xml)->has_weights = true;
    weights->time = xml_integer(xml, "time", 0, MAX_PENALTY);
    weights->room = xml_integer(xml, "room", 0, MAX_PENALTY);
    weights->distribution = xml_integer(xml, "distribution", 0, MAX_PENALTY);
    weights->student = xml_integer(xml, "student", 0, MAX_PENALTY);
}

/* Published problems have a negative length, which is scored as it stands. */
static itc_time read_time(xml_reader *xml) {
    problem_draft *draft = draft_of(xml);
    const instance *in = draft->in;
    itc_time time = {0};
    time.days = (uint32_t)xml_bits(xml, "days", in->day_count);
    time.weeks = xml_bits(xml, "weeks", in->week_count);
    time.start = (int16_t)xml_integer(xml, "start", 0, in->slot_count);
    time.end = (int16_t)(time.start + xml_integer(xml, "length", -in->slot_count, in->slot_count));
    time.day_set = number_key(xml, &draft->day_sets, &time.days, sizeof time.days);
    time.week_set = number_key(xml, &draft->week_sets, &time.weeks, sizeof time.weeks);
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
    instance *in = draft_of(xml)->in;
    const char *id = define(xml, &draft_of(xml)->ids->courses, "course", in->courses.count);
    ADD(xml, in->courses,
        (itc_course){.id = id,
                     .configs.first = in->configs.count,
                     .subparts.first = in->subparts.count,
                     .classes.first = in->classes.count});
}

static void close_course(xml_reader *xml) {
    const itc_course *course = LAST(draft_of(xml)->in->courses);
    if (course->configs.count == 0) {
        xml_fail(xml, "course %s has no <config>", course->id);
    }
}

static void open_config(xml_reader *xml) {
    instance *in = draft_of(xml)->in;
    LAST(in->courses)->configs.count++;
    ADD(xml, in->configs, (itc_config){.subparts.first = in->subparts.count});
}

static void close_config(xml_reader *xml) {
    const instance *in = draft_of(xml)->in;
    if (LAST(in->configs)->subparts.count == 0) {
        xml_fail(xml, "a <config> of course %s has no <subpart>", LAST(in->courses)->id);
    }
}

static void open_subpart(xml_reader *xml) {
    instance *in = draft_of(xml)->in;
    const char *id = copy_text(xml, xml_text(xml, "id"));
    LAST(in->courses)->subparts.count++;
    LAST(in->configs)->subparts.count++;
    ADD(xml, in->subparts, (itc_subpart){id, in->configs.count - 1, {in->classes.count, 0}});
}

static void close_subpart(xml_reader *xml) {
    const itc_subpart *subpart = LAST(draft_of(xml)->in->subparts);
    if (subpart->classes.count == 0) {
        xml_fail(xml, "subpart %s has no <class>", subpart->id);
    }
}

static void open_class(xml_reader *xml) {
    problem_draft *draft = draft_of(xml);
    instance *in = draft->in;
    itc_class added = {.course = in->courses.count - 1,
                       .subpart = in->subparts.count - 1,
                       .times.first = in->time_offers.count,
                       .rooms.first = in->room_offers.count};
    added.id = define(xml, &draft->ids->classes, "class", in->classes.count);
    added.limit = xml_integer_or(xml, "limit", INT32_MAX, INT32_MAX);
    added.parent = xml_find(xml, "parent") ? mention(xml, &draft->ids->classes, "parent") : NONE;
    draft->class_needs_room = xml_flag_or(xml, "room", true);
    LAST(in->courses)->classes.count++;
    LAST(in->subparts)->classes.count++;
    ADD(xml, in->classes, added);
    ADD(xml, draft->class_lines, xml->line);
}

static void close_class(xml_reader *xml) {
    const itc_class *added = LAST(draft_of(xml)->in->classes);
    if (added->times.count == 0) {
        xml_fail(xml, "class %s has no <time>", added->id);
    } else if (added->rooms.count == 0 && draft_of(xml)->class_needs_room) {
        xml_fail(xml, "class %s has no <room>; list one, or give it room=\"false\"", added->id);
    }
}

static void open_class_room(xml_reader *xml) {
    problem_draft *draft = draft_of(xml);
    instance *in = draft->in;
    const int32_t room = mention(xml, &draft->ids->rooms, "id");
    const int32_t penalty = xml_integer_or(xml, "penalty", MAX_PENALTY, 0);
    FOR_RANGE(i, LAST(in->classes)->rooms) {
        if (in->room_offers.at[i].value == room) {
            return;
        }
    }
    if (draft->class_needs_room) {
        LAST(in->classes)->rooms.count++;
        ADD(xml, in->room_offers, (offer){room, penalty});
    }
}

static void open_class_time(xml_reader *xml) {
    problem_draft *draft = draft_of(xml);
    instance *in = draft->in;
    const itc_time time = read_time(xml);
    const int32_t penalty = xml_integer_or(xml, "penalty", MAX_PENALTY, 0);
    /* A solution names a time without its length, and so means the first of those that match. */
    FOR_RANGE(i, LAST(in->classes)->times) {
        const itc_time *earlier = &draft->distinct_times.at[in->time_offers.at[i].value + 1];
        if (earlier->start == time.start && earlier->days == time.days &&
            earlier->weeks == time.weeks) {
            return;
        }
    }
    const int32_t key[] = {time.day_set, time.week_set, time.start, time.end};
    const int32_t value = number_key(xml, &draft->times, key, sizeof key);
    if (value + 1 == draft->distinct_times.count) {
        ADD(xml, draft->distinct_times, time);
    }
    LAST(in->classes)->times.count++;
    ADD(xml, in->time_offers, (offer){value, penalty});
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
    const int32_t count = ++LAST(in->distributions)->classes.count;
    in->largest_distribution = count > in->largest_distribution ? count : in->largest_distribution;
    ADD(xml, in->members, mention(xml, &draft_of(xml)->ids->classes, "id"));
}

static void open_student(xml_reader *xml) {
    instance *in = draft_of(xml)->in;
    const char *id = define(xml, &draft_of(xml)->ids->students, "student", in->students.count);
    ADD(xml, in->students, (itc_student){.id = id, .requests.first = in->requests.count});
}

static void open_request(xml_reader *xml) {
    instance *in = draft_of(xml)->in;
    const int32_t course = mention(xml, &draft_of(xml)->ids->courses, "id");
    FOR_RANGE(i, LAST(in->students)->requests) {
        if (in->requests.at[i].course == course) {
            return;
        }
    }
    LAST(in->students)->requests.count++;
    ADD(xml, in->requests, (itc_request){.student = in->students.count - 1, .course = course});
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
    in->times = draft.distinct_times.at + 1;
    in->time_count = draft.times.entries.count;
    in->day_set_count = draft.day_sets.entries.count;
    in->week_set_count = draft.week_sets.entries.count;
    resolve_references(&xml, &draft);
    return xml.status;
}
