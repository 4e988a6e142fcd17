#include "words.h"

static void add_weeks(lehr_phrase *phrase, uint64_t weeks) {
    lehr_phrase_add(phrase, lehr_bit_count(weeks) == 1 ? " of week " : " of weeks ");
    const uint64_t firsts = weeks & ~(weeks << 1);
    const uint64_t lasts = weeks & ~(weeks >> 1);
    const char *separator = "";
    FOR_BITS(week, firsts | lasts) {
        lehr_phrase_add(phrase, "%s%d", (firsts >> week) & 1U ? separator : "-", (int)week + 1);
        separator = ",";
    }
}

lehr_phrase place_text(const instance *in, const lehr_value *values, int32_t c) {
    if (!is_placed(values, c)) {
        return lehr_place_text(&in->timetable, values, c);
    }
    const lehr_time *time = &in->timetable.times[lehr_time_of(values, c)];
    lehr_phrase phrase = lehr_time_text(&in->timetable, time);
    if (lehr_bit_count(time->weeks) < in->week_count) {
        add_weeks(&phrase, time->weeks);
    }
    if (lehr_room_of(values, c) != LEHR_UNASSIGNED) {
        lehr_phrase_add(&phrase, " in room %s", in->rooms.at[lehr_room_of(values, c)].id);
    }
    return phrase;
}

lehr_phrase placed_class_text(const instance *in, const lehr_value *values, int32_t c) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "class %s (%s)", in->classes.at[c].id, place_text(in, values, c).text);
    return phrase;
}
