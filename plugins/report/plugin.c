/* report.html: the page, with the timetable and the result inside it as JSON. */
#include "page.h"
#include "timetable_json.h"

#include <lehr/plugin.h>

#include <stdlib.h>
#include <string.h>

enum { OPTION_TITLE };

/* How many bytes of JSON a control character takes here, as it is or escaped, or 0. Browsers show
 * tabs and line ends as spaces anyway. */
static size_t control_size(const char *json) {
    enum { DIGITS = 4 };
    if (json[0] != '\\') {
        return json[0] == '\n' ? 0 : lehr_control_at(json, NULL);
    }
    if (json[1] != 'u') {
        return json[1] == 'b' || json[1] == 'f' ? 2 : 0;
    }
    char digits[DIGITS + 1] = "";
    memcpy(digits, json + 2, DIGITS);
    return lehr_is_control((uint32_t)strtoul(digits, NULL, 16)) ? 2 + DIGITS : 0;
}

/* Without a "<", no user's text can end the script element or open a comment in it. */
static void write_json(const char *json, FILE *stream) {
    const char *unwritten = json;
    while (*json) {
        const size_t replaced = *json == '<' ? 1 : control_size(json);
        if (replaced == 0) {
            json += *json == '\\' ? 2 : 1;
            continue;
        }
        (void)fwrite(unwritten, 1, (size_t)(json - unwritten), stream);
        (void)fputs(*json == '<' ? "\\u003c" : " ", stream);
        unwritten = json += replaced;
    }
    (void)fputs(unwritten, stream);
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
