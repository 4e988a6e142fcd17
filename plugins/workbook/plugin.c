/* timetable.xlsx: the flat list, week grids, and who sits in which section. */
#include "book.h"

#include <lehr/plugin.h>

static const bool *hard_breakers(lehr_context *context, const lehr_meetings *meetings,
                                 const lehr_export *output) {
    const int32_t event_count = meetings->timetable->event_count;
    bool *breaks = LEHR_NEW(context, bool, event_count + 1);
    for (int32_t i = 0; breaks && i < output->violation_count; i++) {
        const lehr_violation *violation = &output->violations[i];
        for (int32_t k = 0; violation->hard && k < violation->items.count; k++) {
            if (violation->items.at[k] < event_count) {
                breaks[meetings->meeting_of[violation->items.at[k]]] = true;
            }
        }
    }
    return breaks;
}

static lehr_status write_workbook(lehr_context *context, const lehr_export *output) {
    book out = {
        .context = context, .timetable = lehr_timetable_of(context), .values = output->values};
    if (!attendance_find(context, output->values, &out.attending)) {
        return LEHR_NO_MEMORY;
    }
    out.breaks_hard_rule = hard_breakers(context, &out.attending.meetings, output);
    const lehr_status status =
        out.breaks_hard_rule ? book_open(&out, output, "timetable.xlsx") : LEHR_NO_MEMORY;
    if (status != LEHR_OK) {
        return status;
    }
    if (out.error == LXW_NO_ERROR) {
        write_list(&out);
        write_grids(&out, LEHR_COHORT, "By cohort");
        write_grids(&out, LEHR_LECTURER, "By lecturer");
        write_grids(&out, LEHR_ROOM, "By room");
        write_sections(&out);
    }
    return book_close(&out);
}

static const lehr_exporter workbook = {
    .size = sizeof(lehr_exporter),
    .name = "workbook",
    .help = "timetable.xlsx: the flat list, and a week grid for each cohort, lecturer and room",
    .needs = LEHR_TIMETABLE,
    .write = write_workbook,
};

LEHR_PLUGIN(.name = "workbook", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "The timetable for spreadsheets",
            .exporters = LEHR_LIST(lehr_exporter, &workbook));
