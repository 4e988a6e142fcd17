/* Hands a judge the meetings of some events as schedules: by day and start, and a kind of week at a
 * time. Resource rules, group rules and the chains all go through this. */
#ifndef LEHR_TIMETABLE_SCHEDULE_JUDGING_H
#define LEHR_TIMETABLE_SCHEDULE_JUDGING_H

#include "judging.h"

/* A judge at work on one thread. */
typedef struct schedule_judge {
    lehr_rule rule; /* a copy of the basis's blank; first, so that a judge's pointer leads here */
    const rule_basis *basis;
    void (*judge)(lehr_rule *rule, const lehr_schedule *schedule);
    lehr_meeting *of_a_week; /* has room for the longest schedule; NULL where all weeks are alike */
    /* What is being judged, for explanations. */
    const lehr_schedule *schedule;
    uint64_t weeks;
} schedule_judge;

LEHR_INLINE lehr_tally schedule_judge_once(schedule_judge *judge, const lehr_schedule *schedule,
                                           double scale) {
    judge->schedule = schedule;
    judge->judge(&judge->rule, schedule);
    return rule_take(judge->basis, &judge->rule, scale);
}

lehr_tally schedule_judge_by_week(schedule_judge *judge, const lehr_schedule *whole);

/* For a schedule that is in order already, and may be empty. */
LEHR_INLINE lehr_tally schedule_judge_sorted(schedule_judge *judge, const lehr_schedule *schedule) {
    if (schedule->count == 0) {
        return (lehr_tally){0};
    }
    return judge->of_a_week ? schedule_judge_by_week(judge, schedule)
                            : schedule_judge_once(judge, schedule, judge->basis->scale);
}

/* Whose schedule some events make. */
typedef struct schedule_source {
    lehr_indices events;
    const lehr_resource *resource; /* these two may be NULL */
    const lehr_room *room;
    lehr_span span;
    lehr_reads reads;
} schedule_source;

/* Judges those of the events that `values` places, and that are in a room of the rule's scope.
 * Those that are taught together are shown as one. A rule about each day is asked about `days`
 * only. `scratch` has room for all the events. */
lehr_tally schedule_judge_events(schedule_judge *judge, const schedule_source *source,
                                 const lehr_value *values, uint32_t days, lehr_meeting *scratch);

#endif
