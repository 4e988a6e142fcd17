#include "schedule_judging.h"

#include "joint_classes.h"

/* A sum counts a kind of week by its share of all weeks, and a mean once for each week. */
static lehr_tally judge_kind_of_week(schedule_judge *judge, const lehr_schedule *schedule) {
    const rule_basis *basis = judge->basis;
    const int32_t weeks = lehr_bit_count(judge->weeks);
    if (basis->combine == LEHR_WORST) {
        return schedule_judge_once(judge, schedule, basis->scale);
    }
    if (basis->combine != LEHR_MEAN) {
        return schedule_judge_once(judge, schedule,
                                   basis->scale * weeks / judge->rule.timetable->week_count);
    }
    lehr_tally tally = schedule_judge_once(judge, schedule, basis->scale * weeks);
    tally.count *= weeks;
    return tally;
}

/* Two weeks are of one kind if the same meetings take place in them. */
lehr_tally schedule_judge_by_week(schedule_judge *judge, const lehr_schedule *whole) {
    uint64_t left = 0;
    for (int32_t i = 0; i < whole->count; i++) {
        left |= whole->meetings[i].time->weeks;
    }
    lehr_tally total = {0};
    for (; left; left &= ~judge->weeks) {
        const uint64_t week = lehr_bit(lehr_lowest_bit(left));
        lehr_schedule schedule = *whole;
        schedule.meetings = judge->of_a_week;
        schedule.count = 0;
        judge->weeks = left;
        for (int32_t i = 0; i < whole->count; i++) {
            const uint64_t weeks = whole->meetings[i].time->weeks;
            judge->weeks &= weeks & week ? weeks : ~weeks;
            judge->of_a_week[schedule.count] = whole->meetings[i];
            schedule.count += (weeks & week) != 0;
        }
        tally_join(&total, judge_kind_of_week(judge, &schedule), judge->basis->combine);
    }
    return total;
}

/* Sorts in the meetings that fall on any of `days`, and gives their number. */
LEHR_INLINE int32_t gather(const schedule_judge *judge, const schedule_source *source,
                           const lehr_value *values, uint32_t days, lehr_meeting *sorted) {
    const lehr_timetable *timetable = judge->rule.timetable;
    int32_t count = 0;
    for (int32_t i = 0; i < source->events.count; i++) {
        const int32_t event = source->events.at[i];
        const lehr_value time = lehr_time_of(values, event);
        const lehr_value room = lehr_room_of(values, event);
        if (time == LEHR_UNASSIGNED || !(timetable->times[time].days & days) ||
            !scope_has_room(&judge->basis->limits, room)) {
            continue;
        }
        const lehr_meeting arriving = meeting_at(
            timetable, event, time, source->reads == LEHR_TIME_ONLY ? LEHR_UNASSIGNED : room);
        int32_t place = count++;
        for (; place > 0 && meeting_comes_before(source->span, &arriving, &sorted[place - 1]);
             place--) {
            sorted[place] = sorted[place - 1];
        }
        sorted[place] = arriving;
    }
    const int32_t *joint = judge->basis->joint;
    return joint ? joint_classes_show_once(timetable, joint, sorted, count) : count;
}

lehr_tally schedule_judge_events(schedule_judge *judge, const schedule_source *source,
                                 const lehr_value *values, uint32_t days, lehr_meeting *scratch) {
    const lehr_timetable *timetable = judge->rule.timetable;
    const uint32_t week = UINT32_MAX >> (LEHR_MAX_DAYS - timetable->day_count);
    lehr_schedule schedule = {source->resource, source->room, -1, scratch, 0};
    if (source->span == LEHR_WHOLE_WEEK) {
        schedule.count = gather(judge, source, values, week, scratch);
        return schedule_judge_sorted(judge, &schedule);
    }
    lehr_tally total = {0};
    for (days &= week; days; days &= days - 1) {
        schedule.day = lehr_lowest_bit(days);
        schedule.count = gather(judge, source, values, UINT32_C(1) << schedule.day, scratch);
        tally_join(&total, schedule_judge_sorted(judge, &schedule), judge->basis->combine);
    }
    return total;
}
