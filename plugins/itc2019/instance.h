/* An ITC 2019 problem as the plugin holds it. Everything is known by its index; times are in slots.
 * Class c has the variables 2c (time) and 2c + 1 (room). Seats follow: one for each student and
 * each subpart of a course that the student requests, whose value is a class or unassigned. */
#ifndef LEHR_ITC2019_INSTANCE_H
#define LEHR_ITC2019_INSTANCE_H

#include "plugins/collections/list.h"

#include <lehr/timetable.h>

#include <time.h>

#define ITC_INSTANCE "itc2019-instance/1"

enum { MINUTES_PER_DAY = 1440 };

typedef struct itc_time {
    uint64_t weeks;
    uint32_t days;
    int16_t start, end;
    int32_t day_set, week_set; /* numbers for the distinct values of `days` and `weeks` */
    uint64_t probes; /* which of 64 moments of the day it covers, if it meets in the busiest week */
} itc_time;

/* A time or a room that a class may take. */
typedef struct offer {
    lehr_value value;
    int32_t penalty;
} offer;

typedef struct itc_room {
    const char *id;
    int32_t capacity;
    range closed; /* in `closures` */
} itc_room;

typedef struct itc_class {
    const char *id;
    int32_t course, subpart, parent;
    int32_t limit;
    range times,
        rooms; /* in `time_offers` and `room_offers`, by value; no rooms if it needs none */
} itc_class;

typedef struct itc_subpart {
    const char *id;
    int32_t config;
    range classes;
} itc_subpart;

typedef struct itc_config {
    range subparts;
} itc_config;

typedef struct itc_course {
    const char *id;
    range configs, subparts, classes;
    range requests; /* in `course_requests` */
} itc_course;

/* One student's wish for one course. It has a seat for each of the course's subparts. */
typedef struct itc_request {
    int32_t student, course;
    int32_t first_seat; /* a variable */
    int32_t rank;       /* its place among the course's requests */
} itc_request;

typedef struct itc_student {
    const char *id;
    range requests;
    range seats;  /* variables */
    range strays; /* in `strays` */
} itc_student;

typedef enum distribution_type {
    SAME_ATTENDEES,
    NOT_OVERLAP, /* up to here they only keep classes apart */
    OVERLAP,
    SAME_START,
    SAME_TIME,
    DIFFERENT_TIME,
    SAME_DAYS,
    DIFFERENT_DAYS,
    SAME_WEEKS,
    DIFFERENT_WEEKS,
    PRECEDENCE,
    WORK_DAY,
    MIN_GAP,
    SAME_ROOM,
    DIFFERENT_ROOM,
    MAX_DAYS, /* from here on they judge the whole set, not pairs */
    MAX_DAY_LOAD,
    MAX_BREAKS,
    MAX_BLOCK,
    DISTRIBUTION_TYPES
} distribution_type;

typedef struct itc_distribution {
    distribution_type type;
    int32_t limit, gap; /* its first and second number */
    bool required;
    int32_t penalty;
    int32_t line;
    range classes; /* in `members` */
} itc_distribution;

/* What pairwise distributions ask of a class and one other. Those that ask the same are merged. */
typedef struct tie {
    int32_t other;
    int16_t limit;
    uint8_t type;
    bool other_first; /* for Precedence */
    range sources;    /* in the net's `sources` */
    int64_t penalty;
} tie;

/* The required distributions, or the others, as each class sees them. */
typedef struct distribution_net {
    range *ties_of; /* by the other class */
    tie *ties;
    int32_t *sources;      /* distributions */
    lehr_indices *sets_of; /* the whole-set distributions that hold the class */
} distribution_net;

/* What a solution file says that no variable can hold; there is none unless it is being judged. */
typedef struct stray {
    int32_t student, class_index; /* a student that the problem lacks is NONE */
} stray;

typedef struct misfit {
    int32_t class_index; /* or NONE */
    const char *sentence;
} misfit;

typedef struct itc_weights {
    int32_t time, room, distribution, student;
} itc_weights;

typedef struct instance {
    const char *name;
    int32_t day_count, week_count, slot_count;
    itc_weights weights;

    itc_time *times; /* the one at LEHR_UNASSIGNED has no days, and so meets nothing */
    int32_t time_count, day_set_count, week_set_count;
    LIST(itc_time) closures;
    LIST(itc_room) rooms;
    int16_t *travel; /* see travel_from */
    int16_t *reach;  /* by room, LEHR_UNASSIGNED too: its longest travel */
    int32_t longest_travel;

    LIST(itc_course) courses;
    LIST(itc_config) configs;
    LIST(itc_subpart) subparts;
    LIST(itc_class) classes;
    LIST(offer) time_offers, room_offers;

    LIST(itc_distribution) distributions;
    LIST(int32_t) members;
    int32_t largest_distribution;
    distribution_net required, preferred;
    const struct time_pages *pages_of; /* by class */

    LIST(itc_student) students;
    LIST(itc_request) requests;
    int32_t *course_requests;
    int32_t *request_of; /* by variable; only seats have one */
    int32_t variable_count;
    lehr_domain *domains; /* as the file has them, before any rule narrows them */

    LIST(stray) strays; /* by student */
    LIST(misfit) misfits;

    lehr_timetable timetable;
    struct timespec began; /* when the reading did */
} instance;

static inline const instance *instance_of(lehr_context *context) {
    return context->host->find(context, ITC_INSTANCE);
}

LEHR_INLINE const itc_time *time_of(const instance *in, const lehr_value *values, int32_t c) {
    return &in->times[lehr_time_of(values, c)];
}

LEHR_INLINE bool is_placed(const lehr_value *values, int32_t c) {
    return lehr_time_of(values, c) != LEHR_UNASSIGNED;
}

LEHR_INLINE bool has_moved(const lehr_move *move, int32_t c) {
    return ((lehr_time_of(move->before, c) ^ lehr_time_of(move->after, c)) |
            (lehr_room_of(move->before, c) ^ lehr_room_of(move->after, c))) != 0;
}

/* The slots from a room to each room. Either may be LEHR_UNASSIGNED, which is next to all. */
LEHR_INLINE const int16_t *travel_from(const instance *in, lehr_value room) {
    return in->travel + (ptrdiff_t)(room + 1) * (in->rooms.count + 1) + 1;
}

LEHR_INLINE bool times_meet(const itc_time *a, const itc_time *b) {
    return ((a->days & b->days) != 0) & ((a->weeks & b->weeks) != 0);
}

/* Whether they share a day on which there are fewer than `gap` slots between them. */
LEHR_INLINE bool times_crowd(const itc_time *a, const itc_time *b, int32_t gap) {
    return (a->start < b->end + gap) & (b->start < a->end + gap) & times_meet(a, b);
}

/* Whether nobody can attend both classes. */
LEHR_INLINE bool classes_clash(const instance *in, const lehr_value *values, int32_t a, int32_t b) {
    return times_crowd(time_of(in, values, a), time_of(in, values, b),
                       travel_from(in, lehr_room_of(values, a))[lehr_room_of(values, b)]);
}

/* False if a class keeps its time, and the travel from its room is as it was. */
LEHR_INLINE bool may_change_clashes(const instance *in, const lehr_move *move, int32_t c) {
    const lehr_value from = lehr_room_of(move->before, c);
    const lehr_value to = lehr_room_of(move->after, c);
    return lehr_time_of(move->before, c) != lehr_time_of(move->after, c) ||
           (from != to && (in->reach[from] | in->reach[to]) != 0);
}

LEHR_INLINE bool is_seat(const instance *in, int32_t variable) {
    return variable >= 2 * in->classes.count;
}

LEHR_INLINE const itc_request *request_of(const instance *in, int32_t seat) {
    return &in->requests.at[in->request_of[seat]];
}

LEHR_INLINE range seats_of(const instance *in, const itc_request *request) {
    return (range){request->first_seat, in->courses.at[request->course].subparts.count};
}

/* The seat through which a request can have a class of its course. */
LEHR_INLINE int32_t seat_for(const instance *in, const itc_request *request, int32_t c) {
    return request->first_seat + in->classes.at[c].subpart -
           in->courses.at[request->course].subparts.first;
}

/* A student's seats and then strays: class_taken gives a class or LEHR_UNASSIGNED for each. */
LEHR_INLINE int32_t taken_count(const itc_student *student) {
    return student->seats.count + student->strays.count;
}

LEHR_INLINE int32_t class_taken(const instance *in, const lehr_value *values,
                                const itc_student *student, int32_t i) {
    return i < student->seats.count
               ? values[student->seats.first + i]
               : in->strays.at[student->strays.first + i - student->seats.count].class_index;
}

/* The position of a value among offers that hold it. */
LEHR_INLINE int32_t offer_of(const offer *offers, range own, lehr_value value) {
    int32_t found = own.first;
    for (int32_t count = own.count; count > 1; count -= count / 2) {
        found += offers[found + count / 2].value <= value ? count / 2 : 0;
    }
    return found;
}

LEHR_INLINE int32_t penalty_of(const offer *offers, range own, lehr_value value) {
    return value == LEHR_UNASSIGNED ? 0 : offers[offer_of(offers, own, value)].penalty;
}

LEHR_INLINE bool room_is_closed(const instance *in, lehr_value room, const itc_time *time) {
    FOR_RANGE(i, in->rooms.at[room].closed) {
        if (times_crowd(time, &in->closures.at[i], 0)) {
            return true;
        }
    }
    return false;
}

#endif
