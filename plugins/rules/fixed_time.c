#include "rules.h"

/* " on Monday or Thursday" */
static lehr_phrase days_text(const lehr_timetable *timetable, uint32_t days) {
    lehr_phrase phrase = {{0}};
    for (; days; days &= days - 1) {
        const int32_t day = lehr_lowest_bit(days);
        lehr_phrase_add(&phrase, "%s%s", phrase.text[0] ? " or " : " on ",
                        day < timetable->day_count ? timetable->days[day].name
                                                   : "a day without teaching");
    }
    return phrase;
}

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    (void)rule;
    return event->fixed_days || event->fixed_start >= 0;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const lehr_event *event = meeting->event;
    if (event->fixed_days) {
        lehr_charge(rule, (meeting->time->days & ~event->fixed_days) != 0, "it is fixed%s",
                    days_text(rule->timetable, event->fixed_days).text);
    }
    if (event->fixed_start >= 0) {
        lehr_charge(rule, meeting->start != event->fixed_start, "it is fixed at %s%s",
                    lehr_clock_text(event->fixed_start).text,
                    lehr_indices_have(rule->timetable->starts, event->fixed_start)
                        ? ""
                        : ", when no class can start");
    }
}

const lehr_constraint fixed_time = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .concerns = concerns, .judge = judge),
    .name = "Fixed Time",
    .help = "A class with a fixed day or start keeps it",
    .flags = HARD,
};
