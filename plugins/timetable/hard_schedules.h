/* The schedules that hard resource rules judge, for the builder and the chains to ask about through
 * schedule_judge_events. The resource rung's `join` publishes them within this plugin. */
#ifndef LEHR_TIMETABLE_HARD_SCHEDULES_H
#define LEHR_TIMETABLE_HARD_SCHEDULES_H

#include "schedule_judging.h"

#define HARD_SCHEDULES "timetable.hard-schedules"

/* One rule and one resource that it judges; under `per`, one for each value of the column. */
typedef struct hard_schedule {
    const rule_basis *basis;
    void (*judge)(lehr_rule *rule, const lehr_schedule *schedule);
    /* Its events are ascending. It reads rooms if the judge does, or if the scope names some. */
    schedule_source source;
    /* It stands for every room in the rule's scope. The source then has neither resource nor room,
     * and has the events that the rule would see in any room. */
    bool of_rooms;
} hard_schedule;

typedef struct hard_schedules {
    const hard_schedule *at;
    int32_t count;
} hard_schedules;

#endif
