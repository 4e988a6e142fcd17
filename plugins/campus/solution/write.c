/* Writes timetable.csv and sections.csv. The host checks the stream for errors. */
#include "write.h"

#include "solution.h"

#include <lehr/timetable_rows.h>

void byte_order_mark_write(const lehr_context *context, FILE *stream) {
    (void)fputs(context->options[OPTION_BYTE_ORDER_MARK].flag ? "\xef\xbb\xbf" : "", stream);
}

/* Quotes also protect what a spreadsheet in another locale would split. */
void csv_write_cell(FILE *stream, const char *before, const char *text) {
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

static void write_row(FILE *stream, const lehr_timetable *timetable, const lehr_row *row) {
    csv_write_cell(stream, "", row->id);
    csv_write_cell(stream, ",", row->day);
    (void)fprintf(stream, ",%s,%s", row->start, row->end);
    csv_write_cell(stream, ",", row->room);
    if (timetable->week_count > 1) {
        csv_write_cell(stream, ",", row->weeks);
    }
    const lehr_attributes attributes = timetable->events[row->event].attributes;
    for (int32_t i = 0; i < attributes.count; i++) {
        if (lehr_attribute_header(timetable, attributes.at[i].name)) {
            csv_write_cell(stream, ",", attributes.at[i].text);
        }
    }
    (void)fputs(row->pinned ? ",yes\n" : ",no\n", stream);
}

/* Every meeting has the same attributes, in the same order. */
lehr_status timetable_write(lehr_context *context, const lehr_value *values, FILE *stream) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    lehr_meetings meetings;
    lehr_rows rows;
    if (lehr_meetings_of(context, &meetings) != LEHR_OK ||
        lehr_rows_of(context, &meetings, values, &rows) != LEHR_OK) {
        return LEHR_NO_MEMORY;
    }
    byte_order_mark_write(context, stream);
    (void)fprintf(stream, "id,day,start,end,room%s", timetable->week_count > 1 ? ",weeks" : "");
    const lehr_attributes attributes = timetable->events[0].attributes;
    for (int32_t i = 0; i < attributes.count; i++) {
        const char *name = lehr_attribute_header(timetable, attributes.at[i].name);
        if (name) {
            csv_write_cell(stream, ",", name);
        }
    }
    (void)fputs(",pinned\n", stream);
    for (int32_t i = 0; i < rows.count; i++) {
        write_row(stream, timetable, &rows.at[i]);
    }
    return LEHR_OK;
}

lehr_status sections_write(lehr_context *context, const lehr_value *values, FILE *stream) {
    lehr_seat_rows rows;
    if (lehr_seat_rows_of(context, values, &rows) != LEHR_OK) {
        return LEHR_NO_MEMORY;
    }
    if (rows.count > 0) {
        byte_order_mark_write(context, stream);
        (void)fputs("student,cohort,id\n", stream);
    }
    for (int32_t i = 0; i < rows.count; i++) {
        csv_write_cell(stream, "", rows.at[i].student);
        csv_write_cell(stream, ",", rows.at[i].cohort);
        csv_write_cell(stream, ",", rows.at[i].id);
        (void)fputc('\n', stream);
    }
    return LEHR_OK;
}
