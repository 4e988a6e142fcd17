#include "solution.h"

#include "plugins/sheets/workbook.h"

enum { MAX_WARNINGS = 20 };

bool solution_skip(solution_reader *in, const char *format, ...) {
    if (in->skipped++ >= MAX_WARNINGS) {
        return true;
    }
    char cause[256];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    lehr_context *context = in->load.context;
    if (in->sheet) {
        context->host->log(context, LEHR_LOG_WARN, "%s, row %d: row skipped: %s", in->sheet,
                           in->line, cause);
    } else {
        context->host->log(context, LEHR_LOG_WARN, "%s:%d: line skipped: %s", in->source->solution,
                           in->line, cause);
    }
    return true;
}

bool solution_add(solution_reader *in, cbctt_lecture lecture) {
    const size_t words = lehr_words_for(cbctt_time_count(in->instance));
    uint64_t *placed = in->placed + (size_t)lecture.course * words;
    if (lehr_bit_test(placed, lecture.time)) {
        return solution_skip(in, "%.80s already has a lecture in that period",
                             in->instance->courses[lecture.course].name);
    }
    lehr_bit_set(placed, lecture.time);
    cbctt_lecture *added = APPEND(&in->load, in->solution->lectures, in->solution->count);
    if (added) {
        *added = lecture;
    }
    return added != NULL;
}

lehr_status cbctt_read_solution(lehr_context *context, const lehr_source *source,
                                const cbctt_instance *instance, cbctt_solution *solution) {
    solution_reader in = {
        .load = {.context = context}, .source = source, .instance = instance, .solution = solution};
    in.placed = NEW(&in.load, uint64_t,
                    (size_t)instance->course_count * lehr_words_for(cbctt_time_count(instance)));
    const bool read =
        in.placed && (looks_like_workbook(source->solution) ? solution_read_sheet(&in)
                                                            : solution_read_lines(&in));
    if (read && in.skipped > MAX_WARNINGS) {
        context->host->log(context, LEHR_LOG_WARN, "%s: %d more %s skipped", source->solution,
                           in.skipped - MAX_WARNINGS, in.sheet ? "rows" : "lines");
    }
    return in.load.status;
}
