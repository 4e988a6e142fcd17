#include "distribution.h"

#include <stdlib.h>

static const struct {
    const char *name;
    int32_t numbers;
    const char *complaint;
} types[DISTRIBUTION_TYPES] = {
    [SAME_ATTENDEES] = {"SameAttendees", 0, "cannot both be attended"},
    [NOT_OVERLAP] = {"NotOverlap", 0, "overlap"},
    [OVERLAP] = {"Overlap", 0, "do not overlap"},
    [SAME_START] = {"SameStart", 0, "start at different times"},
    [SAME_TIME] = {"SameTime", 0, "are at different times of day"},
    [DIFFERENT_TIME] = {"DifferentTime", 0, "share a time of day"},
    [SAME_DAYS] = {"SameDays", 0, "are on different days"},
    [DIFFERENT_DAYS] = {"DifferentDays", 0, "share a day"},
    [SAME_WEEKS] = {"SameWeeks", 0, "are in different weeks"},
    [DIFFERENT_WEEKS] = {"DifferentWeeks", 0, "share a week"},
    [PRECEDENCE] = {"Precedence", 0, "do not first meet in this order"},
    [WORK_DAY] = {"WorkDay", 1, "make too long a day"},
    [MIN_GAP] = {"MinGap", 1, "are too close together"},
    [SAME_ROOM] = {"SameRoom", 0, "are in different rooms"},
    [DIFFERENT_ROOM] = {"DifferentRoom", 0, "are in the same room"},
    [MAX_DAYS] = {"MaxDays", 1, "days over the limit"},
    [MAX_DAY_LOAD] = {"MaxDayLoad", 1, "slots over the daily limit in the whole term"},
    [MAX_BREAKS] = {"MaxBreaks", 2, "breaks over the daily limit in the whole term"},
    [MAX_BLOCK] = {"MaxBlock", 2, "blocks that are too long in the whole term"},
};

/* Reads `before` and a number, with any spaces, and moves on; false if they are not there. */
static bool read_number(const char **text, char before, int32_t *number) {
    if (**text != before) {
        return false;
    }
    char *end = NULL;
    const long long read = strtoll(*text + 1, &end, 10);
    if (end == *text + 1 || read < 0 || read > INT32_MAX / 2) {
        return false;
    }
    *number = (int32_t)read;
    *text = end + strspn(end, " ");
    return true;
}

const char *distribution_parse(const char *text, itc_distribution *into) {
    const size_t length = strcspn(text, "( ");
    const char *rest = text + length + strspn(text + length, " ");
    for (distribution_type type = 0; type < DISTRIBUTION_TYPES; type++) {
        if (strlen(types[type].name) != length || strncmp(types[type].name, text, length) != 0) {
            continue;
        }
        into->type = type;
        if (types[type].numbers == 0) {
            return *rest == '\0' ? NULL : "takes no numbers";
        }
        const bool has_first = read_number(&rest, '(', &into->limit);
        if (types[type].numbers == 1) {
            return has_first && strcmp(rest, ")") == 0 ? NULL : "needs one number in brackets";
        }
        return has_first && read_number(&rest, ',', &into->gap) && strcmp(rest, ")") == 0
                   ? NULL
                   : "needs two numbers in brackets";
    }
    return "is unknown";
}

lehr_phrase distribution_name(const itc_distribution *rule) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "%s", types[rule->type].name);
    if (types[rule->type].numbers == 1) {
        lehr_phrase_add(&phrase, "(%d)", rule->limit);
    } else if (types[rule->type].numbers == 2) {
        lehr_phrase_add(&phrase, "(%d,%d)", rule->limit, rule->gap);
    }
    return phrase;
}

const char *distribution_complaint(distribution_type type) {
    return types[type].complaint;
}

LEHR_INLINE int32_t above(int32_t amount, int32_t limit) {
    return amount > limit ? amount - limit : 0;
}

/* The excess in one week of one day's times, which come by their start. */
LEHR_INLINE int32_t day_excess(const itc_distribution *rule, const itc_time *const *day,
                               int32_t count, uint64_t week) {
    int32_t load = 0;
    int32_t blocks = 0;
    int32_t long_blocks = 0;
    int32_t start = 0;
    int32_t end = 0;
    bool counted = false;
    for (int32_t i = 0; i < count; i++) {
        const itc_time *time = day[i];
        if (!(time->weeks & week)) {
            continue;
        }
        load += time->end - time->start;
        if (blocks > 0 && time->start <= end + rule->gap) {
            end = time->end > end ? time->end : end;
            long_blocks += !counted && end - start > rule->limit;
            counted = end - start > rule->limit;
        } else {
            blocks++;
            start = time->start;
            end = time->end;
            counted = false;
        }
    }
    return rule->type == MAX_BLOCK    ? long_blocks
           : rule->type == MAX_BREAKS ? above(blocks, rule->limit + 1)
                                      : above(load, rule->limit);
}

/* Weeks in which the same classes meet are judged once. */
LEHR_INLINE int64_t term_excess(const itc_distribution *rule, const itc_time *const *day,
                                int32_t count) {
    uint64_t weeks = 0;
    for (int32_t i = 0; i < count; i++) {
        weeks |= day[i]->weeks;
    }
    int64_t excess = 0;
    while (weeks) {
        const uint64_t week = lehr_bit(lehr_lowest_bit(weeks));
        uint64_t alike = weeks;
        for (int32_t i = 0; i < count; i++) {
            alike &= day[i]->weeks & week ? day[i]->weeks : ~day[i]->weeks;
        }
        excess += (int64_t)day_excess(rule, day, count, week) * lehr_bit_count(alike);
        weeks &= ~alike;
    }
    return excess;
}

int64_t set_excess(const instance *in, const lehr_value *values, const itc_distribution *rule,
                   uint32_t days, const itc_time **scratch) {
    uint32_t used = 0;
    FOR_RANGE(i, rule->classes) {
        used |= time_of(in, values, in->members.at[i])->days;
    }
    if (rule->type == MAX_DAYS) {
        return above(lehr_bit_count(used), rule->limit);
    }
    int64_t excess = 0;
    for (days &= used; days; days &= days - 1) {
        const uint64_t day = lehr_bit(lehr_lowest_bit(days));
        int32_t count = 0;
        FOR_RANGE(i, rule->classes) {
            const itc_time *time = time_of(in, values, in->members.at[i]);
            if (time->days & day) {
                int32_t place = count++;
                for (; place > 0 && scratch[place - 1]->start > time->start; place--) {
                    scratch[place] = scratch[place - 1];
                }
                scratch[place] = time;
            }
        }
        excess += term_excess(rule, scratch, count);
    }
    return excess;
}
