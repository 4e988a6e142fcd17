#include "times.h"

static int32_t paused_minutes(const week *teaching, int32_t day, int32_t start, int32_t end) {
    int32_t paused = 0;
    for (int32_t i = 0; i < teaching->pauses.count; i++) {
        const lehr_time *pause = &teaching->pauses.at[i];
        if (((pause->days >> day) & 1U) && start < pause->end && pause->end < end) {
            paused += pause->end - pause->start;
        }
    }
    return paused;
}

/* A time has one end for all its days, so the day with the longest pauses decides. */
lehr_time pattern_time(const week *teaching, pattern way, uint64_t weeks, int32_t start,
                       int32_t minutes) {
    const int32_t taught_until = start + (way.minutes ? way.minutes : minutes);
    int32_t paused = 0;
    FOR_BITS(day, way.minutes && way.start >= 0 ? 0 : way.days) {
        const int32_t on_day = paused_minutes(teaching, (int32_t)day, start, taught_until);
        paused = on_day > paused ? on_day : paused;
    }
    return (lehr_time){.weeks = weeks,
                       .days = way.days,
                       .start = start,
                       .end = taught_until + paused,
                       .pause = paused};
}

bool timing_has_weeks(const timing *allowed, uint64_t weeks) {
    for (int32_t i = 0; i < allowed->week_choices; i++) {
        if (allowed->weeks[i] == weeks) {
            return true;
        }
    }
    return false;
}

bool timing_has_own_starts(const timing *allowed) {
    for (int32_t i = 0; i < allowed->patterns.count; i++) {
        if (allowed->patterns.at[i].start >= 0) {
            return true;
        }
    }
    return false;
}

int32_t times_add(loading *load, week *teaching, time_list *times, lehr_time time) {
    const int32_t index = catalogue_add(load->context, &times->keys, &time, sizeof time);
    if (!loading_check(load, index >= 0) || index < times->count) {
        return loading_ok(load) ? index : -1;
    }
    int32_t count = times->count;
    bool *on_grid = APPEND(load, times->on_grid, count);
    lehr_time *added = APPEND(load, times->at, times->count);
    if (!on_grid || !added) {
        return -1;
    }
    *on_grid = time.days >> teaching->teaching_days == 0 && time.end <= teaching->latest_end &&
               lehr_indices_have(teaching->starts, time.start);
    *added = time;
    added->end = end_within_day(time);
    week_list_days(teaching, time.days);
    return index;
}

typedef struct domain_maker {
    loading *load;
    week *teaching;
    time_list *times;
    int32_t minutes;
    bool fits_nowhere;
} domain_maker;

static void gather_pattern(const domain_maker *maker, pattern way, uint64_t weeks) {
    week *teaching = maker->teaching;
    lehr_indices starts = way.start >= 0 ? (lehr_indices){&way.start, 1} : teaching->starts;
    starts.count = maker->fits_nowhere ? 1 : starts.count;
    for (int32_t i = 0; i < starts.count && loading_ok(maker->load); i++) {
        const lehr_time time = pattern_time(teaching, way, weeks, starts.at[i], maker->minutes);
        if (maker->fits_nowhere || time.end <= teaching->latest_end) {
            gather(maker->load, times_add(maker->load, teaching, maker->times, time));
        }
    }
}

static void gather_times(const domain_maker *maker, const timing *allowed) {
    const pattern_list ways = allowed->patterns;
    for (int32_t choice = 0; choice < allowed->week_choices; choice++) {
        for (int32_t i = 0; i < (ways.count ? ways.count : maker->teaching->teaching_days); i++) {
            gather_pattern(maker, ways.count ? ways.at[i] : (pattern){1U << i, -1, 0},
                           allowed->weeks[choice]);
        }
    }
}

/* Classes whose cells say the same have the same lists of weeks and patterns. */
bool times_allowed(loading *load, week *teaching, time_list *times, const timing *allowed,
                   int32_t minutes, lehr_indices *domain) {
    const uintptr_t key[] = {(uintptr_t)allowed->weeks, (uintptr_t)allowed->patterns.at,
                             (uintptr_t)minutes};
    const int32_t index = catalogue_add(load->context, &times->domain_keys, key, sizeof key);
    if (!loading_check(load, index >= 0)) {
        return false;
    }
    if (index == times->domain_count) {
        domain_maker maker = {load, teaching, times, minutes, false};
        gather_times(&maker, allowed);
        maker.fits_nowhere = load->gathered_count == 0;
        if (maker.fits_nowhere) {
            gather_times(&maker, allowed);
        }
        lehr_indices *added = APPEND(load, times->domains, times->domain_count);
        if (!added || !gather_finish(load, added)) {
            return false;
        }
    }
    *domain = times->domains[index];
    return true;
}
