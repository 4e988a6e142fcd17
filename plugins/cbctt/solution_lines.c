/* The competition's solution format: a line `course room day period` for each lecture. */
#include "solution.h"

#include "words.h"

enum { COURSE, ROOM, DAY, PERIOD, FIELD_COUNT };

static bool read_line(solution_reader *in, const word *line, int32_t field_count) {
    const cbctt_instance *instance = in->instance;
    in->line = line->line;
    if (field_count != FIELD_COUNT) {
        return solution_skip(in, "expected a course, a room, a day and a period");
    }
    const int32_t course = names_find(&instance->course_names, line[COURSE].text);
    const int32_t room = names_find(&instance->room_names, line[ROOM].text);
    if (course < 0) {
        return solution_skip(in, "there is no course '%.80s'", line[COURSE].text);
    }
    if (room < 0) {
        return solution_skip(in, "there is no room '%.80s'", line[ROOM].text);
    }
    int64_t day = 0;
    int64_t period = 0;
    if (!word_number(line[DAY].text, &day) || !word_number(line[PERIOD].text, &period)) {
        return FAIL(&in->load,
                    "%s:%d: the day and the period must be whole numbers, not '%.80s %.80s'",
                    in->source->solution, line->line, line[DAY].text, line[PERIOD].text);
    }
    if (day < 0 || day >= instance->days) {
        return solution_skip(in, "the days are 0 to %d", instance->days - 1);
    }
    if (period < 0 || period >= instance->periods_per_day) {
        return solution_skip(in, "the periods are 0 to %d", instance->periods_per_day - 1);
    }
    const int32_t time = (int32_t)(day * instance->periods_per_day + period);
    return solution_add(in, (cbctt_lecture){.course = course, .room = room, .time = time});
}

bool solution_read_lines(solution_reader *in) {
    word_list words = {0};
    in->load.status = words_read(in->load.context, in->source->solution, &words);
    bool ok = loading_ok(&in->load);
    for (int32_t first = 0, end = 0; ok && first < words.count; first = end) {
        while (end < words.count && words.at[end].line == words.at[first].line) {
            end++;
        }
        ok = read_line(in, &words.at[first], end - first);
    }
    return ok;
}

lehr_status cbctt_write_solution(lehr_context *context, const lehr_value *values, FILE *stream) {
    const cbctt_instance *instance = context->shared;
    for (int32_t event = 0; event < instance->draft.timetable.event_count; event++) {
        const lehr_value time = lehr_time_of(values, event);
        const lehr_value room = lehr_room_of(values, event);
        if (time != LEHR_UNASSIGNED && room != LEHR_UNASSIGNED) {
            (void)fprintf(stream, "%s %s %d %d\n", instance->draft.timetable.events[event].code,
                          instance->rooms[room].id, time / instance->periods_per_day,
                          time % instance->periods_per_day);
        }
    }
    return LEHR_OK;
}
