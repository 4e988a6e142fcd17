/* report.html: the page, with the timetable and the result inside it as JSON. */
#include "page.h"
#include "timetable_json.h"

#include <lehr/plugin.h>

#include <stdlib.h>
#include <string.h>

enum { OPTION_TITLE };

/* Without a "<", no user's text can end the script element or open a comment in it. */
static void write_json(const char *json, FILE *stream) {
    while (*json) {
        const size_t plain = strcspn(json, "<");
        (void)fwrite(json, 1, plain, stream);
        json += plain;
        if (*json) {
            (void)fputs("\\u003c", stream);
            json++;
        }
    }
}

static lehr_status write_report(lehr_context *context, const lehr_export *output) {
    FILE *stream = output->open(output, "report.html");
    if (!stream) {
        return LEHR_BAD_OUTPUT;
    }
    attendance attending;
    if (!attendance_find(context, output->values, &attending)) {
        return LEHR_NO_MEMORY;
    }
    const lehr_timetable *model = lehr_timetable_of(context);
    const char *title = context->options[OPTION_TITLE].text;
    char *timetable =
        timetable_json(context, &attending, output->values, title[0] ? title : model->name);
    if (!timetable) {
        return context->host->fail(context, LEHR_BAD_OUTPUT,
                                   "out of memory, or a name is not UTF-8");
    }
    const char *page = (const char *)report_page;
    const char *mark = strstr(page, REPORT_DATA_MARK);
    (void)fwrite(page, 1, (size_t)(mark - page), stream);
    (void)fputs("{\"timetable\":", stream);
    write_json(timetable, stream);
    (void)fputs(",\"result\":", stream);
    write_json(output->json, stream);
    (void)fputs("}", stream);
    (void)fputs(mark + strlen(REPORT_DATA_MARK), stream);
    free(timetable);
    return LEHR_OK;
}

static const lehr_exporter report = {
    .size = sizeof(lehr_exporter),
    .name = "report",
    .help = "report.html: week grids, violations, costs, room use and the search, in one file",
    .needs = LEHR_TIMETABLE,
    .options = LEHR_OPTIONS([OPTION_TITLE] = {.name = "title",
                                              .help = "The heading; the input's name if unset"}),
    .write = write_report,
};

LEHR_PLUGIN(.name = "report", .version = PACKAGE_VERSION, .resumes_from = "1.0.0",
            .help = "The timetable for browsers", .exporters = LEHR_LIST(lehr_exporter, &report));
