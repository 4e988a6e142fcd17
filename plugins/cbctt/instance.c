/* Reads .ctt and .ectt files. The header tells which it is, whatever the file's name. */
#include "instance.h"

#include "words.h"

#include <lehr/timetable_text.h>

enum { MAX_PERIODS_PER_DAY = 288, MAX_LECTURES = 1000000, MAX_PEOPLE = 1000000 };
/* No week has more periods, and the pairs of a course's lectures grow as the square. */
enum { MAX_COURSE_LECTURES = LEHR_MAX_DAYS * MAX_PERIODS_PER_DAY };

/* After the first failure every step does nothing, so only loops need to ask `loading_ok`. */
typedef struct reader {
    loading load;
    cbctt_instance *instance;
    const word *next;
    int32_t word_count;
    int32_t barred_count, unsuitable_count;
} reader;

LEHR_PRINTF(3, 4) static void refuse(reader *in, const word *where, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    loading_fail(&in->load, "%s:%d: %s", in->instance->path, where->line, cause);
}

static void *allocate(reader *in, size_t count, size_t size) {
    return loading_ok(&in->load) ? loading_alloc(&in->load, count, size) : NULL;
}

/* Names are numbered as they first appear. Gives 0 on failure. */
static int32_t number_of(reader *in, names *known, const char *name) {
    int32_t *number = names_slot(&in->load, known, name);
    if (number && *number == NAME_ABSENT) {
        *number = (int32_t)known->count - 1;
    }
    return number ? *number : 0;
}

static bool is_heading(const char *text) {
    static const char *const headings[] = {
        "ROOMS:", "CURRICULA:", "UNAVAILABILITY_CONSTRAINTS:", "ROOM_CONSTRAINTS:", "END."};
    for (size_t i = 0; i < sizeof headings / sizeof *headings; i++) {
        if (lehr_same_name(text, headings[i])) {
            return true;
        }
    }
    return false;
}

static const word *take(reader *in, const char *what) {
    if (!in->next->text[0]) {
        refuse(in, in->next, "the file ends where %s should come", what);
    }
    return loading_ok(&in->load) ? in->next++ : in->next;
}

static bool accept(reader *in, const char *keyword) {
    const bool found = loading_ok(&in->load) && lehr_same_name(in->next->text, keyword);
    in->next += found;
    return found;
}

static void expect(reader *in, const char *keyword) {
    if (!accept(in, keyword)) {
        const word *found = take(in, keyword);
        refuse(in, found, "expected '%s', but found '%.80s'", keyword, found->text);
    }
}

/* Gives `min` on failure. */
static int32_t take_number(reader *in, const char *what, int32_t min, int32_t max) {
    const word *found = take(in, what);
    int64_t number = 0;
    if (loading_ok(&in->load) && !word_number(found->text, &number) &&
        found[-1].line != found->line) {
        refuse(in, found - 1, "the line ends where %s should come", what);
    } else if (!word_number(found->text, &number) || number < min || number > max) {
        refuse(in, found, "%s must be a whole number from %d to %d, not '%.80s'", what, min, max,
               found->text);
    }
    return loading_ok(&in->load) ? (int32_t)number : min;
}

/* Gives -1 on failure. */
static int32_t take_known(reader *in, const names *known, const char *kind) {
    const word *found = take(in, kind);
    const int32_t number = loading_ok(&in->load) ? names_find(known, found->text) : -1;
    if (number < 0) {
        refuse(in, found, "'%.80s' is not the name of %s", found->text, kind);
    }
    return number;
}

static const char *take_new(reader *in, names *known, const char *kind) {
    const word *found = take(in, kind);
    const int32_t fresh = (int32_t)known->count;
    if (loading_ok(&in->load) && number_of(in, known, found->text) != fresh) {
        refuse(in, found, "there is already %s named '%.80s'", kind, found->text);
    }
    return found->text;
}

/* A count is checked against the file's length before memory is set aside for it. */
static int32_t take_count(reader *in, const char *keyword, int32_t min) {
    expect(in, keyword);
    const int32_t count = take_number(in, "the count", min, INT32_MAX);
    return count <= in->word_count ? count : in->word_count;
}

/* Whether to read entry `i` of a section; refuses one that is not as long as the header says. */
static bool has_entry(reader *in, int32_t i, int32_t count, const char *what) {
    const bool ended = is_heading(in->next->text);
    if (i < count && ended) {
        refuse(in, in->next, "the header announces more %s than the %d before '%s'", what, i,
               in->next->text);
    } else if (i == count && !ended && in->next->text[0]) {
        refuse(in, in->next,
               "expected the next section after the header's %d %s, but found '%.80s'", count, what,
               in->next->text);
    }
    return loading_ok(&in->load) && i < count;
}

static void read_header(reader *in) {
    cbctt_instance *instance = in->instance;
    expect(in, "Name:");
    instance->name = take(in, "the name")->text;
    instance->course_count = take_count(in, "Courses:", 0);
    instance->room_count = take_count(in, "Rooms:", 1);
    expect(in, "Days:");
    instance->days = take_number(in, "the number of days", 1, LEHR_MAX_DAYS);
    expect(in, "Periods_per_day:");
    instance->periods_per_day = take_number(in, "the number of periods", 1, MAX_PERIODS_PER_DAY);
    instance->curriculum_count = take_count(in, "Curricula:", 0);
    instance->extended = accept(in, "Min_Max_Daily_Lectures:");
    if (instance->extended) {
        instance->min_daily_lectures = take_number(in, "the daily minimum", 0, MAX_LECTURES);
        instance->max_daily_lectures = take_number(in, "the daily maximum", 0, MAX_LECTURES);
        in->barred_count = take_count(in, "UnavailabilityConstraints:", 0);
        in->unsuitable_count = take_count(in, "RoomConstraints:", 0);
    } else {
        in->barred_count = take_count(in, "Constraints:", 0);
    }
}

static void read_course(reader *in, names *teacher_names, cbctt_course *course) {
    cbctt_instance *instance = in->instance;
    course->name = take_new(in, &instance->course_names, "a course");
    const char *teacher = take(in, "the teacher")->text;
    course->teacher = number_of(in, teacher_names, teacher);
    instance->teachers[course->teacher] = teacher;
    course->lectures = take_number(in, "the number of lectures", 0, MAX_COURSE_LECTURES);
    course->min_days = take_number(in, "the minimum of working days", 0, MAX_LECTURES);
    course->students = take_number(in, "the number of students", 0, MAX_PEOPLE);
    course->double_lectures =
        instance->extended && take_number(in, "the double-lectures flag", 0, 1);
    course->barred_times =
        allocate(in, lehr_words_for(cbctt_time_count(instance)), sizeof(uint64_t));
    course->unsuitable_rooms = allocate(in, lehr_words_for(instance->room_count), sizeof(uint64_t));
}

static void read_courses(reader *in) {
    cbctt_instance *instance = in->instance;
    const int32_t count = instance->course_count;
    names teacher_names = {0};
    expect(in, "COURSES:");
    instance->courses = allocate(in, (size_t)count, sizeof(cbctt_course));
    instance->teachers = allocate(in, (size_t)count, sizeof(char *));
    int32_t lectures = 0;
    for (int32_t i = 0; has_entry(in, i, count, "courses"); i++) {
        read_course(in, &teacher_names, &instance->courses[i]);
        lectures += instance->courses[i].lectures;
        if (lectures > MAX_LECTURES) {
            refuse(in, in->next - 1, "the courses have more than %d lectures", MAX_LECTURES);
        }
    }
    instance->teacher_count = (int32_t)teacher_names.count;
}

static void read_rooms(reader *in) {
    cbctt_instance *instance = in->instance;
    expect(in, "ROOMS:");
    instance->rooms = allocate(in, (size_t)instance->room_count, sizeof(lehr_room));
    for (int32_t i = 0; has_entry(in, i, instance->room_count, "rooms"); i++) {
        lehr_room *room = &instance->rooms[i];
        room->id = take_new(in, &instance->room_names, "a room");
        room->name = room->type = "";
        room->capacity = take_number(in, "the capacity", 0, INT32_MAX);
        room->building = instance->extended ? take(in, "the building")->text : "";
    }
}

static void read_curriculum(reader *in, cbctt_curriculum *curriculum) {
    curriculum->name = take(in, "a curriculum")->text;
    const int32_t count = take_number(in, "the number of courses", 0, in->word_count);
    int32_t *courses = allocate(in, (size_t)count, sizeof *courses);
    curriculum->courses.at = courses;
    for (int32_t i = 0; loading_ok(&in->load) && i < count; i++) {
        const int32_t course = take_known(in, &in->instance->course_names, "a course");
        if (course >= 0 && !lehr_indices_have(curriculum->courses, course)) {
            courses[curriculum->courses.count++] = course;
        }
    }
}

static void read_curricula(reader *in) {
    cbctt_instance *instance = in->instance;
    expect(in, "CURRICULA:");
    instance->curricula =
        allocate(in, (size_t)instance->curriculum_count, sizeof(cbctt_curriculum));
    for (int32_t i = 0; has_entry(in, i, instance->curriculum_count, "curricula"); i++) {
        read_curriculum(in, &instance->curricula[i]);
    }
}

static void read_unavailability(reader *in) {
    cbctt_instance *instance = in->instance;
    expect(in, "UNAVAILABILITY_CONSTRAINTS:");
    for (int32_t i = 0; has_entry(in, i, in->barred_count, "unavailability constraints"); i++) {
        const int32_t course = take_known(in, &instance->course_names, "a course");
        const int32_t day = take_number(in, "the day", 0, instance->days - 1);
        const int32_t period = take_number(in, "the period", 0, instance->periods_per_day - 1);
        if (loading_ok(&in->load)) {
            lehr_bit_set(instance->courses[course].barred_times,
                         day * instance->periods_per_day + period);
        }
    }
}

static void read_room_constraints(reader *in) {
    cbctt_instance *instance = in->instance;
    expect(in, "ROOM_CONSTRAINTS:");
    for (int32_t i = 0; has_entry(in, i, in->unsuitable_count, "room constraints"); i++) {
        const int32_t course = take_known(in, &instance->course_names, "a course");
        const int32_t room = take_known(in, &instance->room_names, "a room");
        if (loading_ok(&in->load)) {
            lehr_bit_set(instance->courses[course].unsuitable_rooms, room);
        }
    }
}

lehr_status cbctt_read_instance(lehr_context *context, const char *path, cbctt_instance *instance) {
    word_list words = {0};
    const lehr_status status = words_read(context, path, &words);
    if (status != LEHR_OK) {
        return status;
    }
    for (int32_t i = 0; i < words.count; i++) {
        context->host->fingerprint(context, words.at[i].text, strlen(words.at[i].text) + 1);
    }
    instance->path = context->host->format(context, "%s", path);
    if (!instance->path) {
        return LEHR_NO_MEMORY;
    }
    reader in = {.load = {.context = context},
                 .instance = instance,
                 .next = words.at,
                 .word_count = words.count};
    read_header(&in);
    read_courses(&in);
    read_rooms(&in);
    read_curricula(&in);
    read_unavailability(&in);
    if (instance->extended) {
        read_room_constraints(&in);
    }
    expect(&in, "END.");
    if (in.next->text[0]) {
        refuse(&in, in.next, "found '%.80s' after 'END.'", in.next->text);
    }
    return in.load.status;
}
