/* calendars/: an iCalendar file for each lecturer, cohort and room. */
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
    return add_text(calendar, property, text);
}

/* A calendar's lines up to where its components go. */
static const char *opening_lines(lehr_context *context, const lehr_agenda *agenda) {
    icalcomponent *calendar = icalcomponent_new_vcalendar();
    const bool whole =
        calendar && add_property(calendar, icalproperty_new_version("2.0")) &&
        add_property(calendar, icalproperty_new_prodid("-//Lehr//Lehr " PACKAGE_VERSION "//EN")) &&
        add_extension(calendar, "X-WR-CALNAME", lehr_label_text(context, agenda->id, agenda->name));
    char *lines = into_lines(context, kept_if(whole, calendar));
    if (lines) {
        lines[strlen(lines) - strlen(CALENDAR_END)] = '\0';
    }
    return lines;
}

/* By path, so that only one of thousands of files is open at a time. */
static lehr_status write_calendar(lehr_context *context, const lehr_export *output,
                                  const parts *all, const lehr_agenda *agenda, const char *name) {
    const char *opening = opening_lines(context, agenda);
    const char *path = opening ? output->path(output, name) : NULL;
    if (!path) {
        return opening ? LEHR_BAD_OUTPUT : LEHR_NO_MEMORY;
    }
    FILE *file = fopen(path, "wbe");
    bool written = file && fputs(opening, file) >= 0 && fputs(all->zone, file) >= 0;
    for (int32_t i = 0; written && i < agenda->events.count; i++) {
        written = fputs(all->meetings[agenda->events.at[i]], file) >= 0;
    }
    written = written && fputs(CALENDAR_END, file) >= 0;
    if ((file && fclose(file) != 0) || !written) {
        return context->host->fail(context, LEHR_BAD_OUTPUT, "cannot write %s: %s", name,
                                   strerror(errno));
    }
    return LEHR_OK;
}

static lehr_status write_kind(lehr_context *context, const lehr_export *output, const parts *all,
                              lehr_kind kind) {
    lehr_agendas agendas = {0};
    lehr_status status = lehr_agendas_of(context, output->values, kind, &agendas);
    const char **names = status == LEHR_OK ? file_names(context, kind, agendas) : NULL;
    if (!names) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; status == LEHR_OK && i < agendas.count; i++) {
        status = write_calendar(context, output, all, &agendas.at[i], names[i]);
    }
    return status;
}

static bool make_parts(lehr_context *context, const lehr_value *values, parts *all) {
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    const icaltimetype now = icaltime_current_time_with_zone(icaltimezone_get_utc_timezone());
    all->zone = into_lines(context, zone_for_term(all->dates));
    all->meetings = LEHR_NEW(context, const char *, event_count + 1);
    bool whole = all->zone && all->meetings;
    for (int32_t event = 0; whole && event < event_count; event++) {
        all->meetings[event] = meeting_lines(context, all->dates, values, event, now);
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
    return status;
}

static const lehr_exporter calendars = {
    .size = sizeof(lehr_exporter),
    .name = "calendars",
    .help = "calendars/: an .ics file for each lecturer, cohort and room",
    .needs = LEHR_TIMETABLE,
    .options =
        LEHR_OPTIONS([TERM_START] = {.name = "term_start",
                                     .help = "The first day of teaching, like 2027-02-01"},
                     [TERM_END] = {.name = "term_end", .help = "The last day of teaching"},
                     [TERM_ZONE] = {.name = "time_zone",
                                    .help = "Where classes meet, like Asia/Jakarta"},
                     [TERM_HOLIDAYS] =
                         {.name = "holidays",
                          .type = LEHR_ITEMS,
                          .help = "Days without classes, like 2027-03-26, 2027-03-29..2027-04-02"}),
    .prepare = prepare,
    .write = write_calendars,
};

LEHR_PLUGIN(.name = "calendars", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "The timetable for calendar programs",
            .exporters = LEHR_LIST(lehr_exporter, &calendars));
