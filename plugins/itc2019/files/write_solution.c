/* Writes solution.xml. The host checks the stream for errors. */
#include "../options.h"
#include "files.h"

static void write_attribute(FILE *stream, const char *name, const char *text) {
    (void)fprintf(stream, " %s=\"", name);
    for (; *text; text++) {
        if (strchr("&<>\"\t\n\r", *text)) {
            (void)fprintf(stream, "&#%d;", *text);
        } else if ((unsigned char)*text >= ' ') {
            (void)fputc(*text, stream);
        }
    }
    (void)fputc('"', stream);
}

static void write_bits(FILE *stream, const char *name, uint64_t bits, int32_t count) {
    char text[LEHR_MAX_WEEKS + 1] = {0};
    for (int32_t i = 0; i < count; i++) {
        text[i] = (bits >> i) & 1U ? '1' : '0';
    }
    write_attribute(stream, name, text);
}

static void write_student(FILE *stream, const lehr_student *student) {
    (void)fputs("    <student", stream);
    write_attribute(stream, "id", student->id);
    (void)fputs("/>\n", stream);
}

static void write_class(FILE *stream, const instance *in, const lehr_value *values, int32_t c) {
    const lehr_enrolments *all = &in->draft.enrolments.all;
    const lehr_time *time = &in->times.at[lehr_time_of(values, c)];
    (void)fputs("  <class", stream);
    write_attribute(stream, "id", all->sections[c].id);
    write_bits(stream, "days", time->days, in->day_count);
    (void)fprintf(stream, " start=\"%d\"", time->start);
    write_bits(stream, "weeks", time->weeks, in->week_count);
    if (lehr_room_of(values, c) != LEHR_UNASSIGNED) {
        write_attribute(stream, "room", in->rooms.at[lehr_room_of(values, c)].id);
    }
    (void)fputs(">\n", stream);
    FOR_RANGE(i, all->courses[all->sections[c].course].requests) {
        const lehr_request *request = &all->requests[all->requests_by_course[i]];
        if (values[lehr_seat_for(all, request, c)] == c) {
            write_student(stream, &all->students[request->student]);
        }
    }
    for (int32_t i = 0; i < all->extra_count; i++) {
        if (all->extras[i].section == c && all->extras[i].student != NONE) {
            write_student(stream, &all->students[all->extras[i].student]);
        }
    }
    (void)fputs("  </class>\n", stream);
}

static long whole_seconds_since(struct timespec began) {
    struct timespec now = began;
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (long)(now.tv_sec - began.tv_sec) - (now.tv_nsec < began.tv_nsec);
}

lehr_status write_solution(lehr_context *context, const lehr_value *values, FILE *stream) {
    const instance *in = context->shared;
    const lehr_setting *options = context->plugin_options;
    (void)fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<solution", stream);
    write_attribute(stream, "name", in->name);
    (void)fprintf(stream, " runtime=\"%ld\" technique=\"Lehr: simulated annealing\"",
                  whole_seconds_since(in->began));
    write_attribute(stream, "author", options[OPTION_AUTHOR].text);
    write_attribute(stream, "institution", options[OPTION_INSTITUTION].text);
    write_attribute(stream, "country", options[OPTION_COUNTRY].text);
    (void)fputs(">\n", stream);
    for (int32_t c = 0; c < in->classes.count; c++) {
        if (lehr_time_of(values, c) != LEHR_UNASSIGNED) {
            write_class(stream, in, values, c);
        }
    }
    (void)fputs("</solution>\n", stream);
    return LEHR_OK;
}
