/* Writes timetable.csv. The host checks the stream for errors. */
#include "campus.h"

/* Quotes also protect what a spreadsheet in another locale would split. */
static void write_cell(FILE *stream, const char *before, const char *text) {
    const char *quote = strpbrk(text, ",;\"\t\r\n") ? "\"" : "";
    (void)fprintf(stream, "%s%s%s", before, quote, looks_like_formula(text) ? "'" : "");
    for (; *text; text++) {
        if (*text == '"') {
            (void)fputc('"', stream);
        }
        (void)fputc(*text, stream);
    }
    (void)fputs(quote, stream);
}

static void write_row(FILE *stream, const lehr_timetable *timetable, const lehr_value *values,
                      int32_t index) {
    const lehr_event *event = &timetable->events[index];
    const lehr_value room = lehr_room_of(values, index);
    write_cell(stream, "", event->id);
    if (lehr_time_of(values, index) == LEHR_UNASSIGNED) {
        (void)fputs(",,,", stream);
    } else {
        const lehr_time *time = &timetable->times[lehr_time_of(values, index)];
        (void)fprintf(stream, ",%s,%s,%s", timetable->days[__builtin_ctz(time->days)].name,
                      lehr_clock_text(time->start).text, lehr_clock_text(time->end).text);
    }
    write_cell(stream, ",", room == LEHR_UNASSIGNED ? "" : timetable->rooms[room].id);
    for (int32_t i = 0; i < event->attributes.count; i++) {
        write_cell(stream, ",", event->attributes.at[i].text);
    }
}

/* Every event has the same attributes, in the same order. */
lehr_status solution_write(lehr_context *context, const lehr_value *values, FILE *stream) {
    const campus *university = context->shared;
    const lehr_attributes attributes = university->events[0].attributes;
    (void)fputs("id,day,start,end,room", stream);
    for (int32_t i = 0; i < attributes.count; i++) {
        write_cell(stream, ",", attributes.at[i].name);
    }
    (void)fputs(",pinned\n", stream);
    for (int32_t event = 0; event < university->event_count; event++) {
        write_row(stream, &university->draft.timetable, values, event);
        const bool pinned = university->pinned && university->pinned[lehr_time_variable(event)];
        (void)fputs(pinned ? ",yes\n" : ",no\n", stream);
    }
    return LEHR_OK;
}
