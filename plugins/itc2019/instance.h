/* An ITC 2019 problem as its file states it. Everything is known by its index, and times are in
 * slots. Class c is both event c and section c; a config is a configuration, and a subpart is a
 * component. */
#ifndef LEHR_ITC2019_INSTANCE_H
#define LEHR_ITC2019_INSTANCE_H

#include "plugins/formats/timetable_draft.h"
#include "plugins/formats/weekdays.h"

#include <time.h>

/* The interface by which this plugin's rules find the instance. It is not for other plugins. */
#define ITC_INSTANCE "itc2019-instance/1"

typedef struct itc_room {
    const char *id;
    int32_t capacity;
    lehr_range closed; /* in `closures` */
} itc_room;

/* What a class has beyond its section. */
typedef struct itc_class {
    lehr_range times; /* in `time_prices`, by value */
    lehr_range rooms; /* in `room_prices`, by value; none if it needs no room */
    int32_t line;
} itc_class;

typedef struct itc_distribution {
    const struct distribution_type *type;
    int32_t numbers[2]; /* those in its brackets */
    bool required;
    int32_t penalty;
    int32_t line;
    lehr_range classes; /* in `members` */
} itc_distribution;

/* An entry of a solution that is being judged, which the problem does not allow. */
typedef struct bad_entry {
    int32_t class_index; /* or NONE */
    const char *sentence;
} bad_entry;

typedef struct instance {
    const char *name;
    int32_t day_count, week_count, slot_count;
    int32_t distribution_weight; /* the other weights are in the draft */

    LIST(lehr_time) times, closures;
    LIST(itc_room) rooms;
    int32_t *travel; /* slots from room a to b at [a * rooms.count + b] */

    LIST(itc_class) classes;
    LIST(lehr_price) time_prices, room_prices;

    LIST(itc_distribution) distributions;
    LIST(int32_t) members;

    LIST(bad_entry) bad_entries;

    timetable_draft draft; /* the reader puts courses and students straight into it */
    struct timespec began; /* when the reading did */
} instance;

static inline const instance *instance_of(lehr_context *context) {
    return context->host->find(context, ITC_INSTANCE);
}

static inline lehr_section *section_of(const instance *in, int32_t c) {
    return &in->draft.enrolments.sections.at[c];
}

static inline lehr_indices members_of(const instance *in, const itc_distribution *rule) {
    return (lehr_indices){rule->classes.count ? in->members.at + rule->classes.first : NULL,
                          rule->classes.count};
}

/* A slot in the exact timetable, and so in the options of the distributions' rules. */
static inline int32_t slot_minutes(const instance *in) {
    return DAY_MINUTES / in->slot_count;
}

#endif
