#include "time_index.h"

#include "plugins/collections/catalogue.h"

#include <stdlib.h>

#define TIME_INDEX "timetable.times"

/* Sums of a few of these fit the ticks' type. */
enum { MOST_MINUTES = 7200, WEEKDAYS = 7, PROBES = 64 };

static int32_t common_divisor(int32_t a, int32_t b) {
    while (b != 0) {
        const int32_t rest = a % b;
        a = b;
        b = rest;
    }
    return abs(a);
}

static size_t journey_count(const lehr_timetable *timetable) {
    return timetable->travel ? (size_t)timetable->room_count * (size_t)timetable->room_count : 0;
}

static int32_t tick_minutes(const lehr_timetable *timetable) {
    int32_t tick = 0;
    for (int32_t t = 0; t < timetable->time_count; t++) {
        tick = common_divisor(common_divisor(timetable->times[t].start, tick),
                              timetable->times[t].end);
    }
    for (size_t i = 0; i < journey_count(timetable); i++) {
        tick = timetable->travel[i] > 0 ? common_divisor(timetable->travel[i], tick) : tick;
    }
    return tick > 0 ? tick : 1;
}

static int16_t ticks_of(const time_index *index, int32_t minutes) {
    const int32_t kept = minutes > MOST_MINUTES ? MOST_MINUTES : minutes;
    return (int16_t)((kept < -MOST_MINUTES ? -MOST_MINUTES : kept) / index->tick_minutes);
}

/* Set number 0 is the empty one, which LEHR_UNASSIGNED has. */
static bool number_sets(lehr_context *context, time_index *index, tick_time *times) {
    const int32_t count = index->timetable->time_count;
    uint32_t *day_sets = LEHR_NEW(context, uint32_t, count + 1);
    uint64_t *week_sets = LEHR_NEW(context, uint64_t, count + 1);
    catalogue days = {0};
    catalogue weeks = {0};
    for (tick_time *time = times - 1; day_sets && week_sets && time < times + count; time++) {
        time->day_set = catalogue_add(context, &days, &time->days, sizeof time->days);
        time->week_set = catalogue_add(context, &weeks, &time->weeks, sizeof time->weeks);
        if (time->day_set == NONE || time->week_set == NONE) {
            return false;
        }
        day_sets[time->day_set] = time->days;
        week_sets[time->week_set] = time->weeks;
    }
    index->day_sets = day_sets;
    index->week_sets = week_sets;
    index->day_set_count = days.entries.count;
    index->week_set_count = weeks.entries.count;
    return day_sets && week_sets;
}

static void convert_times(time_index *index, tick_time *times) {
    const lehr_timetable *timetable = index->timetable;
    int32_t first = timetable->time_count > 0 ? INT16_MAX : 0;
    int32_t last = timetable->time_count > 0 ? INT16_MIN : 0;
    for (int32_t t = 0; t < timetable->time_count; t++) {
        const lehr_time *time = &timetable->times[t];
        times[t] = (tick_time){.weeks = time->weeks,
                               .days = time->days,
                               .start = ticks_of(index, time->start),
                               .end = ticks_of(index, time->end)};
        const int32_t low = times[t].start < times[t].end ? times[t].start : times[t].end;
        const int32_t high = times[t].start + times[t].end - low;
        first = low < first ? low : first;
        last = high > last ? high : last;
        if (lehr_bit_count(time->days) > index->most_days) {
            index->most_days = lehr_bit_count(time->days);
        }
    }
    index->ticks = (range){first, last - first + 1};
    /* It meets nothing, but is looked up like any other. */
    times[LEHR_UNASSIGNED].start = times[LEHR_UNASSIGNED].end = (int16_t)first;
}

static void set_probes(const lehr_domain *domains, const time_index *index, tick_time *times) {
    int32_t events_in[LEHR_MAX_WEEKS] = {0};
    uint64_t busiest = 0;
    for (int32_t event = 0; event < index->timetable->event_count; event++) {
        const lehr_indices own = domains[lehr_time_variable(event)].values;
        FOR_BITS(week, times[own.at[event % own.count]].weeks) {
            busiest = ++events_in[week] > events_in[busiest] ? week : busiest;
        }
    }
    for (tick_time *time = times; time < times + index->timetable->time_count; time++) {
        FOR_BITS(probe, (time->weeks >> busiest) & 1U ? UINT64_MAX : 0) {
            const int32_t tick = index->ticks.first + (int32_t)probe * index->ticks.count / PROBES;
            time->probes |= (uint64_t)(time->start <= tick && tick < time->end) << probe;
        }
    }
}

/* A student may walk either way, so the longer of the two directions counts. */
static bool tabulate_travel(lehr_context *context, time_index *index) {
    const lehr_timetable *timetable = index->timetable;
    const size_t rooms = (size_t)timetable->room_count;
    bool any = false;
    for (size_t i = 0; i < journey_count(timetable); i++) {
        any |= timetable->travel[i] > 0;
    }
    int16_t *travel = LEHR_NEW(context, int16_t, (any ? rooms + 1 : 1) * (rooms + 1));
    int16_t *reach = LEHR_NEW(context, int16_t, rooms + 1);
    if (!travel || !reach) {
        return false;
    }
    for (size_t i = 0; any && i < rooms * rooms; i++) {
        const int32_t there = timetable->travel[i];
        const int32_t back = timetable->travel[i % rooms * rooms + i / rooms];
        const int32_t ticks = ticks_of(index, there > back ? there : back);
        /* No two times of a day are further apart than this. */
        const int16_t kept = (int16_t)(ticks < index->ticks.count ? ticks : index->ticks.count);
        int16_t *longest = &reach[i / rooms + 1];
        travel[(i / rooms + 1) * (rooms + 1) + i % rooms + 1] = (int16_t)(kept > 0 ? kept : 0);
        *longest = (int16_t)(kept > *longest ? kept : *longest);
        index->longest_travel = kept > index->longest_travel ? kept : index->longest_travel;
    }
    index->travel = travel;
    index->travel_stride = any ? timetable->room_count + 1 : 0;
    index->reach = reach + 1;
    return true;
}

static void number_days(time_index *index) {
    const lehr_timetable *timetable = index->timetable;
    for (int32_t day = 1; day < LEHR_MAX_DAYS; day++) {
        const int32_t step = day < timetable->day_count
                                 ? timetable->days[day].weekday - timetable->days[day - 1].weekday
                                 : 1;
        const int32_t ahead = (step % WEEKDAYS + WEEKDAYS) % WEEKDAYS;
        index->day_numbers[day] = index->day_numbers[day - 1] + (ahead > 0 ? ahead : 1);
    }
}

const time_index *time_index_of(lehr_context *context) {
    const time_index *known = context->host->find(context, TIME_INDEX);
    if (known) {
        return known;
    }
    const lehr_timetable *timetable = lehr_exact_timetable_of(context);
    time_index *index = LEHR_NEW(context, time_index, 1);
    tick_time *times = LEHR_NEW(context, tick_time, timetable->time_count + 1);
    if (!index || !times) {
        return NULL;
    }
    times++;
    *index = (time_index){
        .timetable = timetable, .times = times, .tick_minutes = tick_minutes(timetable)};
    convert_times(index, times);
    set_probes(context->problem->domains, index, times);
    number_days(index);
    return number_sets(context, index, times) && tabulate_travel(context, index) &&
                   context->host->publish(context, TIME_INDEX, index) == LEHR_OK
               ? index
               : NULL;
}
