/* The competition's solution format: a line `course room day period` for each lecture. */
#include "instance.h"

#include "words.h"

#include <lehr/timetable_text.h>

enum { COURSE, ROOM, DAY, PERIOD, FIELD_COUNT };
enum { MAX_WARNINGS = 20 };

typedef struct reader {
    lehr_context *context;
    const char *path;
    const cbctt_instance *instance;
    cbctt_solution *solution;
    uint64_t *placed; /* per course, a bit set of times */
    int32_t skipped;
} reader;

LEHR_PRINTF(3, 4) static lehr_status skip(reader *in, const word *line, const char *format, ...) {
    if (in->skipped++ < MAX_WARNINGS) {
        char cause[256];
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(cause, sizeof cause, format, arguments);
        va_end(arguments);
        in->context->host->log(in->context, LEHR_LOG_WARN, "%s:%d: line skipped: %s", in->path,
                               line->line, cause);
    }
    return LEHR_OK;
}

static lehr_status read_line(reader *in, const word *line, int32_t field_count) {
    const cbctt_instance *instance = in->instance;
    if (field_count != FIELD_COUNT) {
        return skip(in, line, "expected a course, a room, a day and a period");
    }
    const int32_t course = names_find(&instance->course_names, line[COURSE].text);
    const int32_t room = names_find(&instance->room_names, line[ROOM].text);
    if (course < 0) {
        return skip(in, line, "there is no course '%.80s'", line[COURSE].text);
    }
    if (room < 0) {
        return skip(in, line, "there is no room '%.80s'", line[ROOM].text);
    }
    int64_t day = 0;
    int64_t period = 0;
    if (!word_number(line[DAY].text, &day) || !word_number(line[PERIOD].text, &period)) {
        return in->context->host->fail(
            in->context, LEHR_BAD_INPUT,
            "%s:%d: the day and the period must be whole numbers, not '%.80s %.80s'", in->path,
            line->line, line[DAY].text, line[PERIOD].text);
    }
    if (day < 0 || day >= instance->days) {
        return skip(in, line, "the days are 0 to %d", instance->days - 1);
    }
    if (period < 0 || period >= instance->periods_per_day) {
        return skip(in, line, "the periods are 0 to %d", instance->periods_per_day - 1);
    }
    const int32_t time = (int32_t)(day * instance->periods_per_day + period);
    uint64_t *placed = in->placed + (size_t)course * lehr_words_for(cbctt_time_count(instance));
    if (lehr_bit_test(placed, time)) {
        return skip(in, line, "%.80s already has a lecture in that period", line[COURSE].text);
    }
    lehr_bit_set(placed, time);
    in->solution->lectures[in->solution->count++] = (cbctt_lecture){course, room, time};
    return LEHR_OK;
}

lehr_status cbctt_read_solution(lehr_context *context, const char *path,
                                const cbctt_instance *instance, cbctt_solution *solution) {
    word_list words = {0};
    lehr_status status = words_read(context, path, &words);
    if (status != LEHR_OK) {
        return status;
    }
    reader in = {.context = context, .path = path, .instance = instance, .solution = solution};
    in.placed =
        LEHR_NEW(context, uint64_t,
                 (size_t)instance->course_count * lehr_words_for(cbctt_time_count(instance)));
    solution->lectures = LEHR_NEW(context, cbctt_lecture, words.count / FIELD_COUNT);
    if (!in.placed || !solution->lectures) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t first = 0, end = 0; status == LEHR_OK && first < words.count; first = end) {
        while (end < words.count && words.at[end].line == words.at[first].line) {
            end++;
        }
        status = read_line(&in, &words.at[first], end - first);
    }
    if (in.skipped > MAX_WARNINGS) {
        context->host->log(context, LEHR_LOG_WARN, "%s: %d more lines skipped", path,
                           in.skipped - MAX_WARNINGS);
    }
    return status;
}

lehr_status cbctt_write_solution(lehr_context *context, const lehr_value *values, FILE *stream) {
    const cbctt_instance *instance = context->shared;
    for (int32_t event = 0; event < instance->timetable.event_count; event++) {
        const lehr_value time = lehr_time_of(values, event);
        const lehr_value room = lehr_room_of(values, event);
        if (time != LEHR_UNASSIGNED && room != LEHR_UNASSIGNED) {
            (void)fprintf(stream, "%s %s %d %d\n", instance->timetable.events[event].code,
                          instance->rooms[room].id, time / instance->periods_per_day,
                          time % instance->periods_per_day);
        }
    }
    return LEHR_OK;
}
