/* calendars/: an iCalendar file for each lecturer, cohort, room and group of students. */
#include "file_names.h"
#include "meeting.h"
#include "text.h"
#include "zone.h"

#include <lehr/plugin.h>

#include <errno.h>

#define CALENDAR_END "END:VCALENDAR\r\n"

/* A class is in many calendars, so each part is made into lines once. */
typedef struct parts {
    const term *dates;
    attendance attending;
    const char *zone;
    const char **meetings; /* for each event */
} parts;

static lehr_status prepare(lehr_context *context, void **shared) {
    term *dates = NULL;
    const lehr_status status = term_read(context, &dates);
    *shared = dates;
    return status;
}

static bool add_extension(icalcomponent *calendar, const char *name, const char *text) {
    icalproperty *property = icalproperty_new(ICAL_X_PROPERTY);
    if (property) {
        icalproperty_set_x_name(property, name);
    }
    if (!add_text(calendar, property, text)) {
        return false;
    }
    /* libical takes the text of an extension for a list, and leaves its commas and semicolons
     * unescaped, unless the value does not know its property. That still owns it. */
    icalvalue_set_parent(icalproperty_get_value(property), NULL);
    return true;
}

/* A calendar's lines up to where its components go. */
static const char *opening_lines(lehr_context *context, const agenda *whose) {
    icalcomponent *calendar = icalcomponent_new_vcalendar();
    const bool whole =
        calendar && add_property(calendar, icalproperty_new_version("2.0")) &&
        add_property(calendar, icalproperty_new_prodid("-//Lehr//Lehr " PACKAGE_VERSION "//EN")) &&
        add_extension(calendar, "X-WR-CALNAME", whose->label);
    char *lines = into_lines(context, kept_if(whole, calendar));
    if (lines) {
        lines[strlen(lines) - strlen(CALENDAR_END)] = '\0';
    }
    return lines;
}

/* By path, so that only one of thousands of files is open at a time. */
static lehr_status write_calendar(lehr_context *context, const lehr_export *output,
                                  const parts *all, const agenda *whose, const char *name) {
    const char *opening = opening_lines(context, whose);
    const char *path = opening ? output->path(output, name) : NULL;
    if (!path) {
        return opening ? LEHR_BAD_OUTPUT : LEHR_NO_MEMORY;
    }
    FILE *file = fopen(path, "wbe");
    bool written = file && fputs(opening, file) >= 0 && fputs(all->zone, file) >= 0;
    for (int32_t i = 0; written && i < whose->events.count; i++) {
        written = fputs(all->meetings[whose->events.at[i]], file) >= 0;
    }
    written = written && fputs(CALENDAR_END, file) >= 0;
    if ((file && fclose(file) != 0) || !written) {
        return context->host->fail(context, LEHR_BAD_OUTPUT, "cannot write %s: %s", name,
                                   strerror(errno));
    }
    return LEHR_OK;
}

static lehr_status write_agendas(lehr_context *context, const lehr_export *output, const parts *all,
                                 const char *kind, agenda_list agendas) {
    const char **names = file_names(context, kind, agendas);
    lehr_status status = names ? LEHR_OK : LEHR_NO_MEMORY;
    for (int32_t i = 0; status == LEHR_OK && i < agendas.count; i++) {
        status = write_calendar(context, output, all, &agendas.at[i], names[i]);
    }
    return status;
}

static lehr_status write_kind(lehr_context *context, const lehr_export *output, const parts *all,
                              lehr_kind kind) {
    agenda_list agendas = {0};
    return attendance_agendas(context, &all->attending, kind, &agendas)
               ? write_agendas(context, output, all, lehr_kind_text(kind), agendas)
               : LEHR_NO_MEMORY;
}

/* Only where a cohort is divided: else its own calendar is its students'. */
static lehr_status write_groups(lehr_context *context, const lehr_export *output,
                                const parts *all) {
    const attendance *attending = &all->attending;
    agenda *groups = LEHR_NEW(context, agenda, attending->group_count + 1);
    if (!groups) {
        return LEHR_NO_MEMORY;
    }
    int32_t count = 0;
    for (int32_t g = 0; g < attending->group_count; g++) {
        const student_group *group = &attending->groups[g];
        if (group->number == 0) {
            continue;
        }
        const char *cohort = attending->meetings.timetable->resources[group->cohort].id;
        const char *id = context->host->format(context, "%s-%d", cohort, group->number);
        const char *name = group_label(context, group);
        if (!id || !name) {
            return LEHR_NO_MEMORY;
        }
        groups[count++] = (agenda){.id = id, .label = name, .events = group->events};
    }
    return write_agendas(context, output, all, "group", (agenda_list){groups, count});
}

static lehr_status write_students(lehr_context *context, const lehr_export *output,
                                  const parts *all) {
    const attendance *attending = &all->attending;
    const int32_t count = attending->enrolments->student_count;
    agenda *students = LEHR_NEW(context, agenda, count + 1);
    if (!students) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t s = 0; s < count; s++) {
        const char *id = attending->enrolments->students[s].id;
        students[s] = (agenda){
            .id = id, .label = id, .events = attending->groups[attending->group_of[s]].events};
    }
    return write_agendas(context, output, all, "student", (agenda_list){students, count});
}

static bool make_parts(lehr_context *context, const lehr_value *values, parts *all) {
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    const icaltimetype now = icaltime_current_time_with_zone(icaltimezone_get_utc_timezone());
    all->zone = into_lines(context, zone_for_term(all->dates));
    all->meetings = LEHR_NEW(context, const char *, event_count + 1);
    const lehr_meetings *meetings = &all->attending.meetings;
    bool whole = all->zone && all->meetings && attendance_find(context, values, &all->attending);
    for (int32_t event = 0; whole && event < event_count; event++) {
        all->meetings[event] =
            meetings->meeting_of[event] == event
                ? meeting_lines(context, all->dates, meetings, values, event, now)
                : "";
        whole = all->meetings[event] != NULL;
    }
    return whole;
}

static lehr_status write_calendars(lehr_context *context, const lehr_export *output) {
    static const lehr_kind kinds[] = {LEHR_LECTURER, LEHR_COHORT, LEHR_ROOM};
    parts all = {.dates = context->shared};
    if (!all.dates) {
        context->host->log(context, LEHR_LOG_INFO,
                           "calendars are skipped: set term_start, term_end and time_zone in "
                           "[exporter:calendars]");
        return LEHR_OK;
    }
    lehr_status status = make_parts(context, output->values, &all) ? LEHR_OK : LEHR_NO_MEMORY;
    for (size_t i = 0; status == LEHR_OK && i < sizeof kinds / sizeof *kinds; i++) {
        status = write_kind(context, output, &all, kinds[i]);
    }
    if (status == LEHR_OK) {
        status = write_groups(context, output, &all);
    }
    const bool wants_students = context->options[OPTION_STUDENTS].flag && all.attending.enrolments;
    return status == LEHR_OK && wants_students ? write_students(context, output, &all) : status;
}

static const lehr_exporter calendars = {
    .size = sizeof(lehr_exporter),
    .name = "calendars",
    .help = "calendars/: an .ics file for each lecturer, cohort, room and group of students",
    .needs = LEHR_TIMETABLE,
    .options = LEHR_OPTIONS(
        [TERM_START] = {.name = "term_start", .help = "The first day of teaching, like 2027-02-01"},
        [TERM_END] = {.name = "term_end", .help = "The last day of teaching"},
        [TERM_ZONE] = {.name = "time_zone", .help = "Where classes meet, like Asia/Jakarta"},
        [TERM_HOLIDAYS] = {.name = "holidays",
                           .type = LEHR_ITEMS,
                           .help = "Days without classes, like 2027-03-26, 2027-03-29..2027-04-02"},
        [TERM_COUNT_BREAKS] = {.name = "count_holiday_weeks",
                               .type = LEHR_FLAG,
                               .fallback = "true",
                               .help = "Whether a week of holidays alone has a week's number"},
        [OPTION_STUDENTS] = {.name = "students",
                             .type = LEHR_FLAG,
                             .fallback = "false",
                             .help = "Also write a calendar for each student"},
        [OPTION_NAMESPACE] = {.name = "namespace",
                              .help =
                                  "A name, such as the faculty's, that keeps these entries apart "
                                  "from another timetable's with the same ids"}),
    .prepare = prepare,
    .write = write_calendars,
};

LEHR_PLUGIN(.name = "calendars", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "The timetable for calendar programs",
            .exporters = LEHR_LIST(lehr_exporter, &calendars));
