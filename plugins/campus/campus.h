/* A university as it is loaded, and the steps that load it. */
#ifndef CAMPUS_CAMPUS_H
#define CAMPUS_CAMPUS_H

#include "fields.h"
#include "options.h"
#include "plugins/formats/timetable_draft.h"
#include "times.h"

/* By this interface the model's own constraints find it. It is not for other plugins. */
#define CAMPUS_INTERFACE "campus-private/1"

typedef enum table_kind {
    ROOMS,
    LECTURERS,
    CLASSES,
    COHORTS,
    PATTERNS,
    ENROLMENTS,
    RULES,
    TABLE_COUNT
} table_kind;

/* A row of the table of classes. */
typedef struct class_row {
    const record *entry;
    lehr_event model;  /* what its meetings have in common */
    int32_t programme; /* its resource, or -1 */
    lehr_indices lecturers;
    lehr_indices cohorts; /* as the row names them */
    /* The smallest cohorts within those. Of a section, those that can take no other remain. */
    lehr_indices attending;

    timing when;
    int32_t meetings;
    const int32_t *minutes; /* for each meeting; 0 where its patterns say */
    bool has_own_lengths;   /* its `periods` are more than a number */

    bool online;
    int32_t room_count; /* a meeting is this many events in a row, one for each room */
    lehr_indices fixed_rooms, features;
    lehr_times preferred_times;
    lehr_indices preferred_rooms;

    lehr_range events;
    lehr_range events_apart; /* for rows of a solution that disagree with their pattern's others */
    lehr_range rows;         /* of timetable.csv: one for each meeting, or day of its pattern */
    int32_t section;         /* in the enrolments, or -1 */
} class_row;

/* What the model knows of an event beyond the lehr_event. */
typedef struct event_detail {
    int32_t class;
    int32_t room_rank; /* 0 for the meeting itself, and from 1 on for its further rooms */
    int32_t minutes;
    lehr_indices times; /* its domain */

    /* What a solution says, if one was read. */
    lehr_value time, room;
    bool pinned;
    const char *unknown_day; /* what stood where a day should */
    const char *early_end;   /* an end that is not after the start */
    bool skips_weeks;        /* although all weeks of the input are alike */
    bool is_apart;           /* it is one of its class's `events_apart` */
    uint32_t days_apart;     /* the days of those */
} event_detail;

typedef struct timetable_row {
    const char *id;
    int32_t class;
} timetable_row;

/* A cohort that the table `cohorts` names. They are the first cohorts among the resources. */
typedef struct listed_cohort {
    const record *entry; /* NULL if it is named under `part_of` only */
    const record *first_part;
    const char *plain_name; /* as `text_key` gives it */
    int32_t *parents;
    int32_t parent_count;
    lehr_indices above, below; /* at any depth, by their places in this list */
    lehr_indices attending;    /* the resources that stand for it in its classes */
    lehr_times unavailable;    /* its own */
    int32_t stated_students;
    int32_t students; /* who are in none of its parts */
    bool has_class;
} listed_cohort;

typedef struct cohort_list {
    listed_cohort *at;
    int32_t count, first_resource;
    names by_key;
} cohort_list;

typedef struct pattern_set {
    pattern *at;
    int32_t count;
    bool is_used;
} pattern_set;

typedef struct enrolled_student {
    const char *id;
    int32_t *courses;
    int32_t course_count;
} enrolled_student;

/* The rows of classes that have one course code. */
typedef struct course_rows {
    int32_t enrolled;
    bool has_sections;
    lehr_indices classes;
    lehr_range components; /* see sections.h */
} course_rows;

typedef struct campus {
    table tables[TABLE_COUNT];     /* one that is absent has no `cells` */
    const struct flat_input *flat; /* NULL unless the input is an office's own sheet */
    week week;
    time_list times;
    lehr_room *rooms;
    int32_t room_count;
    int32_t real_room_count; /* the rooms after these are known only from a solution */
    int32_t largest_room;    /* its seats */
    const record **room_records;
    lehr_indices *room_features;
    const char **features;
    int32_t feature_count;
    names feature_keys;
    codes feature_names; /* for messages */
    lehr_resource *resources;
    int32_t resource_count;
    cohort_list cohorts;
    pattern_set *pattern_sets;
    int32_t pattern_set_count;
    names pattern_cells;
    class_row *classes;
    int32_t class_count;
    course_rows *courses;
    int32_t course_count;
    enrolled_student *enrolled;
    int32_t enrolled_count;
    lehr_event *events;
    event_detail *details;
    int32_t event_count;
    timetable_row *rows;
    int32_t row_count;
    codes room_codes, lecturer_codes, pattern_names, course_codes, row_ids;

    bool checks_ends;          /* of all rows of a solution */
    const char **surplus_rows; /* a sentence for each row of a solution that means nothing */
    int32_t surplus_count;

    timetable_draft draft;
} campus;

static inline const class_row *class_of_event(const campus *university, int32_t event) {
    return &university->classes[university->details[event].class];
}

static inline bool has_pattern(const class_row *class) {
    return class->when.patterns.count > 0;
}

/* Release 1.0 never read the column `end`, so its users need not have kept that right. */
static inline bool end_is_checked(const campus *university, const class_row *class) {
    return university->checks_ends || has_pattern(class) || class->has_own_lengths;
}

/* The events that hold the rooms of a meeting, from its own on. */
static inline lehr_indices events_of_meeting(const campus *university, int32_t meeting,
                                             int32_t events[MAX_ROOMS_AT_ONCE]) {
    const int32_t count = class_of_event(university, meeting)->room_count;
    for (int32_t i = 0; i < count; i++) {
        events[i] = meeting + i;
    }
    return (lehr_indices){events, count};
}

/* NULL for a resource that is not in the table `cohorts`. */
static inline listed_cohort *listed_cohort_of(const campus *university, int32_t resource) {
    const cohort_list *list = &university->cohorts;
    return range_has((lehr_range){list->first_resource, list->count}, resource)
               ? &list->at[resource - list->first_resource]
               : NULL;
}

/* 0 if it is not known. */
static inline int32_t cohort_students(const campus *university, int32_t resource) {
    const listed_cohort *listed = listed_cohort_of(university, resource);
    return listed ? listed->students : 0;
}

lehr_status campus_load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared);

/* Its index, or -1 on failure. */
int32_t resource_add(loading *load, campus *university, lehr_kind kind, const char *id,
                     const char *name);
/* The ids or the names, with commas between. */
const char *resources_text(loading *load, const campus *university, lehr_indices resources,
                           bool by_name);

/* The steps of loading, in their order. sections.h and solution/solution.h have more. */

bool tables_read(loading *load, campus *university, const lehr_source *source);
/* Makes the classes' rows, and reads their weeks, on which every time window depends. */
bool class_weeks_read(loading *load, campus *university);
bool rooms_read(loading *load, campus *university);
bool lecturers_read(campus *university, const table *read);
bool patterns_read(loading *load, campus *university);
bool classes_read(loading *load, campus *university);
bool patterns_check_names(loading *load, const campus *university);
bool cohort_table_read(loading *load, campus *university);
bool cohorts_resolve(loading *load, campus *university);
bool courses_read(loading *load, campus *university);
bool events_make(loading *load, campus *university);
bool preferences_publish(loading *load, campus *university);
bool instances_add(loading *load, const campus *university);

/* Parts of those steps. */

static inline bool means_online(const char *room) {
    return lehr_same_name(room, "none") || lehr_same_name(room, "online");
}

/* The known rooms in a list, with a warning for each of the others. */
bool rooms_in_field(campus *university, const record *entry, int32_t role, lehr_indices *rooms);
/* Cuts the first room off a text such as "R1 + R2", in place. NULL at the end. */
char *rooms_next(loading *load, const campus *university, char **rest);
/* Finds the largest room. Without a table of rooms, each seats the largest class that names it. */
void rooms_fit_classes(campus *university);
bool features_of_rooms(loading *load, campus *university);
bool features_of_class(campus *university, class_row *class);

bool pattern_field(campus *university, const record *entry, pattern_list *patterns);
bool class_lengths_read(campus *university, class_row *class);
bool class_rooms_read(campus *university, class_row *class);

/* How names of cohorts are compared. NULL on failure. */
const char *cohort_key(loading *load, const char *name);
/* Gives each class its `attending`, once its `cohorts` are known. */
bool cohort_table_apply(loading *load, campus *university);

/* Appends the events of one meeting of a class. */
bool meeting_add(loading *load, campus *university, int32_t class, const char *id, int32_t minutes);

#endif
