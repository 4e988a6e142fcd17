/* The texts that a guess gives: lines of the INI file and of the account. */
#include "survey.h"

#include "../options.h"

#include <stdarg.h>
#include <stdlib.h>

void lines_add(loading *load, line_list *lines, const char *format, ...) {
    char *made = NULL;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&made, format, arguments);
    va_end(arguments);
    if (length < 0) {
        loading_fail_memory(load);
        return;
    }
    char *line = loading_copy_text(load, made);
    free(made);
    const char **added = line ? APPEND(load, lines->at, lines->count) : NULL;
    if (!added) {
        return;
    }
    for (char *at = line; *at; at++) {
        *at = (char)((unsigned char)*at < ' ' ? ' ' : *at);
    }
    *added = line;
}

const char *lines_join(loading *load, const line_list *lines) {
    size_t size = 1;
    for (int32_t i = 0; i < lines->count; i++) {
        size += strlen(lines->at[i]) + 1;
    }
    char *text = NEW(load, char, size);
    char *end = text;
    for (int32_t i = 0; text && i < lines->count; i++) {
        end = stpcpy(stpcpy(end, lines->at[i]), "\n");
    }
    return text ? text : "";
}

static bool is_given(const loading *load, const char *key) {
    for (int32_t i = 0; campus_options[i].name; i++) {
        if (strcmp(campus_options[i].name, key) == 0) {
            return strcmp(load->context->options[i].origin, "--set") == 0;
        }
    }
    return false;
}

void setting_write(survey *office, const char *comment, const char *key, const char *value) {
    if (is_given(office->load, key)) {
        return;
    }
    if (comment) {
        lines_add(office->load, &office->settings, "; %s", comment);
    }
    lines_add(office->load, &office->settings, "%s = %s", key, value);
}

const char *ini_quoted(loading *load, const char *text) {
    const size_t length = strlen(text);
    const bool needs_quotes =
        strpbrk(text, ",;#") || (length > 0 && (text[0] == ' ' || text[length - 1] == ' '));
    if (strpbrk(text, "\r\n\t") || (needs_quotes && strchr(text, '"'))) {
        loading_fail(load, "'%s' cannot be written in an INI file; rename it",
                     text_excerpt(text).text);
    }
    return needs_quotes ? loading_format(load, "\"%s\"", text) : text;
}

/* Headers are compared without their quotes and blanks. */
const char *ini_header(loading *load, const char *header) {
    char *plain = loading_copy_text(load, header);
    for (char *at = plain; at && *at; at++) {
        *at = (char)(*at == '"' || (unsigned char)*at < ' ' ? ' ' : *at);
    }
    return plain ? text_clean(load, plain, strlen(plain)) : "";
}

const char *list_with(loading *load, const char *list, const char *item) {
    return loading_format(load, "%s%s%s", list, list[0] && item[0] ? ", " : "", item);
}
