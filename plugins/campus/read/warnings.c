#include "warnings.h"

#include "../options.h"
#include "plugins/sheets/error_list.h"

#include <lehr/timetable_text.h>

enum { LINES_OF_A_KIND = 10, ROWS_SHOWN = 6, LINE_SIZE = 1024 };

typedef struct warning {
    const char *kind;
    const char *key; /* NULL on the line that stands for all the rest of its kind */
    char text[LINE_SIZE];
    int32_t count;
    int32_t rows[ROWS_SHOWN];
} warning;

typedef struct warnings {
    warning *lines;
    int32_t count;
    int32_t flawed_row; /* under `strict`: that of the flaw which is about to be said */
} warnings;

static void count_row(warning *line, int32_t row) {
    if (line->count < ROWS_SHOWN) {
        line->rows[line->count] = row;
    }
    line->count++;
}

/* NULL once the load has failed. */
static warnings *warnings_of(loading *load) {
    if (!load->warnings) {
        load->warnings = NEW(load, warnings, 1);
    }
    return loading_ok(load) ? load->warnings : NULL;
}

bool warning_is_new(loading *load, const char *kind, const char *key, int32_t row) {
    warnings *all = warnings_of(load);
    if (!all) {
        return false;
    }
    int32_t of_kind = 0;
    for (int32_t i = 0; i < all->count; i++) {
        warning *line = &all->lines[i];
        if (strcmp(line->kind, kind) != 0) {
            continue;
        }
        if (!line->key || strcmp(line->key, key) == 0) {
            count_row(line, row);
            return false;
        }
        of_kind++;
    }
    warning *line = APPEND(load, all->lines, all->count);
    if (!line) {
        all->count = 0;
        return false;
    }
    line->kind = kind;
    line->key = of_kind < LINES_OF_A_KIND ? loading_format(load, "%s", key) : NULL;
    count_row(line, row);
    return line->key != NULL;
}

void warning_say(loading *load, const char *format, ...) {
    warning *line = &load->warnings->lines[load->warnings->count - 1];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(line->text, sizeof line->text, format, arguments);
    va_end(arguments);
}

bool flaw_is_new(loading *load, const char *kind, const char *key, int32_t row) {
    if (!is_strict(load)) {
        return warning_is_new(load, kind, key, row);
    }
    warnings *all = warnings_of(load);
    if (all) {
        all->flawed_row = row;
    }
    return all != NULL;
}

void flaw_say(loading *load, const char *outcome, const char *format, ...) {
    char message[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (is_strict(load)) {
        GO_ON(load, load->warnings->flawed_row, loading_fail(load, "%s", message));
    } else {
        warning_say(load, "%s; %s", message, outcome);
    }
}

void tolerance_begin(loading *load) {
    if (is_strict(load)) {
        loading_begin_row(load);
    } else {
        loading_begin_attempt(load);
    }
}

bool tolerance_end(loading *load, const char *outcome, const char *key, int32_t row) {
    if (is_strict(load)) {
        return loading_end_row(load, row);
    }
    const char *failure = loading_end_attempt(load);
    if (failure && warning_is_new(load, "cells, rows or tables without effect", key, row)) {
        flaw_say(load, outcome, "%s", failure);
    }
    return !failure && loading_ok(load);
}

static lehr_phrase rows_text(const warning *line) {
    lehr_phrase phrase = {{0}};
    for (int32_t i = 0; i < line->count && i < ROWS_SHOWN; i++) {
        lehr_phrase_add(&phrase, "%s%d", i ? ", " : "", line->rows[i]);
    }
    lehr_phrase_add(&phrase, "%s", line->count > ROWS_SHOWN ? ", ..." : "");
    return phrase;
}

void warnings_log(loading *load) {
    lehr_context *context = load->context;
    for (int32_t i = 0; load->warnings && i < load->warnings->count; i++) {
        const warning *line = &load->warnings->lines[i];
        if (!line->key) {
            context->host->log(context, LEHR_LOG_WARN, "more %s: %d (rows %s)", line->kind,
                               line->count, rows_text(line).text);
        } else if (line->count > 1) {
            context->host->log(context, LEHR_LOG_WARN, "%s (%d times: rows %s)", line->text,
                               line->count, rows_text(line).text);
        } else {
            context->host->log(context, LEHR_LOG_WARN, "%s", line->text);
        }
    }
    loading_stop_at_errors(load);
    error_list_log(load);
}
