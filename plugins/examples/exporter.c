/* An exporter. The host puts the file in place, whole or not at all. */
#include <lehr/plugin.h>
#include <lehr/timetable_text.h>

static lehr_status write_list(lehr_context *context, const lehr_export *output) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    FILE *file = output->open(output, "classes.txt");
    if (!file) {
        return LEHR_BAD_OUTPUT;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        fprintf(file, "%s: %s\n", lehr_event_text(&timetable->events[event]).text,
                lehr_place_text(timetable, output->values, event).text);
    }
    return LEHR_OK;
}

static const lehr_exporter class_list = {
    .size = sizeof(lehr_exporter),
    .name = "class-list",
    .help = "Writes classes.txt: each class with its time and room",
    .needs = LEHR_TIMETABLE,
    .write = write_list,
};

LEHR_PLUGIN(.name = "exporter", .version = "1.0", .help = "An example of an exporter",
            .exporters = LEHR_LIST(lehr_exporter, &class_list));
