#include "relation.h"

#include <inttypes.h>
#include <stdlib.h>

bool relation_has_number(lehr_relation kind) {
    return kind == LEHR_DAYS_APART || kind == LEHR_DAY_SPAN || kind == LEHR_MIN_GAP;
}

relation relation_make(const time_index *index, lehr_relation kind, int64_t number) {
    int64_t limit = relation_has_number(kind) && number > 0 ? number : 0;
    if (kind == LEHR_DAY_SPAN) {
        limit /= index->tick_minutes;
    } else if (kind == LEHR_MIN_GAP) {
        limit = limit / index->tick_minutes + (limit % index->tick_minutes != 0);
    }
    /* No two times are further apart than this. */
    return (relation){.limit = (int16_t)(limit < INT16_MAX ? limit : INT16_MAX),
                      .kind = (uint8_t)kind};
}

bool days_within(const time_index *index, uint32_t a, uint32_t b, int32_t limit) {
    FOR_BITS(own, a) {
        FOR_BITS(other, b) {
            if (abs(index->day_numbers[own] - index->day_numbers[other]) < limit) {
                return true;
            }
        }
    }
    return false;
}

lehr_phrase relation_complaint(lehr_relation kind, int64_t number) {
    static const char *const complaints[] = {[LEHR_ATTENDABLE] = "cannot both be attended",
                                             [LEHR_NO_OVERLAP] = "overlap",
                                             [LEHR_OVERLAP] = "do not overlap",
                                             [LEHR_SAME_HOUR] = "start at different times of day",
                                             [LEHR_NESTED_HOURS] = "are at different times of day",
                                             [LEHR_DIFFERENT_HOURS] = "share a time of day",
                                             [LEHR_NESTED_DAYS] = "are on different days",
                                             [LEHR_DAYS_APART] = "share a day",
                                             [LEHR_NESTED_WEEKS] = "are in different weeks",
                                             [LEHR_DIFFERENT_WEEKS] = "share a week",
                                             [LEHR_TERM_ORDER] = "do not first meet in this order",
                                             [LEHR_SAME_ROOM] = "are in different rooms",
                                             [LEHR_DIFFERENT_ROOMS] = "are in the same room"};
    lehr_phrase phrase = {{0}};
    if (kind == LEHR_DAY_SPAN) {
        lehr_phrase_add(&phrase, "make a day of more than %" PRId64 " minutes", number);
    } else if (kind == LEHR_MIN_GAP) {
        lehr_phrase_add(&phrase, "are less than %" PRId64 " minutes apart", number);
    } else if (kind == LEHR_DAYS_APART && number > 1) {
        lehr_phrase_add(&phrase, "are less than %" PRId64 " days apart", number);
    } else {
        lehr_phrase_add(&phrase, "%s", complaints[kind]);
    }
    return phrase;
}
