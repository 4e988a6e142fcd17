#include "violation_text.h"

passage meetings_text(const lehr_timetable *timetable, const lehr_value *values,
                      lehr_indices events) {
    passage list = {{0}};
    size_t used = 0;
    for (int32_t i = 0; i < events.count && i < MOST_NAMED_MEETINGS; i++) {
        used += (size_t)snprintf(list.text + used, sizeof list.text - used, "%s%s on %s",
                                 i > 0 ? "; " : "",
                                 lehr_event_text(&timetable->events[events.at[i]]).text,
                                 lehr_place_text(timetable, values, events.at[i]).text);
    }
    if (events.count > MOST_NAMED_MEETINGS) {
        (void)snprintf(list.text + used, sizeof list.text - used, "; and %d more",
                       events.count - MOST_NAMED_MEETINGS);
    }
    return list;
}

lehr_phrase schedule_when_text(const schedule_judge *judge) {
    const lehr_timetable *timetable = judge->rule.timetable;
    lehr_phrase when = {{0}};
    if (judge->schedule->day >= 0) {
        lehr_phrase_add(&when, " on %s", timetable->days[judge->schedule->day].name);
    }
    if (timetable->week_count > 1 && lehr_bit_count(judge->weeks) < timetable->week_count) {
        lehr_phrase_add(&when, " in week%s %s", lehr_bit_count(judge->weeks) == 1 ? "" : "s",
                        lehr_weeks_text(judge->weeks).text);
    }
    return when;
}
