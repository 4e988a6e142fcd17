#include "meeting.h"

#include "text.h"

#include <inttypes.h>
#include <sys/param.h>

typedef struct meeting {
    lehr_context *context;
    const lehr_timetable *timetable;
    const term *dates;
    const lehr_event *event;
    const lehr_time *time;
    const char *rooms;
    date first, last; /* on which it meets */
    uint32_t weekdays;
} meeting;

/* A timetable of more than seven days repeats after as many weeks as it fills. */
static bool meets_on(const meeting *lesson, date day) {
    const lehr_timetable *timetable = lesson->timetable;
    const int32_t cycle = (timetable->day_count + 6) / 7;
    const int32_t week = lesson->dates->week_of[day - lesson->dates->first];
    if (week == NO_WEEK ||
        (timetable->week_count > 1 &&
         (week >= timetable->week_count || !(lesson->time->weeks & lehr_bit(week))))) {
        return false;
    }
    for (uint64_t days = lesson->time->days; days; days &= days - 1) {
        const int32_t index = lehr_lowest_bit(days);
        if (timetable->days[index].weekday == day % 7 && index / 7 == week % cycle) {
            return true;
        }
    }
    return false;
}

static void find_dates(meeting *lesson) {
    for (date day = lesson->dates->first; day <= lesson->dates->last; day++) {
        if (meets_on(lesson, day)) {
            lesson->first = lesson->weekdays ? lesson->first : day;
            lesson->last = day;
            lesson->weekdays |= 1U << (day % 7);
        }
    }
}

static bool add_local_time(const meeting *lesson, icalcomponent *entry, icalproperty *property) {
    icalparameter *zone =
        add_property(entry, property) ? icalparameter_new_tzid(lesson->dates->zone_name) : NULL;
    if (zone) {
        icalproperty_add_parameter(property, zone);
    }
    return zone != NULL;
}

/* A weekly rule from the first date to the last, less the dates on which the class does not meet.
 */
static bool add_recurrence(const meeting *lesson, icalcomponent *entry) {
    struct icalrecurrencetype rule;
    icalrecurrencetype_clear(&rule);
    rule.freq = ICAL_WEEKLY_RECURRENCE;
    int32_t listed = 0;
    for (uint64_t weekdays = lesson->weekdays; weekdays; weekdays &= weekdays - 1) {
        rule.by_day[listed++] = (short)(ICAL_SUNDAY_WEEKDAY + (lehr_lowest_bit(weekdays) + 1) % 7);
    }
    bool whole = true;
    for (date day = lesson->first; whole && day <= lesson->last; day++) {
        if ((lesson->weekdays >> (day % 7)) & 1U) {
            rule.count++;
            whole = meets_on(lesson, day) ||
                    add_local_time(lesson, entry,
                                   icalproperty_new_exdate(clock_time(day, lesson->time->start)));
        }
    }
    return whole && add_property(entry, icalproperty_new_rrule(rule));
}

/* FNV-1a */
static uint64_t hash_on(uint64_t hash, const char *text) {
    for (; *text; text++) {
        hash = (hash ^ (unsigned char)*text) * UINT64_C(0x100000001b3);
    }
    return hash;
}

/* From the namespace, the class's id and the term, so that a new solve updates an entry and a new
 * term does not. Calendars keep UIDs for good: this must never change. */
static bool add_uid(const meeting *lesson, icalcomponent *entry) {
    const char *space = lesson->context->options[OPTION_NAMESPACE].text;
    uint64_t hash = hash_on(UINT64_C(0xcbf29ce484222325), lesson->event->id);
    if (space[0]) {
        hash = hash_on(hash_on(hash, "\xff"), space); /* no id has that byte */
    }
    const icaltimetype start = clock_time(lesson->dates->first, 0);
    char uid[64];
    (void)snprintf(uid, sizeof uid, "%016" PRIx64 "-%04d%02d%02d@lehr", hash, start.year,
                   start.month, start.day);
    return add_property(entry, icalproperty_new_uid(uid));
}

/* Seconds since 2020, which fit until 2088. A count of revisions would need the calendars that were
 * last published, and those may come from any folder or machine. */
static bool add_sequence(icalcomponent *entry, icaltimetype now) {
    enum { START_OF_2020 = 1577836800 };
    const int64_t seconds = (int64_t)icaltime_as_timet(now) - START_OF_2020;
    return add_property(entry, icalproperty_new_sequence((int)MIN(MAX(seconds, 0), INT32_MAX)));
}

static const char *with_line(lehr_context *context, const char *text, const char *label,
                             const char *value) {
    if (!text || !value) {
        return NULL;
    }
    return value[0] ? context->host->format(context, "%s\n%s: %s", text, label, value) : text;
}

/* "Databases (lab 2)" */
static const char *summary_text(lehr_context *context, const lehr_event *event) {
    const char *section = section_label(context, event);
    if (!section || !section[0]) {
        return section ? lehr_title_text(event) : NULL;
    }
    return context->host->format(context, "%s (%s)", lehr_title_text(event), section);
}

static bool add_words(const meeting *lesson, icalcomponent *entry) {
    lehr_context *context = lesson->context;
    const lehr_event *event = lesson->event;
    const lehr_phrase weeks = weeks_label(lesson->time->weeks, lesson->timetable->week_count);
    const char *about = context->host->format(context, "Class: %s", event->id);
    about = with_line(context, about, "Course", event->code);
    about = with_line(context, about, "Lecturers",
                      lehr_resources_text(context, lesson->timetable, event, LEHR_LECTURER, true));
    about = with_line(context, about, "Cohorts", cohorts_label(context, event));
    about = with_line(context, about, "Meets in", weeks.text);
    return add_text(entry, icalproperty_new(ICAL_SUMMARY_PROPERTY), summary_text(context, event)) &&
           add_text(entry, icalproperty_new(ICAL_DESCRIPTION_PROPERTY), about) &&
           (!lesson->rooms[0] ||
            add_text(entry, icalproperty_new(ICAL_LOCATION_PROPERTY), lesson->rooms));
}

const char *meeting_lines(lehr_context *context, const term *dates, const lehr_meetings *meetings,
                          const lehr_value *values, int32_t event, icaltimetype now) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    if (lehr_time_of(values, event) == LEHR_UNASSIGNED) {
        return "";
    }
    meeting lesson = {.context = context,
                      .timetable = timetable,
                      .dates = dates,
                      .event = &timetable->events[event],
                      .time = &timetable->times[lehr_time_of(values, event)],
                      .rooms = lehr_rooms_text(context, meetings, values, event, true)};
    find_dates(&lesson);
    if (!lesson.weekdays) {
        return "";
    }
    const icaltimetype start = clock_time(lesson.first, lesson.time->start);
    const icaltimetype end = clock_time(lesson.first, lesson.time->end);
    icalcomponent *entry = icalcomponent_new_vevent();
    const bool whole = entry && lesson.rooms && add_uid(&lesson, entry) &&
                       add_property(entry, icalproperty_new_dtstamp(now)) &&
                       add_sequence(entry, now) &&
                       add_local_time(&lesson, entry, icalproperty_new_dtstart(start)) &&
                       add_local_time(&lesson, entry, icalproperty_new_dtend(end)) &&
                       add_recurrence(&lesson, entry) && add_words(&lesson, entry);
    return into_lines(context, kept_if(whole, entry));
}
